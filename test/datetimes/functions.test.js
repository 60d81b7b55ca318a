import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

const TS = "timestamp('2024-03-05-14.07.09.123456')";

describe('fields', () =>
  expressionCases({}, [
    ["year('2024-03-05')", 2024],
    [`day(${TS})`, 5],
    ["quarter(date('2024-05-05'))", 2],
    ["days(date('2024-03-01')) - days(date('2023-01-01'))", 425],
    ["days('0001-01-01')", 1],
    ["julian_day('1970-01-01')", 2_440_588],
    ["dayofweek('2010-04-24')", 7],
    ["dayofweek_iso(date('2024-03-03'))", 7],
    ["week('2000-01-01')", 1],
    ["week('2000-01-02')", 2],
    ["week('2000-12-31')", 54],
    ["week_iso(date('2021-01-01'))", 53],
    ["dayname('2024-03-05') || monthname('2024-03-05')", 'TuesdayMarch'],
    ["dayname('2024-03-05', 'en_US')", 'Tuesday'],
    ["dayname('2024-03-05', 'de_DE')", rejected('0A000')],
    ["hour('24:00:00')", 24],
    [`minute(${TS})`, 7],
    [`second(${TS})`, 9],
    [`second(${TS}, 3)`, '9.123'],
    [`microsecond(${TS})`, 123_456],
    ["midnight_seconds(time('01:00:01'))", 3601],
    ['year(null)', null],
    ["year(time('10:00:00'))", rejected('42815', -171)],
    ['year()', rejected('42605', -170)],
  ]));

describe('EXTRACT', () =>
  expressionCases({}, [
    ["extract(year from date('2024-03-05'))", 2024],
    ["extract(second from timestamp('2024-03-05-14.07.09.5'))", '9.500000'],
    ["extract(epoch from timestamp('2024-03-05-14.07.09'))", 1_709_647_629n],
    ["extract(dow from date('2024-03-05'))", 3],
    ["extract(doy from date('2024-03-05'))", 65],
    ["extract(century from date('2099-12-31'))", 20],
    ["extract(millennium from date('1999-12-31'))", 1],
    ["extract(hour from time('14:07:09'))", 14],
    [`extract(milliseconds from ${TS})`, 9123],
    [`extract(microsecond from ${TS})`, 9_123_456],
    ["extract(year from time('14:07:09'))", rejected('42815')],
    ["extract(century from time('14:07:09'))", rejected('42815')],
  ]));

describe('adding and measuring', () =>
  expressionCases({}, [
    ["add_days(date('2024-03-05'), 3)", '2024-03-08'],
    ["add_hours(timestamp('2024-03-05-14.07.09'), 3)", '2024-03-05 17:07:09.000000'],
    ["add_years(date('2024-02-29'), 1)", '2025-02-28'],
    ["add_months('2008-02-29', 4)", '2008-06-30'],
    [`add_months(${TS}, -3)`, '2023-12-05 14:07:09.123456'],
    ["months_between(date('2024-03-15'), date('2024-01-01'))", '2.451612903225806'],
    ["months_between('2008-03-31', '2008-02-29')", '1.000000000000000'],
    ["months_between('2007-11-01-09.00.00', '2007-12-07-14.30.12.12345')", '-1.200945386592741'],
    [`timestampdiff(16, char(${TS} - timestamp('2024-01-01-00.00.00')))`, 64],
    [`timestampdiff_big(2, char(${TS} - timestamp('2024-01-01-00.00.00')))`, 5_580_429n],
    ["timestampdiff(64, '00000201000000.000000')", 2],
    ["timestampdiff(4, '-13000.000000')", -90],
    ["timestampdiff(1, '.500000')", 500_000],
    ["timestampdiff(1, '1000000.000000')", raises('22003')],
    ["timestampdiff(3, '1.0')", raises('42815')],
    ["days_between(date('2024-03-05'), date('2024-01-01'))", rejected('42704', -204)],
    [`date_trunc('MONTH', ${TS})`, rejected('42704', -204)],
  ]));

describe('periods', () =>
  expressionCases({}, [
    ["last_day(date('2024-02-05'))", '2024-02-29'],
    [`last_day(${TS})`, '2024-03-31 14:07:09.123456'],
    ["first_day('2024-02-05')", '2024-02-01'],
    ["next_day(date('2024-03-05'), 'MON')", '2024-03-11'],
    ["next_day(date('2024-03-05'), 'Tuesday')", '2024-03-12'],
    ["next_day(date('2024-03-05'), 'someday')", raises('42815')],
    ["round_timestamp(timestamp('2024-03-05-14.37.09'), 'HH')", '2024-03-05 15:00:00.000000'],
    ["trunc_timestamp(timestamp('2024-03-05-14.37.09'), 'MI')", '2024-03-05 14:37:00.000000'],
    ["round_timestamp(timestamp('2024-03-16-14.37.09'), 'MONTH')", '2024-04-01 00:00:00.000000'],
    ["round_timestamp(timestamp('2024-03-15-23.59.59'), 'MONTH')", '2024-03-01 00:00:00.000000'],
    ["round_timestamp(timestamp('2024-03-05-14.37.09'))", '2024-03-06 00:00:00.000000'],
    ["trunc_timestamp(timestamp('2024-03-07-14.37.09'), 'IW')", '2024-03-04 00:00:00.000000'],
    ["trunc_timestamp(timestamp('2024-08-07-14.37.09'), 'Q')", '2024-07-01 00:00:00.000000'],
    ["round_timestamp(date('2024-03-17'), 'MONTH')", '2024-04-01 00:00:00'],
    ["round_timestamp('2024-12-31-23.59.59.5', 'SS')", '2025-01-01 00:00:00.000000'],
    ["round(date('2024-02-15'), 'Q')", '2024-01-01'],
    ["round(date('2024-02-16'), 'Q')", '2024-04-01'],
    ["round(date('2024-07-01'), 'YEAR')", '2025-01-01'],
    ["round(date('1897-12-04'), 'CC')", '1901-01-01'],
    ["trunc(date('2000-12-31'), 'CC')", '1901-01-01'],
    ["trunc(date('2021-01-01'), 'IYYY')", '2019-12-30'],
    ["trunc(date('2024-03-07'), 'DAY')", '2024-03-03'],
    ["trunc(date('2000-06-21'), 'W')", '2000-06-15'],
    ["trunc(date('2000-05-05'), 'WW')", '2000-04-29'],
    ["round(time('14:37:09'), 'HH')", '15:00:00'],
    ["round(date('9999-07-01'), 'YYYY')", raises('22008')],
    ["trunc(date('2024-03-07'), 'fortnight')", raises('22007', -20447)],
  ]));

describe('Db2 LUW', () =>
  expressionCases({ dialect: 'luw' }, [
    ["days_between('2012-03-01', '2012-02-28')", 2],
    ["days_between('2013-09-11-23.59.59', '2013-09-01-23.59.59.1')", 9],
    ["hours_between('2013-09-01-00.00.00.5', '2013-09-01-02.00.00')", -1],
    ["seconds_between('2012-03-01-01.00.00', '2012-02-28-00.00.00')", 176_400n],
    ["weeks_between('2012-03-06', '2012-02-28')", 1],
    ["years_between('2013-02-28', '2012-02-29')", 0],
    ["ymd_between('2013-09-23-23.59.59', '2013-07-25-00.00.00')", 129],
    ["days_to_end_of_month('2024-02-05')", 24],
    ["this_week('2024-03-05')", '2024-03-03'],
    ["this_quarter('2024-03-05')", '2024-01-01'],
    ["next_month('2024-12-05')", '2025-01-01'],
    ["next_year('2024-03-05')", '2025-01-01'],
    [`date_trunc('month', ${TS})`, '2024-03-01 00:00:00.000000'],
    [`date_trunc('milliseconds', ${TS})`, '2024-03-05 14:07:09.123000'],
    ["date_trunc('decade', date('2024-03-05'))", '2020-01-01'],
    ["date_trunc('centuries', date('1999-02-14'))", '1900-01-01'],
    ["date_trunc('week', timestamp('2017-05-14 20:38:40'))", '2017-05-08 00:00:00.000000'],
    ["date_trunc('hour', date('2024-03-05'))", raises('22007')],
    ["date_trunc('year', time('14:07:09'))", raises('22007')],
    ["date('06-25-2008')", '2008-06-25'],
    ["to_date('2024-MAR-05', 'YYYY-MON-DD', 'CLDR 1.5:en_US', 1)", '2024-03-05 00:00:00.0'],
    ["date_trunc('hour', time('14:07:09'))", '14:00:00'],
    ["from_utc_timestamp('2024-07-01 12:00:00', 'Asia/Kolkata')", '2024-07-01 17:30:00.000000'],
    ["to_utc_timestamp('2024-03-10 03:00:00', 'America/Denver')", '2024-03-10 09:00:00.000000'],
    ["to_utc_timestamp('2024-03-10 01:59:00', 'America/Denver')", '2024-03-10 08:59:00.000000'],
    ["timezone('2024-01-01 00:00:00', 'UTC', 'America/New_York')", '2023-12-31 19:00:00.000000'],
    ["from_utc_timestamp('2024-07-01', 'Middle/Earth')", raises('42815')],
    [`date_part('day', ${TS})`, 5],
    [`date_part('fortnight', ${TS})`, rejected('42815')],
    ["year(time('10:00:00'))", rejected('42884', -440)],
  ]));

describe('VARCHAR_FORMAT', () =>
  expressionCases({}, [
    [`to_char(${TS}, 'DD.MM.YYYY HH:MI AM')`, '05.03.2024 02:07 PM'],
    [`varchar_format(${TS}, 'Day, Month DD, YYYY')`, 'Tuesday, March 05, 2024'],
    [
      `varchar_format(${TS}, 'DAY MONTH DY MON D DDD J Q W WW IW I IY IYYY RR CC')`,
      'TUESDAY MARCH TUE MAR 3 065 2460375 1 1 10 10 4 24 2024 24 21',
    ],
    [`varchar_format(${TS}, 'YYYY-MM-DD-HH24.MI.SS.NNNNNN')`, '2024-03-05-14.07.09.123456'],
    [`to_char(${TS}, 'yyyymmddhh24missff3 mon SSSSS')`, '20240305140709123 mar 50829'],
    ["to_char(date('2024-03-05'), 'HH12 A.M.')", '12 A.M.'],
    ["to_char('2024-03-05', 'DD/MM')", '05/03'],
    [`to_char(${TS})`, '2024-03-05 14:07:09'],
    [`to_char(${TS}, 'YYYY xx')`, raises('22007', -20447)],
  ]));

describe('TIMESTAMP_FORMAT', () =>
  expressionCases({}, [
    ["timestamp_format('2024-03-05 14:07:09', 'YYYY-MM-DD HH24:MI:SS')", '2024-03-05 14:07:09.000000'],
    ["to_date('05/03/2024', 'DD/MM/YYYY')", '2024-03-05 00:00:00.000000'],
    ["to_date('03-05-2024 02:07:09 PM', 'MM-DD-YYYY HH:MI:SS AM')", '2024-03-05 14:07:09.000000'],
    ["to_date('2024-065', 'YYYY-DDD')", '2024-03-05 00:00:00.000000'],
    ["to_date('Mar 5 2024', 'Mon DD YYYY')", '2024-03-05 00:00:00.000000'],
    ["to_date('2460375', 'J')", '2024-03-05 00:00:00.000000'],
    ["to_date(20240305, 'YYYYMMDD')", '2024-03-05 00:00:00.000000'],
    ["to_date('2024-3-5', 'YYYY/MM/DD HH24:MI:SS')", '2024-03-05 00:00:00.000000'],
    ["to_timestamp('2024-03-05 09.12', 'YYYY-MM-DD SS.FF6', 12)", '2024-03-05 00:00:09.120000000000'],
    ["to_date('bad', 'YYYY')", raises('22007', -20448)],
    ["to_date('2023-02-29', 'YYYY-MM-DD')", raises('22007', -20448)],
    ["to_date('2024-03-05 14', 'YYYY-MM-DD')", raises('22007', -20448)],
    ["to_date('2024 2024', 'YYYY RRRR')", raises('22007', -20447)],
    ["to_date('03 065', 'MM DDD')", raises('22007', -20447)],
  ]));
