import { describe, expect, test } from 'vitest';
import { errorsOf, expressionCases, load, raises, rejected, thrownBy } from '../support/program.js';

const NONE = 'cast(null as int)';

describe('choosing among values', () =>
  expressionCases({}, [
    [`coalesce(${NONE}, null, 3)`, 3],
    ['coalesce(1, 1.5)', '1.0'],
    ['coalesce(1, 1 / 0)', 1],
    ["coalesce(cast(null as date), '1/2/2026')", '2026-01-02'],
    [`ifnull(${NONE}, 2) + nvl(3, 4) + value(${NONE}, 5)`, 10],
    ["coalesce(1, date('2026-01-01'))", rejected('42815')],
    ['coalesce(1)', rejected('42605')],
    ['ifnull(1, 2, 3)', rejected('42605')],
    [`nvl2(${NONE}, 'some', 'none')`, 'none'],
    ["nvl2(0, 'some', 'none')", 'some'],
    ["nullif('a', 'a  ')", null],
    [`nullif(1, ${NONE})`, 1],
    ["decode(2, 1, 'one', 2, 'two', 'many')", 'two'],
    ["decode(3, 1, 'one', 2, 'two', 'many')", 'many'],
    ["decode(3, 1, 'one')", null],
    [`decode(${NONE}, 1, 'one', null, 'none')`, 'none'],
    [`decode(${NONE}, ${NONE}, 'none', 'some')`, 'none'],
    ['greatest(1, 5.5, 3)', '5.5'],
    ['min(4, 2, 3)', 2],
    ["max('a', 'A', '1')", '1'],
    [`greatest(${NONE}, 1)`, null],
    [`least(1, ${NONE}, 0)`, null],
    ["least(date('2024-01-02'), '2024-01-01')", '2024-01-01'],
  ]));

describe('RAISE_ERROR', () =>
  expressionCases({}, [
    ["case when 1 = 1 then 7 else raise_error('70001', 'no') end", 7],
    ["case when 1 = 0 then 7 else raise_error('70001', 'no') end", raises('70001', -438)],
    ["coalesce(cast(null as date), raise_error('70001', 'no'))", raises('70001')],
    ["'a' || raise_error('70001', 'no')", raises('70001')],
    ["upper(raise_error('70001', 'no'))", raises('70001')],
    ["year(raise_error('70001', 'no'))", raises('70001')],
    ["cast(raise_error('00000', 'no') as int)", raises('428B3')],
    ["cast(raise_error(null, 'no') as int)", raises('428B3')],
  ]));

test('RAISE_ERROR gives its message', async () => {
  const { f } = await load("CREATE FUNCTION f() RETURNS INT RETURN RAISE_ERROR('70001', 'Out of stock')");
  expect(thrownBy(f).message).toContain('Out of stock');
});

describe('distinct types', () =>
  expressionCases({ prelude: 'CREATE TYPE money AS DECIMAL(9,2)' }, [
    ['coalesce(cast(null as money), money(2))', '2.00'],
    ['greatest(money(1), money(2))', '2.00'],
    ['decimal(money(2))', '2.00'],
    ['integer(money(2))', rejected('42815')],
    ['abs(money(2))', rejected('42815')],
  ]));

describe('functions that need a server', () => {
  expressionCases({}, [['application_id()', rejected('0A000')]]);

  test('are typed for check', async () => {
    expect(await errorsOf('CREATE FUNCTION f() RETURNS INT RETURN IDENTITY_VAL_LOCAL()')).toEqual([]);
    const errors = await errorsOf('CREATE FUNCTION f() RETURNS INT RETURN DAYS(IDENTITY_VAL_LOCAL())');
    expect(errors).toMatchObject([{ sqlstate: '42815' }]);
  });
});

test('ARRAY_AGG collects values of a distinct type', async () => {
  const { p } = await load(`
    CREATE TYPE money AS DECIMAL(9,2);
    CREATE TYPE prices AS money ARRAY[];
    CREATE PROCEDURE p(OUT result prices) SET result = (SELECT ARRAY_AGG(money(n)) FROM (VALUES 1, 2) AS t(n))`);
  expect(p()).toEqual({ result: ['1.00', '2.00'] });
});

describe.each(['i', 'luw'])('a bare NULL where a built-in takes numbers and datetimes, on %s', (dialect) =>
  expressionCases({ dialect }, [
    ['round(null, 2) + 1', null],
    ['trunc(null) * 2', null],
    ["round(null, 'MM') + 1 day", null],
    ["to_char(null, 'YYYY')", null],
  ]),
);
