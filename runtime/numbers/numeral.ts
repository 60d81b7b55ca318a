import type { Exact } from '../types.js';
import { toExact } from './exact.js';
import { notANumber } from './faults.js';

/** A number as it is written: `digits` times ten to the `exponent`. */
export interface Numeral {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

const NUMERAL = /^ *([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:E([+-]?\d+))? *$/i;

export const MORE_DIGITS_THAN_ANY_TYPE = 64;

/** Reads a number with optional outer blanks, sign, fraction and exponent. */
export function readNumeral(text: string): Numeral {
  const [, sign, whole = '', fraction = '', exponent = 0] = NUMERAL.exec(text) ?? notANumber(text);
  return { negative: sign === '-', digits: whole + fraction, exponent: Number(exponent) - fraction.length };
}

/** Cuts a numeral to a scale. A value of more than `limit` digits stays at least that long, but is not built in full. */
export function scaleNumeral(
  { negative, digits, exponent }: Numeral,
  scale: number,
  limit = MORE_DIGITS_THAN_ANY_TYPE,
): Exact {
  const places = Math.min(exponent + scale, limit);
  const magnitude = BigInt(places >= 0 ? digits + '0'.repeat(places) : digits.slice(0, places));
  return toExact(negative ? -magnitude : magnitude);
}

export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;

/** The value of one to nine digits, and -1 for any other text. */
export function digitsValue(text: string): number {
  if (text.length === 0 || text.length > 9) return -1;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) ^ ZERO;
    if (digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

/** Reads text such as `-12.50` with no allocation. Gives NaN for any other form, and beyond the safe integers. */
export function scalePlainText(text: string, scale: number): number {
  const { length } = text;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let value = 0;
  let point = -1;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) value = value * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = index;
    else return Number.NaN;
  }
  let places = point < 0 ? 0 : length - point - 1;
  if (places > scale || length - start === (point < 0 ? 0 : 1)) return Number.NaN;
  for (; places < scale; places++) value *= 10;
  if (value > Number.MAX_SAFE_INTEGER) return Number.NaN;
  return start === 0 ? value : 0 - value;
}

export const isNoNumeral = (text: string): boolean => digitsValue(text) < 0 && !NUMERAL.test(text);

/** Prepares text that has another decimal character for reading. */
export const withDecimalPoint = (text: string, character: string): string => text.replace(character, '.');

export const withDecimalCharacter = (text: string, character: string): string => text.split('.').join(character);
