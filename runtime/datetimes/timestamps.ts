// Taking a held timestamp apart and putting one together.
import { SECONDS_PER_DAY } from './calendar.js';
import { isoDate, isoTime, readIsoDate, readIsoTime, zeroPadded } from './iso.js';

export const PICOSECONDS = 1e12;
/** The length of 'yyyy-mm-dd hh:mm:ss'. */
const WHOLE_LENGTH = 19;

export const precisionOf = (timestamp: string): number => Math.max(timestamp.length - WHOLE_LENGTH - 1, 0);

export const timestampDate = (timestamp: string): number => readIsoDate(timestamp);

export function timestampTime(timestamp: string): number {
  const time = readIsoTime(timestamp, 11);
  return time < 0 ? SECONDS_PER_DAY : time;
}

/** The first `digits` digits of the fraction of a second, as a whole number. */
export function timestampFraction(timestamp: string, digits: number): number {
  let fraction = 0;
  for (let at = WHOLE_LENGTH + 1; at <= WHOLE_LENGTH + digits; at++) {
    fraction = fraction * 10 + (at < timestamp.length ? timestamp.charCodeAt(at) - 48 : 0);
  }
  return fraction;
}

const fractionText = (digits: string, precision: number): string =>
  precision === 0 ? '' : `.${digits.slice(0, precision).padEnd(precision, '0')}`;

export function makeTimestamp(date: number, time: number, picoseconds: number, precision: number): string {
  const fraction = fractionText(picoseconds === 0 ? '' : zeroPadded(picoseconds, 12), precision);
  return `${isoDate(date)} ${isoTime(time)}${fraction}`;
}

export const dateToTimestamp = (date: number, precision: number): string => makeTimestamp(date, 0, 0, precision);

export const joinTimestamp = (date: number, time: number): string => makeTimestamp(date, time, 0, 6);

/** Cuts the fraction, or fills it with zeros. */
export const rescaleTimestamp = (timestamp: string, precision: number): string =>
  timestamp.slice(0, WHOLE_LENGTH) + fractionText(timestamp.slice(WHOLE_LENGTH + 1), precision);

/** The same time of day on another date. */
export const withDate = (timestamp: string, date: number): string => isoDate(date) + timestamp.slice(10);
