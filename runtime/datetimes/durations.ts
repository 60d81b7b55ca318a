// Adding durations. An amount is a DECIMAL(15,0), and so always a `number`, unless its type says otherwise.
import type { Exact } from '../types.js';
import {
  checkedDate,
  dayOfMonth,
  daysToEndOfMonth,
  lastDayOfMonth,
  monthCount,
  monthStart,
  SECONDS_PER_DAY,
} from './calendar.js';
import { outOfCalendar, warnEndOfMonth } from './faults.js';
import { durationField } from './fields.js';
import {
  makeTimestamp,
  PICOSECONDS,
  precisionOf,
  timestampDate,
  timestampFraction,
  timestampTime,
  withDate,
} from './timestamps.js';

export const addDays = (date: number, days: number): number => checkedDate(date + days);

export function addMonths(date: number, months: number): number {
  const count = monthCount(date) + months;
  if (count < 12 || count >= 120_000) outOfCalendar();
  const result = monthStart(count) + dayOfMonth(date) - 1;
  const last = monthStart(count + 1) - 1;
  if (result <= last) return result;
  warnEndOfMonth();
  return last;
}

export const addYears = (date: number, years: number): number => addMonths(date, years * 12);

/** ADD_MONTHS, which unlike a duration takes the last day of a month to the last day of another. */
export function addMonthsKeepingEnd(date: number, months: number): number {
  const result = addMonths(date, months);
  return daysToEndOfMonth(date) === 0 ? lastDayOfMonth(result) : result;
}

/** Adds yyyymmdd. Going forward starts with the years, and going back with the days. */
export function addDateDuration(date: number, duration: number): number {
  const years = (duration / 10_000) | 0;
  const months = ((duration / 100) | 0) % 100;
  const days = duration % 100;
  return duration >= 0
    ? addDays(addMonths(addYears(date, years), months), days)
    : addYears(addMonths(addDays(date, days), months), years);
}

/** The seconds in hhmmss. */
export const timeDurationSeconds = (duration: number): number =>
  ((duration / 10_000) | 0) * 3600 + (((duration / 100) | 0) % 100) * 60 + (duration % 100);

/** Adds `amount` times `unit` seconds, wrapping at midnight. */
export function addToTime(time: number, amount: number, unit: number): number {
  const sum = (time + (amount % SECONDS_PER_DAY) * unit) % SECONDS_PER_DAY;
  return (sum + SECONDS_PER_DAY) % SECONDS_PER_DAY;
}

function shift(timestamp: string, seconds: number, picoseconds: number): string {
  const fraction = timestampFraction(timestamp, 12) + picoseconds;
  const carry = Math.floor(fraction / PICOSECONDS);
  const time = timestampTime(timestamp) + seconds + carry;
  const days = Math.floor(time / SECONDS_PER_DAY);
  const date = checkedDate(timestampDate(timestamp) + days);
  return makeTimestamp(date, time - days * SECONDS_PER_DAY, fraction - carry * PICOSECONDS, precisionOf(timestamp));
}

/** Adds `amount` times `unit` seconds. */
export const addToTimestamp = (timestamp: string, amount: number, unit: number): string =>
  shift(timestamp, amount * unit, 0);

/** Adds a number of seconds that has `scale` decimal places. */
export function addScaledSeconds(timestamp: string, amount: Exact, scale: number): string {
  const unit = 10 ** scale;
  const fraction = typeof amount === 'number' ? amount % unit : Number(amount % BigInt(unit));
  const seconds = typeof amount === 'number' ? (amount - fraction) / unit : Number(amount / BigInt(unit));
  return shift(timestamp, seconds, fraction * (PICOSECONDS / unit));
}

/** Adds yyyymmddhhmmss with `scale` decimal places. */
export function addTimestampDuration(timestamp: string, duration: Exact, scale: number): string {
  const date = addDateDuration(timestampDate(timestamp), durationField(duration, scale + 6, 8));
  const seconds = timeDurationSeconds(durationField(duration, scale, 6));
  return shift(withDate(timestamp, date), seconds, durationField(duration, 0, scale) * 10 ** (12 - scale));
}
