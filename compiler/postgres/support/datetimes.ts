import { LAST_DAY, SECONDS_PER_DAY } from '../../../runtime/datetimes/calendar.js';
import { inlined, procedural, raising } from './define.js';

const OUT_OF_CALENDAR = raising("'22008', -183", "'The result is outside the years 1 to 9999'");

const AGE = 'age(a::timestamp, b::timestamp)';

export const datetimeSupport = (): string[] => [
  // The formats that are used hold only digits, which no setting changes.
  inlined('format(value timestamp, picture text)', 'text', 'to_char(value, picture)'),
  inlined('format(value date, picture text)', 'text', 'to_char(value::timestamp, picture)'),
  inlined(
    'cut_timestamp(value timestamp, digits integer)',
    'timestamp',
    "value - date_part('microseconds', value)::integer % (10 ^ (6 - digits))::integer * interval '1 microsecond'",
  ),
  // Like Db2, `age` borrows the month of the earlier date.
  inlined(
    'subtract_dates(a date, b date)',
    'numeric',
    `extract(year FROM ${AGE}) * 10000 + extract(month FROM ${AGE}) * 100 + extract(day FROM ${AGE})`,
  ),
  procedural(
    'add_days(value date, days numeric)',
    'date',
    `IF value - date '0001-01-01' + days NOT BETWEEN 0 AND ${LAST_DAY - 1} THEN ${OUT_OF_CALENDAR} END IF;
     RETURN value + days::integer;`,
  ),
  procedural(
    'add_months(value date, months numeric)',
    'date',
    `IF extract(year FROM value) * 12 + extract(month FROM value) - 1 + months NOT BETWEEN 12 AND 119999
     THEN ${OUT_OF_CALENDAR} END IF;
     RETURN (value + make_interval(months => months::integer))::date;`,
  ),
  procedural(
    'add_seconds(value timestamp, seconds numeric)',
    'timestamp',
    `seconds := seconds + extract(epoch FROM value::time);
     RETURN sqlpl.add_days(value::date, div(seconds, ${SECONDS_PER_DAY}) - (seconds % ${SECONDS_PER_DAY} < 0)::integer)
     + ((seconds % ${SECONDS_PER_DAY} + ${SECONDS_PER_DAY}) % ${SECONDS_PER_DAY} * 1e6)::float8 * interval '1 microsecond';`,
  ),
];
