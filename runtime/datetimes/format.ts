// VARCHAR_FORMAT of a timestamp.
import { dayOfMonth, monthOf, SECONDS_PER_DAY, yearOf } from './calendar.js';
import {
  dayName,
  dayOfWeek,
  dayOfYear,
  hourOf,
  isoDayOfWeek,
  isoWeekOf,
  isoYearOf,
  julianDay,
  minuteOf,
  monthName,
  quarterOf,
  secondOf,
} from './fields.js';
import { formatTokens } from './format-elements.js';
import { zeroPadded } from './iso.js';
import { timestampDate, timestampFraction, timestampTime } from './timestamps.js';

type NumberElement = readonly [width: number, value: (date: number, time: number) => number];

const NUMBERS: Readonly<Partial<Record<string, NumberElement>>> = {
  CC: [2, (date) => Math.ceil(yearOf(date) / 100)],
  D: [1, dayOfWeek],
  DD: [2, dayOfMonth],
  DDD: [3, dayOfYear],
  HH12: [2, (_, time) => hourOf(time) % 12 || 12],
  HH24: [2, (_, time) => hourOf(time)],
  I: [1, isoYearOf],
  ID: [1, isoDayOfWeek],
  IW: [2, isoWeekOf],
  IY: [2, isoYearOf],
  IYY: [3, isoYearOf],
  IYYY: [4, isoYearOf],
  J: [7, julianDay],
  MI: [2, (_, time) => minuteOf(time)],
  MM: [2, monthOf],
  Q: [1, quarterOf],
  RR: [2, yearOf],
  RRRR: [4, yearOf],
  SS: [2, (_, time) => secondOf(time)],
  SSSSS: [5, (_, time) => time],
  W: [1, (date) => Math.ceil(dayOfMonth(date) / 7)],
  WW: [2, (date) => Math.ceil(dayOfYear(date) / 7)],
  Y: [1, yearOf],
  YY: [2, yearOf],
  YYY: [3, yearOf],
  YYYY: [4, yearOf],
};

function inCaseOf(model: string, name: string): string {
  if (model === model.toUpperCase()) return name.toUpperCase();
  return model === model.toLowerCase() ? name.toLowerCase() : name;
}

function wordFor(element: string, text: string, date: number, time: number): string {
  if (element === 'AM' || element === 'A.M.') {
    return time >= SECONDS_PER_DAY / 2 && time < SECONDS_PER_DAY ? element.replace('A', 'P') : element;
  }
  const name = element.startsWith('D') ? dayName(date) : monthName(date);
  return inCaseOf(text, element === 'DY' || element === 'MON' ? name.slice(0, 3) : name);
}

export function formatTimestamp(timestamp: string, format: string): string {
  const [date, time] = [timestampDate(timestamp), timestampTime(timestamp)];
  let result = '';
  for (const { text, element } of formatTokens(format)) {
    const number = element && NUMBERS[element];
    if (element === undefined) result += text;
    else if (number) result += zeroPadded(number[1](date, time) % 10 ** number[0], number[0]);
    else if (element.startsWith('FF')) {
      const digits = Number(element.slice(2));
      result += zeroPadded(timestampFraction(timestamp, digits), digits);
    } else result += wordFor(element, text, date, time);
  }
  return result;
}
