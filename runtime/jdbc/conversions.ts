// The conversions of JDBC's readers and getters. Each takes a plain value that is not null.
import { Decimal } from 'decimal.js';
import { showValue } from '../boundary/faults.js';
import { acceptDate, acceptTime, acceptTimestamp, publishDate, publishTime } from '../datetimes/boundary.js';
import { acceptBoolean, acceptFloat } from '../numbers/boundary.js';
import { malformedValue, outOfRange } from './faults.js';

/** decimal.js has one kind of NaN, and DECFLOAT has four. */
export function toDecimal(value: unknown): Decimal {
  const text = String(typeof value === 'boolean' ? Number(value) : value).trim();
  if (/^[+-]?s?nan$/i.test(text)) return new Decimal(Number.NaN);
  if (/^[+-]?infinity$/i.test(text)) return new Decimal(text.startsWith('-') ? '-Infinity' : 'Infinity');
  const isNumeral = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isNumeral ? new Decimal(text) : malformedValue(`${showValue(value)} is not a number`);
}

/** A fraction is cut. */
function toWhole(value: unknown, bits: number): bigint {
  const number = toDecimal(value).trunc();
  const whole = number.abs().lt('1e19') ? BigInt(number.toFixed()) : undefined;
  if (whole !== undefined && BigInt.asIntN(bits, whole) === whole) return whole;
  return outOfRange(`${showValue(value)} does not fit a whole number of ${bits} bits`);
}

export const toByte = (value: unknown): number => Number(toWhole(value, 8));

export const toShort = (value: unknown): number => Number(toWhole(value, 16));

export const toInt = (value: unknown): number =>
  typeof value === 'number' && Object.is(value | 0, value) ? value : Number(toWhole(value, 32));

export const toLong = (value: unknown): bigint => toWhole(value, 64);

export const toDouble = (value: unknown): number => (typeof value === 'number' ? value : toDecimal(value).toNumber());

export const toFloat = (value: unknown): number => acceptFloat(toDouble(value), { kind: 'real' });

/** A string, as a DECIMAL is everywhere else. It keeps the scale, which a `Decimal` would lose. */
export function toBigDecimal(value: unknown): string {
  const number = toDecimal(value);
  return typeof value === 'string' ? value.trim() : number.toFixed();
}

export function toBoolean(value: unknown): boolean {
  const isWord = typeof value === 'string' && !/\d/.test(value);
  return isWord ? acceptBoolean(value) : !toDecimal(value).isZero();
}

export const toBytes = (value: unknown): Uint8Array => value as Uint8Array;

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();

export const toText = (value: unknown): string => (value instanceof Uint8Array ? toHex(value) : String(value));

export function toUrl(value: unknown): URL {
  const text = String(value);
  return URL.canParse(text) ? new URL(text) : malformedValue(`${showValue(text)} is not a URL`);
}

const isTimestampText = (text: string): boolean => /^\s*\d{4}-\d\d?-\d\d?[ T-]\d/.test(text);

export function toTimestamp(value: unknown): string {
  const precision = /\d\d?[:.]\d\d[:.]\d\d(?:\.(\d{1,12}))?/.exec(String(value))?.[1]?.length;
  return acceptTimestamp(value, {
    kind: 'timestamp',
    precision: precision ?? (isTimestampText(String(value)) ? 0 : 6),
  });
}

export const toDate = (value: unknown): string =>
  isTimestampText(String(value)) ? toTimestamp(value).slice(0, 10) : publishDate(acceptDate(value));

export const toTime = (value: unknown): string =>
  isTimestampText(String(value)) ? toTimestamp(value).slice(11, 19) : publishTime(acceptTime(value));
