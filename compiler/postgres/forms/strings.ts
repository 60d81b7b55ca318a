import { isException } from '../../../runtime/conditions/signal.js';
import { translateText } from '../../../runtime/strings/edit.js';
import { FIT_CODES } from '../../../runtime/strings/fit.js';
import { isOneCharacter } from '../../../runtime/strings/units.js';
import type { Constant } from '../../ir/index.js';
import { sourceOf } from '../../ir/types.js';
import { codeArguments } from '../faults.js';
import { sqlBytes, sqlData } from '../names.js';
import { fromText, toText } from '../term.js';
import { untranslatable } from '../untranslatable.js';
import { type Form, type FormCall, type Forms, restricted } from './define.js';

const isBinary = ({ type, operands }: FormCall): boolean =>
  [type, ...operands.map((operand) => operand.type)].some((each) => sourceOf(each).kind === 'binary');

const unitsOf = (units: Constant = 'codeunits16'): string => `'${units}'`;

/** A form from strings to a string, written for PostgreSQL's `text`. */
const onText =
  (form: Form): Form =>
  (call, ...operands) =>
    fromText(form(call, ...operands.map((each, at) => (isString(call, at) ? toText(each) : each))));

function isString({ operands }: FormCall, position: number): boolean {
  const operand = operands[position];
  return operand !== undefined && sourceOf(operand.type).kind === 'string';
}

const trim = (name: string): Form => onText((_, text, characters = "' '") => `${name}(${text}, ${characters})`);

const size =
  (units: string): Form =>
  (_, text) =>
    `sqlpl.size(${toText(text)}, '${units}')`;

/** An operand that is a constant from `min` to `max`, so that the function cannot fail. */
function constantIn({ values }: FormCall, position: number, min: number, max = 2 ** 30): number {
  const value = values[position];
  return typeof value === 'number' && value >= min && value <= max ? value : untranslatable();
}

function slice(text: string, start: number | string, count: number, units: Constant | undefined): string {
  return `sqlpl.pad(sqlpl.slice(${text}, ${start}, ${count}, ${unitsOf(units)}), ${count}, ${unitsOf(units)})`;
}

const substring = onText((call, text) => {
  const [limit, units] = [Number(call.constants[0]), call.constants[1]];
  const start = constantIn(call, 1, 1, call.operation.runtime === 'substringChecked' ? limit : undefined);
  const longest = call.operation.runtime === 'substringChecked' ? limit - start + 1 : limit;
  return slice(text, start, constantIn(call, 2, 0, longest), units);
});

const rest = (text: string, start: number, units: Constant | undefined): string =>
  `sqlpl.slice(${text}, ${start}, ${2 ** 30}, ${unitsOf(units)})`;

/** With a constant pattern, PostgreSQL finds a prefix through an index. */
const matches =
  (before: string, after: string): Form =>
  ({ values: [, part] }, text) =>
    typeof part === 'string' && !part.includes('\0')
      ? `(${text} LIKE ${sqlData(before + part.replace(/[\\%_]/g, '\\$&') + after)})`
      : untranslatable();

/** The codes of a value that is too long, or nulls if it is just cut. */
function fitCodes({ constants: [, rule], dialect }: FormCall): string {
  const codes = Object.entries(FIT_CODES).find(([name]) => name === rule)?.[1];
  return codes && isException(codes) ? codeArguments(dialect, codes) : 'NULL, NULL';
}

/** With constant lists. PostgreSQL drops the characters at the end of its list that have no partner. */
const translation = onText(({ values: [, to, from, pad] }, text) => {
  if (typeof to !== 'string' || typeof from !== 'string' || typeof pad !== 'string') return untranslatable();
  const change = (character: string): string => translateText(character, to, from, pad);
  const characters = [...new Set(from)].toSorted((a, b) => Number(change(a) === '') - Number(change(b) === ''));
  return `translate(${text}, ${sqlData(characters.join(''))}, ${sqlData(characters.map(change).join(''))})`;
});

/** To a constant length, with one character of ASCII. */
const padding = (join: (filling: string, text: string) => string): Form =>
  onText((call, text, _, pad) => {
    const [length, units] = [constantIn(call, 1, 0, Number(call.constants[0])), unitsOf(call.constants[1])];
    if (typeof call.values[2] !== 'string' || !/^[ -~]$/.test(call.values[2])) return untranslatable();
    return join(
      `repeat(${pad}, ${length} - sqlpl.size(${text}, ${units}))`,
      `sqlpl.slice(${text}, 1, ${length}, ${units})`,
    );
  });

const concatenation = onText((_, left, right) => `(${left} || ${right})`);

export const STRING_FORMS: Forms = restricted((call) => isBinary(call) && untranslatable(), {
  stringLength: size('codeunits16'),
  octetLength: size('octets'),
  codePointLength: size('codeunits32'),
  joinStrings: concatenation,
  joinOctets: concatenation,
  fitString: onText(
    (call, text) => `sqlpl.fit_text(${text}, ${call.constants[0]}, ${unitsOf(call.constants[2])}, ${fitCodes(call)})`,
  ),

  trimBlanks: trim('btrim'),
  trimLeadingBlanks: trim('ltrim'),
  trimTrailingBlanks: trim('rtrim'),
  trimBoth: trim('btrim'),
  trimLeading: trim('ltrim'),
  trimTrailing: trim('rtrim'),
  upperCase: onText(
    ({ constants: [singleByte] }, text) => `sqlpl.${singleByte ? 'upper_single_byte' : 'upper'}(${text})`,
  ),
  lowerCase: onText((_, text) => `sqlpl.lower(${text})`),
  foldCase: onText((_, text) => `sqlpl.fold_case(${text})`),
  translateText: translation,
  padLeft: padding((filling, text) => `(${filling} || ${text})`),
  padRight: padding((filling, text) => `(${text} || ${filling})`),
  replaceText: onText((_, text, part, replacement) => `replace(${text}, ${part}, ${replacement})`),

  substringPadded: substring,
  substringChecked: substring,
  substringWithin: onText(
    (call, text) =>
      `sqlpl.slice(${text}, ${constantIn(call, 1, 1)}, ${constantIn(call, 2, 0)}, ${unitsOf(call.constants[0])})`,
  ),
  substringFrom: onText((call, text) => rest(text, constantIn(call, 1, 1), call.constants[0])),
  substringFromChecked: onText((call, text) =>
    rest(text, constantIn(call, 1, 1, Number(call.constants[0])), call.constants[1]),
  ),
  leftOf: onText((call, text) => slice(text, 1, constantIn(call, 1, 0, Number(call.constants[0])), call.constants[1])),
  rightOf: onText((call, text) => {
    const [count, units] = [constantIn(call, 1, 0, Number(call.constants[0])), call.constants[1]];
    return slice(text, `greatest(sqlpl.size(${text}, ${unitsOf(units)}) - ${count}, 0) + 1`, count, units);
  }),
  findText: ({ constants: [units] }, text, part) => `sqlpl.find(${toText(text)}, ${toText(part)}, ${unitsOf(units)})`,

  startsWithText: matches('', '%'),
  endsWithText: matches('%', ''),
  containsText: matches('%', '%'),
  isLike: (_, text, pattern) => `(${text} LIKE ${toText(pattern)} ESCAPE '')`,
  isLikeEscaped({ values: [, , character], varies }, text, pattern, written): string {
    if (typeof character !== 'string' || !isOneCharacter(character) || '%_'.includes(character))
      return untranslatable();
    const test = `(${text} LIKE sqlpl.like_pattern(${toText(pattern)}, ${toText(written)}) ESCAPE ${toText(written)})`;
    return varies[1] ? `CASE WHEN ${text} IS NOT NULL THEN ${test} END` : test;
  },
});

const byte = (pad: Constant | undefined): string => sqlBytes(`${pad}`);

export const BINARY_FORMS: Forms = {
  padString(call, value): string {
    const [length, units, pad] = call.constants;
    return isBinary(call)
      ? `sqlpl.pad_bytes(${value}, ${length}, ${byte(pad)})`
      : fromText(`sqlpl.pad(${toText(value)}, ${length}, ${unitsOf(units)})`);
  },
  fitBytes: (call, bytes) =>
    `sqlpl.fit_bytes(${bytes}, ${call.constants[0]}, ${byte(call.constants[2])}, ${fitCodes(call)})`,
};
