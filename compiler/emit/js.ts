// JavaScript expressions as text that knows when it needs parentheses.
import type { Constant } from '../ir/index.js';

export interface Js {
  readonly text: string;
  readonly precedence: number;
}

const BINARY = {
  '??': 2,
  '||': 3,
  '&&': 4,
  '|': 5,
  '&': 7,
  '===': 8,
  '!==': 8,
  '<': 9,
  '<=': 9,
  '>': 9,
  '>=': 9,
  '+': 11,
  '-': 11,
  '*': 12,
  '/': 12,
  '%': 12,
};
const CONDITIONAL = 1;
const PREFIX = 14;
const PRIMARY = 20;

export type BinaryOperator = keyof typeof BINARY;

/** A name, a call, a member or anything else that never needs parentheses. */
export const primary = (text: string): Js => ({ text, precedence: PRIMARY });

const atLeast = (js: Js, precedence: number): string => (js.precedence >= precedence ? js.text : `(${js.text})`);

export function binary(left: Js, operator: BinaryOperator, right: Js): Js {
  const precedence = BINARY[operator];
  // `??` cannot stand beside `&&` or `||`, and `a / b | 0` is hard to read.
  const isAloof = operator === '??' || operator === '|';
  const isAssociative = operator === '&&' || operator === '||';
  const leftText = atLeast(left, isAloof && left.precedence !== precedence ? PREFIX : precedence);
  const rightText = atLeast(right, isAloof ? PREFIX : precedence + (isAssociative ? 0 : 1));
  return { text: `${leftText} ${operator} ${rightText}`, precedence };
}

export function joined(operator: '&&' | '||', operands: readonly Js[]): Js {
  const [first = constant(operator === '&&'), ...rest] = operands;
  return rest.reduce((left, right) => binary(left, operator, right), first);
}

export const negation = (operand: Js): Js => ({ text: `!${atLeast(operand, PREFIX)}`, precedence: PREFIX });

export const awaited = (operand: Js): Js => ({ text: `await ${atLeast(operand, PREFIX)}`, precedence: PREFIX });

export const conditional = (test: Js, yes: Js, no: Js): Js => ({
  text: `${atLeast(test, CONDITIONAL + 1)} ? ${atLeast(yes, CONDITIONAL + 1)} : ${no.text}`,
  precedence: CONDITIONAL,
});

const list = (items: readonly Js[]): string => items.map(({ text }) => text).join(', ');

export const call = (callee: string, ...operands: readonly Js[]): Js => primary(`${callee}(${list(operands)})`);

export const arrayOf = (items: readonly Js[]): Js => primary(`[${list(items)}]`);

export const indexed = (object: Js, index: Js): Js => primary(`${atLeast(object, PRIMARY)}[${index.text}]`);

const isIdentifier = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export const member = (object: Js, key: string): Js =>
  isIdentifier(key) ? primary(`${atLeast(object, PRIMARY)}.${key}`) : indexed(object, constant(key));

/** Every string from SQL passes through here. `</` is escaped so that the output may stand in a script element. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)
    .replace(
      /[\u007f-\u00a0\u2028\u2029]|<(?=[/!])/g,
      (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${escaped}'`;
}

function property(key: string, value: Js): string {
  // In a literal, a plain `__proto__` key would set the prototype.
  if (key === '__proto__') return `[${quote(key)}]: ${value.text}`;
  if (!isIdentifier(key)) return `${quote(key)}: ${value.text}`;
  return key === value.text && !['null', 'true', 'false'].includes(key) ? key : `${key}: ${value.text}`;
}

export const objectOf = (entries: readonly (readonly [string, Js])[]): Js =>
  primary(entries.length === 0 ? '{}' : `{ ${entries.map(([key, value]) => property(key, value)).join(', ')} }`);

export function constant(value: Constant | bigint): Js {
  if (typeof value === 'string') return primary(quote(value));
  if (typeof value === 'number' || typeof value === 'bigint') {
    const text = Object.is(value, -0) ? '-0' : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
    return { text, precedence: PREFIX };
  }
  if (value === null || typeof value === 'boolean') return primary(String(value));
  if (Array.isArray(value)) return arrayOf(value.map(constant));
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  return objectOf(entries.map(([key, field]) => [key, constant(field)]));
}

export const NULL: Js = constant(null);
