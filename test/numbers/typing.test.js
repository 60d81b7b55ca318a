import { describe, expect, test } from 'vitest';
import { errorsOf, expressionCases, generate, load, raises, rejected } from '../support/program.js';

describe('DECRESULT', () => {
  expressionCases({ clauses: 'set option decresult = (63, 10, 0)' }, [
    ['2.0 / 3', '0.6666666666'],
    ['1.000001 * 1.000001', '1.0000020000'],
    [`${'9'.repeat(31)} + 1`, `1${'0'.repeat(31)}`],
  ]);
  expressionCases({ clauses: 'set option decresult = (31, 31, 4)' }, [
    ['cast(1 as dec(31,2)) / cast(3 as dec(31,5))', '0.3333'],
    [`${'9'.repeat(31)} + 1`, raises('22003')],
  ]);
});

describe('DECMPT', () => {
  expressionCases({ clauses: 'set option decmpt = *comma' }, [
    ['varchar(1.50)', '1,50'],
    ["cast('1,5' as double)", 1.5],
  ]);
});

describe('distinct types', () => {
  const prelude = `
    create type money as dec(9,2) with comparisons;
    create type weight as dec(9,2) with comparisons;
    create type tally as int with weak type rules;`;
  expressionCases({ dialect: 'luw', prelude }, [
    ['case when money(1.50) < money(2.00) then 1 end', 1],
    ['cast(money(1.50) as dec(9,2)) * 2', '3.00'],
    ['decimal(money(12.50)) + 1', '13.50'],
    ['coalesce(null, money(1.50))', '1.50'],
    ['cast(2 as tally) * 1.5', '3.0'],
    ['money(1.50) + 1', rejected('42819')],
    ['case when money(1.50) = 1.50 then 1 end', rejected('42818')],
    ['case when money(1.50) = weight(1.50) then 1 end', rejected('42818')],
  ]);
});

describe('assignment', () => {
  const types = `
    create type ints as int array[5]; create type few as int array[2];
    create type narrow as row (n int, s varchar(3)); create type wide as row (n dec(12,1), s char(4));
    create type triple as row (a int, b int, c int);
    create type money as dec(9,2) with comparisons; create type weight as dec(9,2) with comparisons;`;
  const copy = (from, to, value = 'x') => `${types} create procedure copy(in x ${from}, out y ${to}) set y = ${value};`;
  const luw = { dialect: 'luw' };

  test.each([
    ['date', 'int'],
    ['ints', 'few'],
    ['ints', 'int'],
    ['narrow', 'triple'],
    ['money', 'weight'],
  ])('%s cannot be assigned to %s', async (from, to) => {
    expect(await errorsOf(copy(from, to), luw)).toMatchObject([{ sqlstate: '42821' }]);
  });

  test('CAST of XML is valid', async () => {
    expect(await errorsOf(copy('xml', 'int', 'cast(x as int)'), luw)).toEqual([]);
  });

  test('a row is converted field by field, and a null row stays null', async () => {
    const routines = await load(copy('narrow', 'wide'), luw);
    expect(routines.copy({ x: { n: 1, s: 'a' } }).y).toEqual({ n: '1.0', s: 'a   ' });
    expect(routines.copy({ x: null }).y).toBeNull();
  });

  test('a cast to a smaller array type checks the cardinality', async () => {
    const routines = await load(copy('ints', 'few', 'cast(x as few)'), luw);
    expect(routines.copy({ x: [1, 2] }).y).toEqual([1, 2]);
    expect(() => routines.copy({ x: [1, 2, 3] })).toThrow(expect.objectContaining({ sqlstate: '2202F' }));
  });

  test.each([
    ['i', '32768', -304],
    ['i', 'smallint(32768)', -802],
    ['i', "'x'", -420],
    ['i', '1, narrow = 1e400', -304],
    ['luw', '32768', -413],
    ['luw', '1 / 0', -801],
    ['luw', 'case when decfloat(1) / 0 > 0 then 1 end', 364],
  ])('on %s a handler sees SET n = %s as %i', async (dialect, value, code) => {
    const { attempt } = await load(
      `create procedure attempt(out code int) begin
         declare sqlcode int; declare n smallint; declare narrow decfloat(16);
         declare exit handler for sqlexception, sqlwarning set code = sqlcode;
         set n = ${value};
       end`,
      { dialect },
    );
    expect(attempt().code).toBe(code);
  });
});

test('constants are converted at compile time', async () => {
  const files = await generate(
    `create procedure rate(in d dec(9,2), out r dec(9,2), out f double)
       if d > 1.5 then set r = '2.5', f = -0.25; end if`,
    { optimize: false },
  );
  expect(files['index.js']).toMatch(/> 150\b/);
  expect(files['index.js']).not.toMatch(/textToExact|exactToDouble|checkDecimal/);
});
