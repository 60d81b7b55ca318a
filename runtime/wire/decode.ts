// PostgreSQL's text as held values. The connection asks for ISO dates, hexadecimal bytes and all digits of a float.
import { tooManyRows } from '../conditions/index.js';
import { SECONDS_PER_DAY } from '../datetimes/calendar.js';
import { readIsoDate, readIsoTime } from '../datetimes/iso.js';
import { rescaleTimestamp } from '../datetimes/timestamps.js';
import { textToExact } from '../numbers/convert.js';
import { acceptDecfloat } from '../numbers/decfloat/convert.js';
import { toExact } from '../numbers/exact.js';
import { scalePlainText } from '../numbers/numeral.js';
import { bytesOfHex } from '../strings/encodings.js';
import type { DecimalType, Exact, ScalarType } from '../types.js';
import type { HeldScalar } from './encode.js';
import { unreadable } from './faults.js';

export const onlyRow = <Row>(rows: readonly Row[]): Row | undefined => (rows.length > 1 ? tooManyRows() : rows[0]);

export const integerFromWire = (text: string): Exact => (text.length < 16 ? Number(text) : toExact(BigInt(text)));

export function decimalFromWire(text: string, type: DecimalType): Exact {
  const held = scalePlainText(text, type.scale);
  return Number.isNaN(held) ? textToExact(text, type, 'assignment') : held;
}

export function doubleFromWire(text: string): number {
  const value = Number(text);
  return Number.isFinite(value) ? value : unreadable(text, 'floating-point number');
}

export const realFromWire = (text: string): number => Math.fround(doubleFromWire(text));

export const booleanFromWire = (text: string): boolean => text === 't';

export const bytesFromWire = (text: string): string =>
  text.startsWith('\\x') ? bytesOfHex(text.slice(2)) : unreadable(text, 'binary string');

export const dateFromWire = (text: string): number =>
  (text.length === 10 && readIsoDate(text)) || unreadable(text, 'DATE');

export function timeFromWire(text: string): number {
  const time = readIsoTime(text, 0);
  return time < 0 ? SECONDS_PER_DAY : time;
}

export const timestampFromWire = (text: string, precision: number): string =>
  readIsoDate(text) && !text.endsWith('BC') ? rescaleTimestamp(text, precision) : unreadable(text, 'TIMESTAMP');

/** For a type that is known only at run time. Generated code calls the type's own function. */
export function fromWire(text: string | null, type: ScalarType): HeldScalar | null {
  if (text === null) return null;
  switch (type.kind) {
    case 'smallint':
    case 'integer':
    case 'bigint':
      return integerFromWire(text);
    case 'decimal':
      return decimalFromWire(text, type);
    case 'decfloat':
      return acceptDecfloat(text, type);
    case 'real':
      return realFromWire(text);
    case 'double':
      return doubleFromWire(text);
    case 'string':
      return text;
    case 'binary':
      return bytesFromWire(text);
    case 'date':
      return dateFromWire(text);
    case 'time':
      return timeFromWire(text);
    case 'timestamp':
      return timestampFromWire(text, type.precision);
    case 'boolean':
      return booleanFromWire(text);
  }
}
