import { check } from 'sqlpl';
import { describe, expect, test } from 'vitest';
import { expressionCases, load, raises, rejected, thrownBy } from '../support/program.js';

describe('spellings', () =>
  expressionCases({}, [
    ["date('2010-04-24')", '2010-04-24'],
    ["date('2010-4-2  ')", '2010-04-02'],
    ["date('4/24/2010')", '2010-04-24'],
    ["date('24.04.2010')", '2010-04-24'],
    ["date('2024366')", '2024-12-31'],
    ["date('2010-04-24-14.07.09')", '2010-04-24'],
    ["date '0001-01-01'", '0001-01-01'],
    ["date('2000-02-29')", '2000-02-29'],
    ["date('1900-02-29')", raises('22007', -181)],
    ["date('2023366')", raises('22007', -181)],
    ["date('0000-01-01')", raises('22007', -181)],
    ["date('2010-04-24-25.00.00')", raises('22007', -181)],
    ["date('20100424')", raises('22007', -180)],
    ["date('04-24-2010')", raises('22007', -180)],
    ["date('04/24/10')", raises('22007', -180)],
    ["date('2010-0:-24')", raises('22007', -180)],
    ["date('')", raises('22007', -180)],
    ["time('14.07.09')", '14:07:09'],
    ["time('4:07')", '04:07:00'],
    ["time('24:00:00')", '24:00:00'],
    ["time('2:07 PM')", '14:07:00'],
    ["time('2 pm')", '14:00:00'],
    ["time('12:01 AM')", '00:01:00'],
    ["time('12:00 PM')", '12:00:00'],
    ["time('12:00 AM')", '24:00:00'],
    ["time('00:00 AM')", '00:00:00'],
    ["time('13:00 PM')", raises('22007', -181)],
    ["time('24:00:01')", raises('22007', -181)],
    ["time('10:60:00')", raises('22007', -181)],
    ["time('10:20.30')", raises('22007', -180)],
    ["timestamp('2010-4-24-4.07.09.5')", '2010-04-24 04:07:09.500000'],
    ["timestamp('2010-04-24T14:07:09')", '2010-04-24 14:07:09.000000'],
    ["timestamp('20240305140709')", '2024-03-05 14:07:09.000000'],
    ["timestamp('2010-04-24')", '2010-04-24 00:00:00.000000'],
    ["timestamp('2010-04-24-24.00.00')", '2010-04-24 24:00:00.000000'],
    ["timestamp('2010-04-24-14.07.09.123456789012', 12)", '2010-04-24 14:07:09.123456789012'],
    ["timestamp('2010-04-24-14.07.09.999', 0)", '2010-04-24 14:07:09'],
    ["timestamp('2010-04-24-24.00.00.1')", raises('22007', -181)],
    ["timestamp('2010-04-24 14:07:09.00000x')", raises('22007', -180)],
    ["timestamp('2010-04-24T14:07:09+02:00')", raises('22007', -180)],
    ["timestamp('2010-04-24', 13)", rejected('42815')],
  ]));

describe('casts', () =>
  expressionCases({}, [
    ["cast(timestamp('2010-04-24-14.07.09.5') as date)", '2010-04-24'],
    ["cast(timestamp('2010-04-24-24.00.00') as time)", '24:00:00'],
    ["cast(date('2010-04-24') as timestamp(3))", '2010-04-24 00:00:00.000'],
    ["cast(timestamp('2010-04-24-14.07.09.987654') as timestamp(2))", '2010-04-24 14:07:09.98'],
    ["timestamp(date('2010-04-24'))", '2010-04-24 00:00:00'],
    ["timestamp('2010-04-24', '14.07.09')", '2010-04-24 14:07:09.000000'],
    ["timestamp_iso(date('2024-03-05'))", '2024-03-05 00:00:00.000000'],
    ["time(date('2010-04-24'))", '00:00:00'],
    ['date(35)', '0001-02-04'],
    ['date(3652059)', '9999-12-31'],
    ['date(0)', raises('22008')],
    ['date(null)', null],
    ["timestamp('2010-04-24-24.00.00') < timestamp('2010-04-25-00.00.00')", true],
    ["date('2010-04-24') = '04/24/2010'", true],
    ["date('2010-04-24') < timestamp('2010-04-24-00.00.00.000001')", true],
    ['cast(20261105 as date)', rejected('42846', -461)],
    ["cast(time('10:20:30') as date)", rejected('42846')],
    ["cast(cast('abc' as clob(10)) as date)", rejected('42846', -461)],
  ]));

describe('text', () =>
  expressionCases({}, [
    ["char(date('2010-04-02'))", '2010-04-02'],
    ["char(date('2010-04-02'), usa)", '04/02/2010'],
    ["char(date('2010-04-02'), eur)", '02.04.2010'],
    ["char(time('14:07:09'))", '14.07.09'],
    ["char(time('14:07:09'), jis)", '14:07:09'],
    ["char(time('14:07:09'), usa)", '02:07 PM'],
    ["char(time('00:00:00'), usa)", '00:00 AM'],
    ["char(time('00:30:00'), usa)", '12:30 AM'],
    ["char(time('24:00:00'), usa)", '12:00 AM'],
    ["char(timestamp('2010-04-24 14:07:09'))", '2010-04-24-14.07.09.000000'],
    ["char(timestamp('2010-04-24 14:07:09', 0))", '2010-04-24-14.07.09'],
  ]));

describe('DATFMT *DMY and TIMFMT *HMS', () =>
  expressionCases({ clauses: "SET OPTION DATFMT = *DMY, DATSEP = '-', TIMFMT = *HMS, TIMSEP = ','" }, [
    ["char(date('2010-04-24'))", '24-04-10'],
    ["char(date('2010-04-24'), iso)", '2010-04-24'],
    ["date('31-12-39')", '2039-12-31'],
    ["date('1-1-40')", '1940-01-01'],
    ["date('30-02-10')", raises('22007')],
    ["char(date('2040-01-01'))", raises('22007')],
    ["char(time('14:07:09'))", '14,07,09'],
    ["time('14,07,09')", '14:07:09'],
  ]));

describe('DATFMT *JUL', () =>
  expressionCases({ clauses: 'SET OPTION DATFMT = *JUL' }, [
    ["char(date('1987-10-12'))", '87/285'],
    ["date('87/285')", '1987-10-12'],
  ]));

test('check warns of a constant that is no date', async () => {
  const content = "CREATE FUNCTION f() RETURNS DATE RETURN DATE('2010-02-30')";
  const { diagnostics } = await check([{ path: 'f.sql', content }]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'invalid-datetime-constant' }]);
});

describe('arguments', async () => {
  const { echo } = await load('CREATE PROCEDURE echo(INOUT d DATE, INOUT t TIME, INOUT ts TIMESTAMP(3)) BEGIN END');
  const nulls = { d: null, t: null, ts: null };

  test("take Db2's other spellings", () => {
    const result = echo({ d: '24.04.2010', t: '2:07 PM', ts: '2010-04-24T14:07:09.123456' });
    expect(result).toEqual({ d: '2010-04-24', t: '14:07:00', ts: '2010-04-24 14:07:09.123' });
  });

  test.each([
    [{ d: '2010-02-30' }, '22007'],
    [{ d: '2010-0４-24' }, '22007'],
    [{ d: new Date(0) }, '07006'],
    [{ t: 50_829 }, '07006'],
    [{ ts: '2010-02-30 14:07:09.123' }, '22007'],
    [{ ts: '2010-04-24 14:07:60.123' }, '22007'],
  ])('%o raises %s', (wrong, sqlstate) => {
    expect(thrownBy(() => echo({ ...nulls, ...wrong })).sqlstate).toBe(sqlstate);
  });
});
