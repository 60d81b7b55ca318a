import { expect, test } from 'vitest';
import { publicKeys } from '../../compiler/emit/public-names.js';
import { load } from '../support/program.js';

const named = (spelling) => ({ name: spelling.toUpperCase(), spelling });

test.each([
  [
    ['getWeekends', 'GetIt', 'UNIT_PRICE', 'unit_price2', 'Mixed_Case'],
    'getWeekends GetIt unitPrice unitPrice2 mixedCase',
  ],
  [['bin#no', 'Unit Price', 'a-b', 'AMT$', 'GRÖSSE', '単価'], 'binNo unitPrice aB amt$ grösse 単価'],
  [['__proto__', '1st', '#', 'class', 'then'], 'proto _1st unnamed class then'],
  [['id', 'ID', '', 'id_2', 'id#'], 'id id_2 column3 id2 id_3'],
])('the keys of %j are %s', (spellings, keys) => {
  expect(publicKeys(spellings.map(named)).join(' ')).toBe(keys);
});

test.each([
  [['"DELETE"()', '"THEN"()', '"default"()', '"__proto__"()'], 'delete_ then_ default_ proto'],
  [
    ['area()', 'area(r INT)', 'area(w DECIMAL(5), h CHAR(1))', 'other(r INT)'],
    'area area_integer area_decimal_char other',
  ],
  [['total()', 'sales.total()', 'sales.alone()'], 'total total_sales alone'],
  [['hr.total()', 'sales.total(n INT)', 'sales.total(n DATE)'], 'total_hr total_sales_integer total_sales_date'],
  [['a_b()', 'aB()'], 'aB_2 aB'],
])('the functions %j are exported as %s, in any order of definition', async (heads, names) => {
  const definitions = heads.map((head, index) => `CREATE FUNCTION ${head} RETURNS INT RETURN ${index};`);
  for (const sql of [definitions, definitions.toReversed()]) {
    const exports = await load(sql.join('\n'));
    const results = names.split(' ').map((name) => exports[name]({ r: null, w: null, h: null, n: null }));
    expect(results).toEqual([...heads.keys()]);
  }
});

test('a procedure, a function and a module can share a name', async () => {
  const exports = await load(`CREATE MODULE stack;
    ALTER MODULE stack PUBLISH FUNCTION is_empty() RETURNS INT RETURN 1;
    CREATE FUNCTION stack() RETURNS INT RETURN 2;
    CREATE PROCEDURE stack(OUT n INT) SET n = 3;`);
  expect([exports.stack.isEmpty(), exports.stack_function(), exports.stack_procedure()]).toEqual([1, 2, { n: 3 }]);
});

test("an OUT parameter gives way to the result's own keys", async () => {
  const { p } = await load('CREATE PROCEDURE p(OUT return_status INT) BEGIN SET return_status = 1; RETURN 2; END');
  expect(p()).toEqual({ returnStatus_: 1, returnStatus: 2 });
});
