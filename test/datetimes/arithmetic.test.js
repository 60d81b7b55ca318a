import { describe, expect, test } from 'vitest';
import { expressionCases, load, raises, rejected } from '../support/program.js';

describe('labelled durations', () =>
  expressionCases({}, [
    ["date('2024-03-31') - 1 month", '2024-02-29'],
    ["date('2024-02-29') + 1 year", '2025-02-28'],
    ["date('2024-01-31') + 1 month + 1 month", '2024-03-29'],
    ["date('2024-01-15') + 2.7 days", '2024-01-17'],
    ["date('2024-01-15') - 2.7 days", '2024-01-13'],
    ["3 days + date('2024-01-15')", '2024-01-18'],
    ["date('2024-01-15') + cast(null as int) days", null],
    ["date('9999-12-31') + 1 day", raises('22008', -183)],
    ["date('0001-01-01') - 1 month", raises('22008', -183)],
    ["date('2024-01-01') + 999999999999999 years", raises('22008')],
    ["time('23:59:59') + 2 seconds", '00:00:01'],
    ["time('00:00:00') - 1 hour", '23:00:00'],
    ["time('24:00:00') + 0 seconds", '00:00:00'],
    ["time('00:00:00') + 999999999999999 hours", '15:00:00'],
    ["timestamp('2024-01-01-00.00.00') + 3 microseconds - 1 second", '2023-12-31 23:59:59.000003'],
    ["timestamp('2024-01-01-10.00.00') - 1 day - 0.5 seconds", '2023-12-31 09:59:59.500000'],
    ["timestamp('2024-01-01-10.00.00') + 1.5 hours", '2024-01-01 11:00:00.000000'],
    ["timestamp('2024-01-01-10.00.00') + 1.5e0 seconds", '2024-01-01 10:00:01.500000'],
    ["timestamp('2024-01-01', 12) + 86400.000000000001 seconds", '2024-01-02 00:00:00.000000000001'],
    ["timestamp('9999-12-31-23.59.59.999999') + 1 microsecond", raises('22008')],
    ["date('2024-01-01') + 1 second", rejected('42816', -187)],
    ["time('10:00:00') + 1 day", rejected('42816', -187)],
    ["time('10:00:00') + 1 microsecond", rejected('42816', -187)],
    ['1 + 1 day', rejected('42816', -182)],
  ]));

describe('decimal durations', () =>
  expressionCases({}, [
    ["date('2024-03-01') + cast(10203 as dec(8,0))", '2025-05-04'],
    ["cast(10203 as dec(8,0)) + date('2024-03-01')", '2025-05-04'],
    ["date('2024-03-01') - cast(101 as dec(8,0))", '2024-01-29'],
    ["date('2024-03-01') + cast(-101 as dec(8,0))", '2024-01-29'],
    ["time('10:00:00') + cast(10203 as dec(6,0))", '11:02:03'],
    ["timestamp('2024-01-01-23.00.00') + cast(20000 as dec(6,0))", '2024-01-02 01:00:00.000000'],
    ["timestamp('2024-01-01-00.00.00') + cast(10203040506.7 as dec(20,6))", '2025-03-04 04:05:06.700000'],
    ["date('2024-03-01') + 1", rejected('42816', -182)],
    ["date('2024-03-01') - 101", rejected('42816', -182)],
    ["date('2024-03-01') + cast(1 as dec(6,0))", rejected('42816', -182)],
    ["date('2024-03-01') + date('2024-03-01')", rejected('42816', -182)],
  ]));

describe('plain numbers on Db2 LUW', () =>
  expressionCases({ dialect: 'luw' }, [
    ["date('2024-03-01') - 1", '2024-02-29'],
    ["time('10:00:00') + 61", '10:01:01'],
    ["date('2024-01-01') + 1 second", rejected('42816', -182)],
  ]));

describe('differences', () =>
  expressionCases({}, [
    ["date('2024-03-01') - date('2023-01-31')", '10101'],
    ["date('2024-01-31') - date('2024-03-01')", '-101'],
    ["date('2000-03-15') - '12/31/1999'", '215'],
    ["'2000-03-15' - date('1999-12-31')", '215'],
    ["time('10:30:15') - time('08:45:50')", '14425'],
    ["time('08:00:00') - time('09:30:01')", '-13001'],
    ["timestamp('2024-03-01-10.30.15.000005') - timestamp('2023-01-31-12.00.00.000010')", '10100223014.999995'],
    ["timestamp('2024-01-02-01.00.00', 0) - date('2024-01-01')", '1010000'],
    ["year(date('2024-03-01') - date('2021-01-31'))", 3],
    ["month(date('2021-01-31') - date('2024-03-01'))", -1],
    ["day(timestamp('2024-03-05-10.30.15') - timestamp('2024-03-01-00.00.00'))", 4],
    ["minute(time('10:30:15') - time('08:45:50'))", 44],
    ["microsecond(timestamp('2024-03-01-10.30.15.25') - timestamp('2024-03-01-00.00.00'))", 250_000],
    ["date('2024-03-01') - time('10:00:00')", rejected('42816')],
  ]));

test('an adjusted day raises the warning 01506', async () => {
  const { later } = await load(`
    CREATE PROCEDURE later(INOUT d DATE, OUT adjusted INT) BEGIN
      DECLARE CONTINUE HANDLER FOR SQLSTATE '01506' SET adjusted = 1;
      SET d = d + 1 MONTH;
    END`);
  expect(later({ d: '2023-01-31' })).toMatchObject({ d: '2023-02-28', adjusted: 1 });
  expect(later({ d: '2023-01-28' })).toMatchObject({ d: '2023-02-28', adjusted: null });
});
