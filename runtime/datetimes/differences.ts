import { toExact } from '../numbers/exact.js';
import type { Exact } from '../types.js';
import { dayOfMonth, daysToEndOfMonth, monthCount, monthLength, monthOf, SECONDS_PER_DAY, yearOf } from './calendar.js';
import { timeDurationSeconds } from './durations.js';
import { badArgument } from './faults.js';
import { epochSeconds, timeDigits } from './fields.js';
import { precisionOf, timestampDate, timestampFraction, timestampTime } from './timestamps.js';

/** yyyymmdd. A borrowed month has the length of the earlier date's. `borrowed` is a day that the times took. */
function dateSpan(later: number, earlier: number, borrowed: number): number {
  let days = dayOfMonth(later) - dayOfMonth(earlier) - borrowed;
  let months = monthCount(later) - monthCount(earlier);
  if (days < 0) {
    days += monthLength(yearOf(earlier), monthOf(earlier));
    months--;
  }
  return ((months / 12) | 0) * 10_000 + (months % 12) * 100 + days;
}

export const subtractDates = (left: number, right: number): number =>
  left >= right ? dateSpan(left, right, 0) : -dateSpan(right, left, 0);

export const subtractTimes = (left: number, right: number): number =>
  left >= right ? timeDigits(left - right) : -timeDigits(right - left);

function timestampSpan(later: string, earlier: string): bigint {
  const precision = precisionOf(later);
  const fraction = timestampFraction(later, precision) - timestampFraction(earlier, precision);
  const seconds = timestampTime(later) - timestampTime(earlier) - (fraction < 0 ? 1 : 0);
  const date = dateSpan(timestampDate(later), timestampDate(earlier), seconds < 0 ? 1 : 0);
  const time = timeDigits(seconds < 0 ? seconds + SECONDS_PER_DAY : seconds);
  const unit = 10 ** precision;
  return BigInt(date * 1e6 + time) * BigInt(unit) + BigInt(fraction < 0 ? fraction + unit : fraction);
}

/** yyyymmddhhmmss, with as many decimal places as both timestamps have. */
export const subtractTimestamps = (left: string, right: string): Exact =>
  toExact(left >= right ? timestampSpan(left, right) : -timestampSpan(right, left));

/** The date part of the difference of two timestamps of one precision. */
export const ymdBetween = (left: string, right: string): number =>
  Number(BigInt(subtractTimestamps(left, right)) / 10n ** BigInt(precisionOf(left) + 6));

export const yearsBetween = (left: string, right: string): number => (ymdBetween(left, right) / 10_000) | 0;

/** How many whole periods of `unit` seconds lie between two timestamps. */
export function periodsBetween(left: string, right: string, unit: number): number {
  const seconds = epochSeconds(left) - epochSeconds(right);
  const fraction = Math.sign(timestampFraction(left, 12) - timestampFraction(right, 12));
  const whole = fraction === -Math.sign(seconds) ? seconds + fraction : seconds;
  return (whole - (whole % unit)) / unit;
}

/** Has 15 decimal places. A part of a month is counted in months of 31 days. */
export function monthsBetween(left: string, right: string): Exact {
  const [to, from] = [timestampDate(left), timestampDate(right)];
  const months = BigInt(monthCount(to) - monthCount(from));
  const days = dayOfMonth(to) - dayOfMonth(from);
  if (days === 0 || (daysToEndOfMonth(to) === 0 && daysToEndOfMonth(from) === 0)) return toExact(months * 10n ** 15n);
  const month = BigInt(31 * SECONDS_PER_DAY);
  const seconds = months * month + BigInt(days * SECONDS_PER_DAY + timestampTime(left) - timestampTime(right));
  const picoseconds = seconds * 10n ** 12n + BigInt(timestampFraction(left, 12) - timestampFraction(right, 12));
  return toExact((picoseconds * 1000n) / month);
}

function estimate(interval: number, duration: number, microseconds: number): bigint {
  const years = Math.floor(duration / 1e10);
  const months = Math.floor(duration / 1e8) % 100;
  const daysInYear = months * 30 + (Math.floor(duration / 1e6) % 100);
  const seconds = BigInt((years * 365 + daysInYear) * SECONDS_PER_DAY + timeDurationSeconds(duration % 1e6));
  const estimates: Partial<Record<number, bigint>> = {
    1: seconds * 1_000_000n + BigInt(microseconds),
    2: seconds,
    4: seconds / 60n,
    8: seconds / 3600n,
    16: seconds / BigInt(SECONDS_PER_DAY),
    32: BigInt(years * 52) + BigInt(daysInYear) / 7n,
    64: BigInt(years * 12 + months),
    128: BigInt(years * 12 + months) / 3n,
    256: BigInt(years),
  };
  return estimates[interval] ?? badArgument(interval, 'an interval: 1, 2, 4, 8, 16, 32, 64, 128 or 256');
}

/** TIMESTAMPDIFF: estimates from the text of a timestamp duration, with years of 365 days and months of 30. */
export function estimateIntervals(interval: number, duration: string): Exact {
  const [, sign, whole = '', fraction = ''] =
    /^ *([+-]?)(?=[.,]?\d)(\d{0,14})(?:[.,](\d*))? *$/.exec(duration) ?? badArgument(duration, 'a timestamp duration');
  const count = estimate(interval, Number(whole), Number(fraction.slice(0, 6).padEnd(6, '0')));
  return toExact(sign === '-' ? -count : count);
}
