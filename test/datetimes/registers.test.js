import { setClock, setUser } from 'sqlpl/runtime';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { expressionCases, loadBuild, rejected } from '../support/program.js';

afterEach(() => {
  setClock();
  setUser();
});

describe('with a stopped clock', () => {
  beforeEach(() => {
    setClock(Date.UTC(2024, 2, 5, 22, 37, 9, 120), { utcOffsetMinutes: 330 });
    setUser('ADA');
  });

  expressionCases({ schema: 'SHOP' }, [
    ['current date', '2024-03-06'],
    ['current_time', '04:07:09'],
    ['current timestamp', '2024-03-06 04:07:09.120000'],
    ['current timestamp(2)', '2024-03-06 04:07:09.12'],
    ['now()', '2024-03-06 04:07:09.120000'],
    ['curdate()', '2024-03-06'],
    ['current timezone', '53000'],
    ['current timestamp - current timezone', '2024-03-05 22:37:09.120000'],
    ["timestamp_iso(time('10:00:00'))", '2024-03-06 10:00:00.000000'],
    ["cast(time('10:00:00') as timestamp(0))", '2024-03-06 10:00:00'],
    ["to_char(current time, 'HH24MI')", '0407'],
    ["age('2000-03-07')", 231_130],
    ["to_date('15', 'DD')", '2024-03-15 00:00:00.000000'],
    ["to_date('99-01', 'YY-MM')", '2099-01-01 00:00:00.000000'],
    ["to_date('50-01', 'RR-MM')", '1950-01-01 00:00:00.000000'],
    ["to_date('49-01', 'RR-MM')", '2049-01-01 00:00:00.000000'],
    ['user || session_user || current user', 'ADAADAADA'],
    ['current schema', 'SHOP'],
    ['current path', '"QSYS","QSYS2","SYSPROC","SYSIBMADM","SHOP"'],
    ['current decfloat rounding mode', 'ROUND_HALF_EVEN'],
    ['current client_applname', ''],
    ['current timestamp(13)', rejected('42815')],
    ['current server', 'SQLPL'],
    ['current member', rejected('0A000')],
  ]);
});

test('the real clock is in UTC', async () => {
  const { moment } = await loadBuild('CREATE FUNCTION moment() RETURNS TIMESTAMP(3) RETURN CURRENT TIMESTAMP');
  const before = Date.now();
  const reading = Date.parse(`${moment().replace(' ', 'T')}Z`);
  expect(reading).toBeGreaterThanOrEqual(before);
  expect(reading).toBeLessThanOrEqual(Date.now());
});

test('setClock refuses what is no time', () => {
  expect(() => setClock('tomorrow')).toThrow('not written as a TIMESTAMP');
  expect(() => setClock(new Date(Number.NaN))).toThrow('outside the years');
  expect(() => setClock(0, { utcOffsetMinutes: 1.5 })).toThrow(RangeError);
});

describe.each([true, false])('each statement reads the clock once (optimize: %s)', (optimize) => {
  const NOW = 'SECOND(CURRENT TIME)';
  const ROWS = `SELECT SUM(${NOW} * n) FROM (VALUES 1, 10) AS t(n)`;
  test.each([
    [`SET a = ${NOW}; SET b = ${NOW};`, 1, 2],
    [`SET a = ${NOW}, b = ${NOW};`, 1, 1],
    [`SET a = (${ROWS}); SET b = ${NOW};`, 11, 2],
    [`IF ${NOW} = ${NOW} THEN SET a = ${NOW}; END IF;`, 2, null],
    [`WHILE ${NOW} + ${NOW} < 6 DO SET a = 0; END WHILE; SET b = ${NOW};`, 0, 4],
    [`BEGIN DECLARE c CURSOR FOR ${ROWS}; SET a = ${NOW}; OPEN c; FETCH c INTO b; END;`, 1, 22],
    [
      `BEGIN DECLARE SQLCODE INT; SELECT 1 INTO a FROM (VALUES 1) t WHERE 1 = 0; SET a = SQLCODE, b = ${NOW} + ${NOW}; END;`,
      100,
      2,
    ],
  ])('%s', async (body, a, b) => {
    const { p } = await loadBuild(`CREATE PROCEDURE p(OUT a INT, OUT b INT) BEGIN ${body} END`, { optimize });
    let ticks = 0;
    setClock(() => ++ticks * 1000);
    expect(p()).toMatchObject({ a, b });
  });
});
