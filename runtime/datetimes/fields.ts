import { toExact } from '../numbers/exact.js';
import type { Exact } from '../types.js';
import { dateDigits, dayNumber, monthOf, SECONDS_PER_DAY, UNIX_EPOCH, yearOf } from './calendar.js';
import { precisionOf, timestampDate, timestampFraction, timestampTime } from './timestamps.js';

export const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const JULIAN_OFFSET = 1_721_425;

/** Sunday is 1. */
export const dayOfWeek = (date: number): number => (date % 7) + 1;
/** Monday is 1. */
export const isoDayOfWeek = (date: number): number => ((date + 6) % 7) + 1;
export const dayOfYear = (date: number): number => date - dayNumber(yearOf(date), 1, 1) + 1;
export const quarterOf = (date: number): number => ((monthOf(date) + 2) / 3) | 0;
export const decadeOf = (date: number): number => (yearOf(date) / 10) | 0;
export const centuryOf = (date: number): number => (yearOf(date) / 100) | 0;
export const millenniumOf = (date: number): number => (yearOf(date) / 1000) | 0;
export const daysOf = (date: number): number => date;
export const julianDay = (date: number): number => date + JULIAN_OFFSET;
export const dayName = (date: number): string => DAY_NAMES[date % 7] ?? '';
export const monthName = (date: number): string => MONTH_NAMES[monthOf(date) - 1] ?? '';

/** Weeks start on Sunday, and 1 January is always in week 1. */
export const weekOf = (date: number): number => ((dayOfYear(date) - dayOfWeek(date) + 13) / 7) | 0;

/** An ISO week belongs to the year that has its Thursday. */
const thursdayOf = (date: number): number => date - isoDayOfWeek(date) + 4;
export const isoYearOf = (date: number): number => yearOf(thursdayOf(date));
export const isoWeekOf = (date: number): number => ((dayOfYear(thursdayOf(date)) + 6) / 7) | 0;

export function isoYearStart(year: number): number {
  const fourth = dayNumber(year, 1, 4);
  return fourth - isoDayOfWeek(fourth) + 1;
}

export const midnightSeconds = (time: number): number => time;
export const hourOf = (time: number): number => (time / 3600) | 0;
export const minuteOf = (time: number): number => ((time / 60) | 0) % 60;
export const secondOf = (time: number): number => time % 60;
/** A time as the number hhmmss. */
export const timeDigits = (time: number): number => hourOf(time) * 10_000 + minuteOf(time) * 100 + secondOf(time);

export const microsecondOf = (timestamp: string): number => timestampFraction(timestamp, 6);

export const scaledSecondOfTime = (time: number, scale: number): number => secondOf(time) * 10 ** scale;

/** The seconds with their fraction, scaled by `scale` digits. */
export const scaledSecondOf = (timestamp: string, scale: number): number =>
  scaledSecondOfTime(timestampTime(timestamp), scale) + timestampFraction(timestamp, scale);

/** A timestamp as the number yyyymmddhhmmss, with its fraction as decimal places. */
export function timestampDigits(timestamp: string): Exact {
  const precision = precisionOf(timestamp);
  const whole = dateDigits(timestampDate(timestamp)) * 1e6 + timeDigits(timestampTime(timestamp));
  return toExact(BigInt(whole) * 10n ** BigInt(precision) + BigInt(timestampFraction(timestamp, precision)));
}

export const epochSeconds = (timestamp: string): number =>
  (timestampDate(timestamp) - UNIX_EPOCH) * SECONDS_PER_DAY + timestampTime(timestamp);

/** The `width` digits of a decimal duration that stand above its lowest `below` digits, with its sign. `below` may be negative. */
export function durationField(duration: Exact, below: number, width: number): number {
  const shift = 10n ** BigInt(Math.abs(below));
  return Number((below < 0 ? BigInt(duration) * shift : BigInt(duration) / shift) % 10n ** BigInt(width));
}
