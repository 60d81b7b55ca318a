// DATE_TRUNC, which names its units in words and, unlike TRUNC, starts a century with its year 00.
import { checkedDate, dayNumber, yearOf } from './calendar.js';
import { badFormat } from './faults.js';
import { snapDate, snapTime } from './rounding.js';
import { makeTimestamp, precisionOf, rescaleTimestamp, timestampDate, timestampTime } from './timestamps.js';
import { singularUnit } from './units.js';

type ByUnit<Value> = Readonly<Partial<Record<string, Value>>>;

const YEARS: ByUnit<number> = { MILLENNIUM: 1000, CENTURY: 100, DECADE: 10, YEAR: 1 };
const DATE_FORMATS: ByUnit<string> = { QUARTER: 'Q', MONTH: 'MM', WEEK: 'IW', DAY: 'DD' };
const TIME_FORMATS: ByUnit<string> = { HOUR: 'HH', MINUTE: 'MI', SECOND: 'SS', MILLISECOND: 'SS', MICROSECOND: 'SS' };
const FRACTION_DIGITS: ByUnit<number> = { MILLISECOND: 3, MICROSECOND: 6 };

export function truncateDate(name: string, date: number): number {
  const unit = singularUnit(name);
  const years = YEARS[unit];
  if (years === undefined) return snapDate(date, DATE_FORMATS[unit] ?? badFormat(name), false);
  return checkedDate(dayNumber(yearOf(date) - (yearOf(date) % years), 1, 1));
}

export const truncateTime = (name: string, time: number): number =>
  snapTime(time, TIME_FORMATS[singularUnit(name)] ?? badFormat(name), false);

export function truncateTimestamp(name: string, timestamp: string): string {
  const unit = singularUnit(name);
  const [date, precision, digits] = [timestampDate(timestamp), precisionOf(timestamp), FRACTION_DIGITS[unit]];
  if (digits) return rescaleTimestamp(rescaleTimestamp(timestamp, digits), precision);
  return unit in TIME_FORMATS
    ? makeTimestamp(date, truncateTime(name, timestampTime(timestamp)), 0, precision)
    : makeTimestamp(truncateDate(name, date), 0, 0, precision);
}
