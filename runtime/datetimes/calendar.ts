// The proleptic Gregorian calendar over day numbers. Years are counted from March here, which puts the leap day last.
import { outOfCalendar } from './faults.js';

export const LAST_DAY = 3_652_059;
export const SECONDS_PER_DAY = 86_400;
/** The day number of 1970-01-01. */
export const UNIX_EPOCH = 719_163;

/** In a common year. Like `MONTH_STARTS`, it is indexed by the month's number. */
const MONTH_LENGTHS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** Days from 1 March to the first of each month. */
const MONTH_STARTS = [0, 306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];

export const isLeapYear = (year: number): boolean => (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);

export const monthLength = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : (MONTH_LENGTHS[month] ?? 0);

/** The table settles every day but 29 February, so the processor has no branch to guess. */
export const isValidDate = (year: number, month: number, day: number): boolean =>
  year > 0 && day > 0 && (day <= (MONTH_LENGTHS[month] ?? 0) || day <= monthLength(year, month));

export function dayNumber(year: number, month: number, day: number): number {
  const years = year + ((month - 3) >> 31);
  const centuries = (years / 100) | 0;
  return ((years * 1461) >> 2) - centuries + (centuries >> 2) + (MONTH_STARTS[month] ?? 0) + day - 306;
}

/** A date as the number yyyymmdd, which gives all three fields with no allocation. */
export function dateDigits(date: number): number {
  const quarterDays = (date + 305) * 4 + 3;
  const centuries = (quarterDays / 146_097) | 0;
  const inCentury = (quarterDays - centuries * 146_097) | 3;
  const years = (inCentury / 1461) | 0;
  const inYear = (inCentury - years * 1461) >> 2;
  const months = ((inYear * 5 + 2) / 153) | 0;
  const day = inYear - (((months * 153 + 2) / 5) | 0) + 1;
  // January and February are months 13 and 14 of the year before.
  const month = months + 3 + (months > 9 ? 88 : 0);
  return (centuries * 100 + years) * 10_000 + month * 100 + day;
}

export const yearOf = (date: number): number => (dateDigits(date) / 10_000) | 0;
export const monthOf = (date: number): number => ((dateDigits(date) / 100) | 0) % 100;
export const dayOfMonth = (date: number): number => dateDigits(date) % 100;

export const checkedDate = (date: number): number => (date >= 1 && date <= LAST_DAY ? date : outOfCalendar());

/** Months since January of the year 0. */
export const monthCount = (date: number): number => yearOf(date) * 12 + monthOf(date) - 1;

/** The inverse of `monthCount`. It also serves the year 10000, whose start ends the last period of the calendar. */
export const monthStart = (count: number): number => dayNumber((count / 12) | 0, (count % 12) + 1, 1);

export const firstDayOfMonth = (date: number): number => date - dayOfMonth(date) + 1;
export const daysToEndOfMonth = (date: number): number => monthLength(yearOf(date), monthOf(date)) - dayOfMonth(date);
export const lastDayOfMonth = (date: number): number => date + daysToEndOfMonth(date);
