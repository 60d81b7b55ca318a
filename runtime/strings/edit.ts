import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import type { LengthUnits } from '../types.js';
import { checkHoldable, invalidArgument, RESULT_TOO_LONG } from './faults.js';
import { isOneCharacter, lengthIn } from './units.js';

export function replaceText(text: string, part: string, replacement: string): string {
  if (part === '') return text;
  let result = '';
  let from = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, from)) {
    checkHoldable(result.length + replacement.length + text.length - from);
    result += text.slice(from, at) + replacement;
    from = at + part.length;
  }
  return from === 0 ? text : result + text.slice(from);
}

export function repeatText(text: string, count: number, limit: number, units: LengthUnits = 'codeunits16'): string {
  if (count < 0) invalidArgument(`The number of repetitions is ${count}, but cannot be negative`);
  const length = lengthIn(text, units) * count;
  if (length > limit)
    raise(RESULT_TOO_LONG, `The repeated string would have length ${length}, and at most ${limit} fits`);
  checkHoldable(length);
  return text.repeat(count);
}

interface Translation {
  readonly to: string;
  readonly from: string;
  readonly pad: string;
  readonly table: ReadonlyMap<string, string>;
}

let latest: Translation | undefined;

function translationTable(to: string, from: string, pad: string): Translation['table'] {
  if (latest?.to === to && latest.from === from && latest.pad === pad) return latest.table;
  if (pad !== '' && !isOneCharacter(pad)) invalidArgument(`TRANSLATE pads with one character, not ${showValue(pad)}`);
  const targets = [...to];
  // Reversed, so that the first mention of a character wins.
  const table = new Map([...from].map((character, at) => [character, targets[at] ?? pad] as const).reverse());
  latest = { to, from, pad, table };
  return table;
}

export function translateText(text: string, to: string, from: string, pad: string): string {
  const table = translationTable(to, from, pad);
  let result = '';
  for (const character of text) result += table.get(character) ?? character;
  return result;
}

/** What a single-byte string gets for each character that takes two UTF-16 units. */
export const substituteWide = (text: string): string => text.replace(/[\u{10000}-\u{10ffff}]/gu, '\x1a');

/** A delimiter after the escape character is part of a piece, and the escape character is not. */
export function splitText(text: string | null, delimiter: string | null, escaper: string | null): string[] {
  if (text === null) return [];
  if (!delimiter) return [text];
  const pieces: string[] = [];
  let begun = '';
  const parts = text.split(delimiter);
  for (const [at, part] of parts.entries()) {
    const goesOn = escaper && part.endsWith(escaper) && at < parts.length - 1;
    if (!goesOn) pieces.push(begun + part);
    begun = goesOn ? begun + part.slice(0, -escaper.length) + delimiter : '';
  }
  return pieces;
}

export const quoteLiteral = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Combines two strings byte by byte. The shorter one is padded. */
export function combineBytes(a: string, b: string, operator: 'and' | 'or' | 'xor', pad: string): string {
  const length = Math.max(a.length, b.length);
  const [left, right] = [a.padEnd(length, pad), b.padEnd(length, pad)];
  return left.replace(/./gs, (byte, at: number) => {
    const [x, y] = [byte.charCodeAt(0), right.charCodeAt(at)];
    return String.fromCharCode({ and: x & y, or: x | y, xor: x ^ y }[operator]);
  });
}

export const invertBytes = (bytes: string): string =>
  bytes.replace(/./gs, (byte) => String.fromCharCode(byte.charCodeAt(0) ^ 0xff));
