// TIMESTAMP_FORMAT: reads a timestamp as a format string describes it.
import { dayNumber, isValidDate, LAST_DAY, monthOf, SECONDS_PER_DAY, yearOf } from './calendar.js';
import { readClock } from './environment.js';
import { badFormat, formatMismatch } from './faults.js';
import { DAY_NAMES, JULIAN_OFFSET, MONTH_NAMES } from './fields.js';
import { formatTokens } from './format-elements.js';
import { dateFromFields } from './parse.js';
import { makeTimestamp, timestampDate } from './timestamps.js';

type Field =
  | 'year'
  | 'month'
  | 'day'
  | 'ordinal'
  | 'julian'
  | 'weekday'
  | 'hour'
  | 'hour12'
  | 'afternoon'
  | 'minute'
  | 'second'
  | 'time'
  | 'picoseconds';

type Fields = Partial<Record<Field, number>>;

interface Reader {
  readonly field: Field;
  readonly pattern: RegExp;
  readonly value: (text: string) => number;
}

const today = (): number => timestampDate(readClock());

const digits = (field: Field, width: number, value: Reader['value'] = Number): Reader => ({
  field,
  pattern: new RegExp(`^\\d{1,${width}}`),
  value,
});

/** Reads one of `names` as its position, counted from `first`. */
const words = (field: Field, names: readonly string[], first: number): Reader => ({
  field,
  pattern: new RegExp(`^(?:${names.join('|').replaceAll('.', '\\.')})`, 'i'),
  value: (text) => names.findIndex((name) => name.toUpperCase() === text.toUpperCase()) + first,
});

const abbreviated = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3));

/** The digits that are not given come from the current year. */
const lastDigitsOfYear = (width: number): Reader =>
  digits('year', width, (text) => Math.floor(yearOf(today()) / 10 ** width) * 10 ** width + Number(text));

/** RR: 00 to 49 lie just after the turn of the century that is nearest to now, and 50 to 99 just before it. */
function nearestYear(text: string): number {
  if (text.length > 2) return Number(text);
  const turn = Math.round(yearOf(today()) / 100) * 100;
  return turn + Number(text) - (Number(text) < 50 ? 0 : 100);
}

function makeReaders(): Map<string, Reader> {
  const all = new Map<string, Reader>([
    ['YYYY', digits('year', 4)],
    ['YYY', lastDigitsOfYear(3)],
    ['YY', lastDigitsOfYear(2)],
    ['Y', lastDigitsOfYear(1)],
    ['RRRR', digits('year', 4, nearestYear)],
    ['RR', digits('year', 2, nearestYear)],
    ['MM', digits('month', 2)],
    ['MONTH', words('month', MONTH_NAMES, 1)],
    ['MON', words('month', abbreviated(MONTH_NAMES), 1)],
    ['DD', digits('day', 2)],
    ['DDD', digits('ordinal', 3)],
    ['J', digits('julian', 7)],
    ['D', words('weekday', [...'1234567'], 1)],
    ['DAY', words('weekday', DAY_NAMES, 1)],
    ['DY', words('weekday', abbreviated(DAY_NAMES), 1)],
    ['HH24', digits('hour', 2)],
    ['HH12', digits('hour12', 2)],
    ['AM', words('afternoon', ['AM', 'PM'], 0)],
    ['A.M.', words('afternoon', ['A.M.', 'P.M.'], 0)],
    ['MI', digits('minute', 2)],
    ['SS', digits('second', 2)],
    ['SSSSS', digits('time', 5)],
  ]);
  const picoseconds = (text: string): number => Number(text.padEnd(12, '0'));
  for (let width = 1; width <= 12; width++) all.set(`FF${width}`, digits('picoseconds', width, picoseconds));
  return all;
}

let readers: Map<string, Reader> | undefined;

/** The fields that cannot stand beside each field, because they would give a part of the timestamp twice. */
const RIVALS: Readonly<Partial<Record<Field, readonly Field[]>>> = {
  ordinal: ['month', 'day'],
  julian: ['year', 'month', 'day', 'ordinal'],
  hour: ['hour12', 'afternoon'],
  time: ['hour', 'hour12', 'afternoon', 'minute', 'second'],
};

function readersOf(format: string): Reader[] {
  readers ??= makeReaders();
  const all = readers;
  const chosen = formatTokens(format).flatMap(({ element }) =>
    element ? (all.get(element) ?? badFormat(format)) : [],
  );
  const fields = new Set(chosen.map(({ field }) => field));
  const clash = chosen.some(({ field }) => RIVALS[field]?.some((rival) => fields.has(rival)));
  return chosen.length === 0 || fields.size < chosen.length || clash ? badFormat(format) : chosen;
}

const SEPARATORS = /^[-./,';: ]+/;
const OPTIONAL_AT_END: readonly Field[] = ['hour', 'hour12', 'minute', 'second', 'time', 'picoseconds'];

/** Any separators may stand between any two fields, whichever the format has. */
function readFields(text: string, format: string): Fields | undefined {
  const fields: Fields = {};
  let rest = text.replace(SEPARATORS, '');
  for (const { field, pattern, value } of readersOf(format)) {
    if (rest === '' && OPTIONAL_AT_END.includes(field)) continue;
    const found = pattern.exec(rest)?.[0];
    if (found === undefined) return undefined;
    fields[field] = value(found);
    rest = rest.slice(found.length).replace(SEPARATORS, '');
  }
  return rest === '' ? fields : undefined;
}

/** Gives 0 or less for a day that does not exist. */
function dateOf(fields: Fields): number {
  if (fields.julian !== undefined) return fields.julian - JULIAN_OFFSET;
  const { year = yearOf(today()), ordinal, day = 1 } = fields;
  if (ordinal !== undefined) return dateFromFields({ year: String(year), ordinal: String(ordinal) });
  const { month = monthOf(today()) } = fields;
  return isValidDate(year, month, day) ? dayNumber(year, month, day) : 0;
}

/** Gives -1 for a time that does not exist. */
function timeOf({ time, hour, hour12, afternoon = 0, minute = 0, second = 0, picoseconds = 0 }: Fields): number {
  if (minute > 59 || second > 59 || hour12 === 0 || (hour12 ?? 0) > 12) return -1;
  const seconds = time ?? (hour ?? ((hour12 ?? 0) % 12) + afternoon * 12) * 3600 + minute * 60 + second;
  return seconds + Math.sign(picoseconds) / 2 > SECONDS_PER_DAY ? -1 : seconds;
}

export function scanTimestamp(text: string, format: string, precision: number): string {
  const fields = readFields(text, format) ?? formatMismatch(text, format);
  const [date, time] = [dateOf(fields), timeOf(fields)];
  if (date < 1 || date > LAST_DAY || time < 0) formatMismatch(text, format);
  return makeTimestamp(date, time, fields.picoseconds ?? 0, precision);
}
