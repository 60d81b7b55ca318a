// The formats of SET OPTION DATFMT and TIMFMT, which CHAR and VARCHAR also take.
import { SECONDS_PER_DAY, yearOf } from './calendar.js';
import { noSuchValue, outOfCentury } from './faults.js';
import { dayOfYear, hourOf, minuteOf } from './fields.js';
import { isoDate, isoTime, readIsoTime, zeroPadded } from './iso.js';
import { dateFromFields, hasDate, parseDate, parseTime, parseTimestamp } from './parse.js';
import { makeTimestamp, timestampTime } from './timestamps.js';

export type ShortDateFormat = 'MDY' | 'DMY' | 'YMD' | 'JUL';
export type DateFormat = 'ISO' | 'USA' | 'EUR' | 'JIS' | ShortDateFormat;
export type TimeFormat = 'ISO' | 'USA' | 'EUR' | 'JIS' | 'HMS';

/** Two-digit years stand for the hundred years from this one. */
const FIRST_SHORT_YEAR = 1940;

const SHORT_FIELDS = {
  MDY: ['month', 'day', 'year'],
  DMY: ['day', 'month', 'year'],
  YMD: ['year', 'month', 'day'],
  JUL: ['year', 'ordinal'],
} as const;

const SHORT_FIELD_DIGITS = { year: /^\d\d$/, month: /^\d\d?$/, day: /^\d\d?$/, ordinal: /^\d{3}$/ };

export function dateText(date: number, format: DateFormat = 'ISO', separator = '/'): string {
  const iso = isoDate(date);
  if (format === 'ISO' || format === 'JIS') return iso;
  const [year, month, day] = [iso.slice(0, 4), iso.slice(5, 7), iso.slice(8)];
  if (format === 'USA') return `${month}/${day}/${year}`;
  if (format === 'EUR') return `${day}.${month}.${year}`;
  if (yearOf(date) < FIRST_SHORT_YEAR || yearOf(date) >= FIRST_SHORT_YEAR + 100) outOfCentury(iso);
  const fields = { year: year.slice(2), month, day, ordinal: zeroPadded(dayOfYear(date), 3) };
  return SHORT_FIELDS[format].map((name) => fields[name]).join(separator);
}

export function timeText(time: number, format: TimeFormat = 'ISO', separator = ':'): string {
  if (format === 'JIS') return isoTime(time);
  if (format !== 'USA') return isoTime(time).replaceAll(':', format === 'HMS' ? separator : '.');
  const hour = time === 0 ? 0 : hourOf(time) % 12 || 12;
  const half = time >= SECONDS_PER_DAY / 2 && time < SECONDS_PER_DAY ? 'PM' : 'AM';
  return `${zeroPadded(hour, 2)}:${zeroPadded(minuteOf(time), 2)} ${half}`;
}

export const timestampText = (timestamp: string): string =>
  `${timestamp.slice(0, 10)}-${timestamp.slice(11, 13)}.${timestamp.slice(14, 16)}.${timestamp.slice(17)}`;

/** Reads a date in a format with a two-digit year, or in any of the standard ones. */
export function parseShortDate(text: string, format: ShortDateFormat, separator: string): number {
  const names = SHORT_FIELDS[format];
  const parts = text.trim().split(separator);
  const fits =
    parts.length === names.length && names.every((name, at) => SHORT_FIELD_DIGITS[name].test(parts[at] ?? ''));
  if (!fits) return parseDate(text);
  const fields = Object.fromEntries(names.map((name, at) => [name, parts[at]]));
  const year = FIRST_SHORT_YEAR + ((Number(fields.year) + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
  return dateFromFields({ ...fields, year: String(year) }) || noSuchValue(text, 'DATE');
}

/** Also reads mm-dd-yyyy, the local format of Db2 LUW's default territory. */
export const parseLocalDate = (text: string): number =>
  parseDate(text[2] === '-' || text[1] === '-' ? text.replaceAll('-', '/') : text);

/** Reads a time whose fields are parted by TIMSEP, or one in a standard format. */
export function parseSeparatedTime(text: string, separator: string): number {
  const parts = text.trim().split(separator);
  return parseTime(parts.every((part) => /^\d+$/.test(part)) ? parts.join(':') : text);
}

/** Reads the time of day in the text of any datetime. That of a date is midnight. */
export function parseTimePart(text: string, separator: string): number {
  const plain = text.length === 8 ? readIsoTime(text, 0) : -1;
  if (plain >= 0) return plain;
  return hasDate(text) ? timestampTime(parseTimestamp(text, 0)) : parseSeparatedTime(text, separator);
}

/** Reads the text of any datetime as a TIMESTAMP(12). A time is put on 0001-01-01. */
export const parseAnyDatetime = (text: string, separator: string): string =>
  hasDate(text) ? parseTimestamp(text, 12) : makeTimestamp(1, parseSeparatedTime(text, separator), 0, 12);
