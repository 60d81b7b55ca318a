// Db2's string representations of dates, times and timestamps.
import { dayNumber, isLeapYear, isValidDate, SECONDS_PER_DAY } from './calendar.js';
import { badSpelling, noSuchValue } from './faults.js';
import { readIsoDate, readIsoTime } from './iso.js';
import { makeTimestamp } from './timestamps.js';

const ISO_DATE = /^ *(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?) *$/;
const USA_DATE = /^ *(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4}) *$/;
const EUR_DATE = /^ *(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4}) *$/;
const ORDINAL_DATE = /^(?<year>\d{4})(?<ordinal>\d{3}) *$/;
const TIME = /^ *(?<hour>\d\d?)(?<mark>[.:])(?<minute>\d\d)(?:\k<mark>(?<second>\d\d))? *$/;
const USA_TIME = /^ *(?<hour>\d\d?)(?::(?<minute>\d\d))? (?<half>[AP])M *$/i;
const TIMESTAMP =
  /^ *(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)[- T](?<hour>\d\d?)(?<mark>[.:])(?<minute>\d\d?)(?:\k<mark>(?<second>\d\d?)(?:\.(?<fraction>\d{0,12}))?)? *$/;
const PLAIN_TIMESTAMP =
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)(?<fraction>\d{0,12}) *$/;

type Fields = Partial<
  Record<'year' | 'month' | 'day' | 'ordinal' | 'hour' | 'minute' | 'second' | 'fraction' | 'half', string>
>;

const dateFields = (text: string): Fields | undefined =>
  (ISO_DATE.exec(text) ?? USA_DATE.exec(text) ?? EUR_DATE.exec(text) ?? ORDINAL_DATE.exec(text))?.groups;

const timestampFields = (text: string): Fields | undefined =>
  (TIMESTAMP.exec(text) ?? PLAIN_TIMESTAMP.exec(text))?.groups;

/** Whether the text is written as a date or a timestamp. */
export const hasDate = (text: string): boolean => (dateFields(text) ?? timestampFields(text)) !== undefined;

/** Gives 0 for a day that does not exist. */
export function dateFromFields(fields: Fields): number {
  const year = Number(fields.year);
  if (fields.ordinal === undefined) {
    const [month, day] = [Number(fields.month), Number(fields.day)];
    return isValidDate(year, month, day) ? dayNumber(year, month, day) : 0;
  }
  const ordinal = Number(fields.ordinal);
  return year > 0 && ordinal > 0 && ordinal <= (isLeapYear(year) ? 366 : 365) ? dayNumber(year, 1, ordinal) : 0;
}

/** Gives -1 for a time that does not exist. */
function timeFromFields({ hour = '0', minute = '0', second = '0', fraction = '' }: Fields): number {
  const time = Number(hour) * 3600 + Number(minute) * 60 + Number(second);
  const withinDay = time < SECONDS_PER_DAY || (time === SECONDS_PER_DAY && Number(fraction) === 0);
  return withinDay && Number(minute) < 60 && Number(second) < 60 ? time : -1;
}

/** Midnight is 00:00 AM at the start of a day, and 12:00 AM at its end. */
function timeFromUsaFields(fields: Fields): number {
  const time = timeFromFields(fields);
  const afternoon = fields.half?.toUpperCase() === 'P';
  if (time === 0 && !afternoon) return 0;
  if (time < 3600 || time >= 13 * 3600) return -1;
  return (time % 43_200) + (afternoon ? 43_200 : 0) || SECONDS_PER_DAY;
}

function parseOtherDate(text: string): number {
  const fields = dateFields(text) ?? timestampFields(text) ?? badSpelling(text, 'DATE');
  return (timeFromFields(fields) >= 0 && dateFromFields(fields)) || noSuchValue(text, 'DATE');
}

export const parseDate = (text: string): number => (text.length === 10 && readIsoDate(text)) || parseOtherDate(text);

export function parseTime(text: string): number {
  const plain = text.length === 8 ? readIsoTime(text, 0) : -1;
  if (plain >= 0) return plain;
  const fields: Fields =
    (TIME.exec(text) ?? USA_TIME.exec(text))?.groups ?? timestampFields(text) ?? badSpelling(text, 'TIME');
  const time = fields.half ? timeFromUsaFields(fields) : timeFromFields(fields);
  return time >= 0 && (fields.year === undefined || dateFromFields(fields)) ? time : noSuchValue(text, 'TIME');
}

function isHeldTimestamp(text: string, precision: number): boolean {
  if (text.length !== (precision === 0 ? 19 : 20 + precision) || text[10] !== ' ') return false;
  if (precision > 0 && text[19] !== '.') return false;
  for (let at = 20; at < text.length; at++) if ((text.charCodeAt(at) ^ 48) > 9) return false;
  return readIsoDate(text) > 0 && readIsoTime(text, 11) >= 0;
}

export function parseTimestamp(text: string, precision: number): string {
  if (isHeldTimestamp(text, precision)) return text;
  const fields = timestampFields(text) ?? dateFields(text) ?? badSpelling(text, 'TIMESTAMP');
  const [date, time] = [dateFromFields(fields), timeFromFields(fields)];
  if (date === 0 || time < 0) noSuchValue(text, 'TIMESTAMP');
  return makeTimestamp(date, time, Number((fields.fraction ?? '').padEnd(12, '0')), precision);
}
