// What the special registers read. It belongs to the process, so that a routine needs no session to read one.
import { checkedDate, SECONDS_PER_DAY, UNIX_EPOCH } from './calendar.js';
import { subtractTimes } from './differences.js';
import { parseTimestamp } from './parse.js';
import { makeTimestamp } from './timestamps.js';

/** A local timestamp in any of Db2's spellings, or an instant: a `Date`, or milliseconds since 1970. */
export type ClockReading = string | number | Date;

export interface ClockOptions {
  /** How far local time is ahead of UTC, which CURRENT TIMEZONE reports. The default is 0. */
  readonly utcOffsetMinutes?: number;
}

type Clock = ClockReading | (() => ClockReading);

let clock: Clock | undefined;
let offsetSeconds = 0;
let user: string | undefined;

function timestampOf(reading: ClockReading): string {
  if (typeof reading === 'string') return parseTimestamp(reading, 12);
  const milliseconds = Math.floor(Number(reading));
  const seconds = Math.floor(milliseconds / 1000);
  const days = Math.floor((seconds + offsetSeconds) / SECONDS_PER_DAY);
  const time = seconds + offsetSeconds - days * SECONDS_PER_DAY;
  return makeTimestamp(checkedDate(UNIX_EPOCH + days), time, (milliseconds - seconds * 1000) * 1e9, 12);
}

/** Stops the clock at one reading, or takes each reading from a function. With no argument, restores the real one. */
export function setClock(source?: Clock, { utcOffsetMinutes = 0 }: ClockOptions = {}): void {
  if (!Number.isInteger(utcOffsetMinutes) || Math.abs(utcOffsetMinutes) >= 24 * 60) {
    throw new RangeError(`utcOffsetMinutes must be a whole number of minutes under 24 hours, not ${utcOffsetMinutes}`);
  }
  if (source !== undefined && typeof source !== 'function') timestampOf(source);
  clock = source;
  offsetSeconds = utcOffsetMinutes * 60;
}

/** Sets USER, SESSION_USER, SYSTEM_USER and CURRENT USER. With no argument, restores the default. */
export function setUser(name?: string): void {
  user = name;
}

/** Local time, as a TIMESTAMP(12). */
export const readClock = (): string => timestampOf(typeof clock === 'function' ? clock() : (clock ?? Date.now()));

export const currentTimezone = (): number => subtractTimes(offsetSeconds, 0);

export const currentUser = (): string => user ?? 'SQLPL';
