import type { Exact } from '../types.js';
import { MINUS, POINT, ZERO } from './numeral.js';

/** The digits of a held value without its sign, padded with zeros on the left. */
export const exactDigits = (value: Exact, width: number): string =>
  `${value < 0 ? -value : value}`.padStart(width, '0');

/** One reusable list of character codes for each length. */
const buffers: number[][] = [];

/** Makes the text in one allocation, which is faster than joining its parts. */
function placePointInInt32(value: number, scale: number, wholeDigits: number): string {
  let rest = Math.abs(value);
  let count = 1;
  for (let limit = 10; limit <= rest; limit *= 10) count++;
  const start = value < 0 ? 1 : 0;
  const length = start + Math.max(count, scale + wholeDigits) + 1;
  buffers[length] ??= Array.from({ length }, () => 0);
  const codes = buffers[length];
  codes[0] = MINUS;
  for (let index = length - 1; index >= start; index--) {
    if (index === length - 1 - scale) codes[index] = POINT;
    else {
      const next = (rest / 10) | 0;
      codes[index] = ZERO + rest - next * 10;
      rest = next;
    }
  }
  return String.fromCharCode.apply(null, codes);
}

/** A decimal with at least `wholeDigits` digits before its point. */
export function placePoint(value: Exact, scale: number, wholeDigits: number): string {
  if (scale === 0) return `${value}`;
  if (typeof value === 'number' && (value | 0) === value) return placePointInInt32(value | 0, scale, wholeDigits);
  const digits = exactDigits(value, scale + wholeDigits);
  return `${value < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export const integerText = (value: Exact): string => `${value}`;

/** Db2 writes no zero before the point: `.50`. */
export const decimalText = (value: Exact, scale: number): string => placePoint(value, scale, 0);

/** Db2 for i writes 17 significant digits, less the trailing zeros: 0.1 is `1.0000000000000001E-1`. */
export const fullFloatText = (value: number): string => value.toExponential(16).replace(/\.?0*e\+?/, 'E');

/** Db2 LUW writes up to 15 digits, or 7 for REAL, and at least one after the point: 100 is `1.0E2`. */
export function shortFloatText(value: number, isReal: boolean): string {
  if (value === 0) return '0E0';
  return value.toExponential(isReal ? 6 : 14).replace(/(\.\d+?)0*e\+?/, '$1E');
}
