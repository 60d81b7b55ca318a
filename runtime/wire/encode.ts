// Held values as PostgreSQL's text. What its types would change is refused.

import { addScaledSeconds } from '../datetimes/durations.js';
import { isoDate, isoTime } from '../datetimes/iso.js';
import { rescaleTimestamp, timestampDate, withDate } from '../datetimes/timestamps.js';
import { decfloatText } from '../numbers/decfloat/convert.js';
import type { Decfloat } from '../numbers/decfloat/value.js';
import { placePoint } from '../numbers/text.js';
import { hexOfBytes } from '../strings/formats.js';
import type { Exact, ScalarType } from '../types.js';
import { unstorableCharacter, unstorableValue } from './faults.js';

/** The most digits of a second that PostgreSQL's timestamp has. A finer one is stored as its held text. */
export const NATIVE_PRECISION = 6;

export const integerToWire = (value: Exact): string => `${value}`;

export const decimalToWire = (value: Exact, scale: number): string => placePoint(value, scale, 1);

export const floatToWire = (value: number): string => (Object.is(value, -0) ? '-0' : `${value}`);

export const booleanToWire = (value: boolean): string => (value ? 't' : 'f');

export const stringToWire = (text: string): string => (/[\0\p{Cs}]/u.test(text) ? unstorableCharacter(text) : text);

export const bytesToWire = (bytes: string): string => `\\x${hexOfBytes(bytes)}`;

export function decfloatToWire(held: Decfloat): string {
  const text = decfloatText(held);
  return held.value.isNaN() && text !== 'NAN' ? unstorableValue(`the DECFLOAT ${text}`) : text;
}

const endsDay = (timestamp: string): boolean => timestamp.startsWith('24', 11);

export const timestampToWire = (timestamp: string): string =>
  endsDay(timestamp) ? unstorableValue(`the hour 24 of the TIMESTAMP ${timestamp}`) : timestamp;

// A timestamp that is only compared may be one that no column can hold. Its nearest neighbour then stands for it.

const isStorable = (timestamp: string): boolean => !endsDay(timestamp) && !/\.\d{6}.*[1-9]/.test(timestamp);

export const timestampAtOrBefore = (timestamp: string): string =>
  endsDay(timestamp)
    ? withDate('0001-01-01 23:59:59.999999', timestampDate(timestamp))
    : rescaleTimestamp(timestamp, NATIVE_PRECISION);

export function timestampAtOrAfter(timestamp: string): string {
  const before = timestampAtOrBefore(timestamp);
  if (isStorable(timestamp)) return before;
  return before === '9999-12-31 23:59:59.999999' ? 'infinity' : addScaledSeconds(before, 1, NATIVE_PRECISION);
}

export const timestampOrNever = (timestamp: string): string =>
  isStorable(timestamp) ? timestampAtOrBefore(timestamp) : 'infinity';

export type HeldScalar = Exact | string | boolean | Decfloat;

/** For a type that is known only at run time. Generated code calls the type's own function. */
export function toWire(held: HeldScalar, type: ScalarType): string {
  if (typeof held === 'boolean') return booleanToWire(held);
  if (typeof held === 'object') return decfloatToWire(held);
  if (typeof held === 'string') {
    if (type.kind === 'binary') return bytesToWire(held);
    return type.kind === 'timestamp' && type.precision <= NATIVE_PRECISION ? timestampToWire(held) : stringToWire(held);
  }
  if (type.kind === 'date') return isoDate(Number(held));
  if (type.kind === 'time') return isoTime(Number(held));
  if (type.kind === 'decimal') return decimalToWire(held, type.scale);
  return typeof held === 'number' ? floatToWire(held) : integerToWire(held);
}
