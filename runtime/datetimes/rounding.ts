// TRUNC, ROUND and the functions that find the start of a period.
import {
  checkedDate,
  dayNumber,
  firstDayOfMonth,
  monthCount,
  monthStart,
  SECONDS_PER_DAY,
  yearOf,
} from './calendar.js';
import { badArgument, badFormat } from './faults.js';
import { DAY_NAMES, dayOfWeek, isoYearOf, isoYearStart } from './fields.js';
import { makeTimestamp, precisionOf, timestampDate, timestampFraction, timestampTime } from './timestamps.js';
import { unitOf } from './units.js';

/** The period that a date lies in, as day numbers. From `middle` on, a value rounds up to `next`. */
interface Period {
  readonly start: number;
  readonly middle: number;
  readonly next: number;
}

/** Periods of `length` months, of which one starts at the month count `origin`. */
function months(date: number, length: number, origin = 0): Period {
  const count = monthCount(date);
  const first = count - ((count - origin) % length);
  const middle = monthStart(first + (length >> 1)) + (length % 2) * 15;
  return { start: monthStart(first), middle, next: monthStart(first + length) };
}

/** Weeks that start on the same weekday as `origin`. */
function week(date: number, origin: number): Period {
  const start = date - ((date - origin) % 7);
  return { start, middle: start + 3.5, next: start + 7 };
}

function isoYear(date: number): Period {
  const year = isoYearOf(date);
  return { start: isoYearStart(year), middle: dayNumber(year, 7, 1), next: isoYearStart(year + 1) };
}

function periodOf(date: number, unit: string): Period | undefined {
  if (/^S?CC$/.test(unit)) return months(date, 1200, 12);
  if (/^(S?YEAR|SYYYY|Y{1,4})$/.test(unit)) return months(date, 12);
  if (/^IY{0,3}$/.test(unit)) return isoYear(date);
  if (unit === 'Q') return months(date, 3);
  if (/^(MONTH|MON|MM|RM)$/.test(unit)) return months(date, 1);
  if (unit === 'WW') return week(date, dayNumber(yearOf(date), 1, 1));
  if (unit === 'IW') return week(date, 1);
  if (unit === 'W') return week(date, firstDayOfMonth(date));
  if (/^(DAY|DY|D)$/.test(unit)) return week(date, 0);
  return /^(DDD?|J)$/.test(unit) ? { start: date, middle: date + 0.5, next: date + 1 } : undefined;
}

function secondsIn(unit: string): number | undefined {
  if (/^HH(12|24)?$/.test(unit)) return 3600;
  if (unit === 'MI') return 60;
  return unit === 'SS' ? 1 : undefined;
}

function snapSeconds(seconds: number, unit: number, round: boolean): number {
  return Math.floor(seconds / unit + (round ? 0.5 : 0)) * unit;
}

/** `moment` is a day number, with a half added from noon on. */
function snapMoment(moment: number, format: string, round: boolean): number {
  const { start, middle, next } = periodOf(Math.floor(moment), unitOf(format)) ?? badFormat(format);
  return checkedDate(round && moment >= middle ? next : start);
}

/** Like the other `snap` functions, it gives the start of the unit that `format` names, or with `round` the nearest. */
export const snapDate = (date: number, format: string, round: boolean): number =>
  secondsIn(unitOf(format)) ? date : snapMoment(date, format, round);

export const snapTime = (time: number, format: string, round: boolean): number =>
  snapSeconds(time, secondsIn(unitOf(format)) ?? badFormat(format), round);

export function snapTimestamp(timestamp: string, format: string, round: boolean): string {
  const [date, time, precision] = [timestampDate(timestamp), timestampTime(timestamp), precisionOf(timestamp)];
  const unit = secondsIn(unitOf(format));
  if (unit === undefined) {
    return makeTimestamp(snapMoment(date + (time >= SECONDS_PER_DAY / 2 ? 0.5 : 0), format, round), 0, 0, precision);
  }
  const seconds = snapSeconds(time + timestampFraction(timestamp, 1) / 10, unit, round);
  const carry = Math.floor(seconds / SECONDS_PER_DAY);
  return makeTimestamp(checkedDate(date + carry), seconds % SECONDS_PER_DAY, 0, precision);
}

/** THIS_MONTH, NEXT_WEEK and the like. */
export function periodBoundary(date: number, format: string, which: 'start' | 'next'): number {
  return checkedDate((periodOf(date, format) ?? badFormat(format))[which]);
}

/** The first later date that falls on the named day. */
export function nextWeekday(date: number, name: string): number {
  const wanted = unitOf(name);
  const index = DAY_NAMES.findIndex((day) => wanted.length >= 3 && day.toUpperCase().startsWith(wanted));
  if (index < 0) badArgument(name, 'a day of the week');
  return checkedDate(date + ((index - dayOfWeek(date) + 7) % 7) + 1);
}
