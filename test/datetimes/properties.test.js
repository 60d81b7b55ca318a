// Holds generated code against Temporal, over the whole calendar and in time zones with awkward rules.
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { loadBuild, thrownBy } from '../support/program.js';

const sql = await loadBuild(
  `
  CREATE PROCEDURE fields(IN d DATE, OUT year INT, OUT month INT, OUT day INT, OUT dayOfWeek INT, OUT dayOfYear INT,
      OUT weekOfYear INT, OUT yearOfWeek INT, OUT daysInMonth INT, OUT number INT, OUT again DATE)
    SET (year, month, day, dayOfWeek, dayOfYear, weekOfYear, yearOfWeek, daysInMonth, number, again) =
      (YEAR(d), MONTH(d), DAY(d), DAYOFWEEK_ISO(d), DAYOFYEAR(d), WEEK_ISO(d), INT(TO_CHAR(d, 'IYYY')),
       DAY(LAST_DAY(d)), DAYS(d), DATE(CHAR(d, USA)));
  CREATE FUNCTION years(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n YEARS;
  CREATE FUNCTION months(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n MONTHS;
  CREATE FUNCTION days(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n DAYS;
  CREATE FUNCTION hours(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n HOURS;
  CREATE FUNCTION minutes(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n MINUTES;
  CREATE FUNCTION seconds(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n SECONDS;
  CREATE FUNCTION microseconds(ts TIMESTAMP(9), n BIGINT) RETURNS TIMESTAMP(9) RETURN ts + n MICROSECONDS;
  CREATE FUNCTION minus(a TIMESTAMP(9), b TIMESTAMP(9)) RETURNS DECIMAL(23,9) RETURN a - b;
  CREATE FUNCTION apart(a TIMESTAMP(9), b TIMESTAMP(9)) RETURNS BIGINT RETURN SECONDS_BETWEEN(a, b);
  CREATE FUNCTION reread(ts TIMESTAMP(9), f VARCHAR(99)) RETURNS TIMESTAMP(9) RETURN TO_DATE(TO_CHAR(ts, f), f, 9);
`,
  { dialect: 'luw' },
);

const FIRST = Temporal.PlainDate.from('0001-01-01');
const dayNumbers = fc.integer({ min: 1, max: 3_652_059 });
const dateOf = (number) => FIRST.add({ days: number - 1 });
const dates = fc.oneof(
  dayNumbers.map(dateOf),
  dayNumbers.map((number) => dateOf(number).with({ day: 31 })),
);
const timestamps = fc
  .tuple(dates, fc.nat(86_399), fc.nat(999_999_999))
  .map(([date, seconds, nanoseconds]) => date.toPlainDateTime().add({ seconds, nanoseconds }));

const text = (timestamp) => timestamp.toString({ fractionalSecondDigits: 9 }).replace('T', ' ');
const holds = (...property) => fc.assert(fc.property(...property), { seed: 2010, numRuns: 200 });

describe.each(['UTC', 'America/Sao_Paulo', 'Pacific/Apia'])('TZ=%s', (zone) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  test('the fields of a date', () =>
    holds(dates, (date) => {
      const { year, month, day, dayOfWeek, dayOfYear, weekOfYear, yearOfWeek, daysInMonth } = date;
      const number = FIRST.until(date).days + 1;
      const expected = { year, month, day, dayOfWeek, dayOfYear, weekOfYear, yearOfWeek, daysInMonth, number };
      expect(sql.fields({ d: `${date}` })).toEqual({ ...expected, again: `${date}` });
    }));

  test.each([
    ['years', 5000],
    ['months', 60_000],
    ['days', 2e6],
    ['hours', 4e7],
    ['minutes', 3e9],
    ['seconds', 2e11],
    ['microseconds', 9e14],
  ])('adding %s', (unit, most) =>
    holds(timestamps, fc.integer({ min: -most, max: most }), (timestamp, n) => {
      const expected = timestamp.add({ [unit]: n });
      const add = () => sql[unit]({ ts: text(timestamp), n });
      if (expected.year >= 1 && expected.year <= 9999) expect(add()).toBe(text(expected));
      else expect(thrownBy(add).sqlstate).toBe('22008');
    }),
  );

  test('the seconds between two timestamps', () =>
    holds(timestamps, timestamps, (a, b) => {
      const { seconds } = a.since(b, { largestUnit: 'seconds' });
      expect(sql.apart({ a: text(a), b: text(b) })).toBe(BigInt(seconds));
    }));

  // Db2 and Temporal borrow days from different months, so they are compared where no month is borrowed.
  test('the difference of two timestamps', () =>
    holds(timestamps, timestamps, (one, other) => {
      const [b, a] = [one, other].sort(Temporal.PlainDateTime.compare);
      fc.pre(a.day > b.day);
      const span = b.until(a, { largestUnit: 'years' });
      const whole = [span.months, span.days, span.hours, span.minutes, span.seconds].reduce(
        (sum, part) => sum * 100 + part,
        span.years,
      );
      const fraction = span.milliseconds * 1e6 + span.microseconds * 1e3 + span.nanoseconds;
      const expected = `${whole}.${String(fraction).padStart(9, '0')}`;
      expect(sql.minus({ a: text(a), b: text(b) })).toBe(expected);
      expect(sql.minus({ a: text(b), b: text(a) })).toBe(`-${expected}`);
    }));

  test.each(['YYYYMMDDHH24MISSFF9', 'Day DD Month YYYY HH:MI:SS.FF9 PM', 'J SSSSS FF12', 'YYYY DDD SSSSS FF9'])(
    'the format %s reads what it writes',
    (f) => holds(timestamps, (timestamp) => void expect(sql.reread({ ts: text(timestamp), f })).toBe(text(timestamp))),
  );
});
