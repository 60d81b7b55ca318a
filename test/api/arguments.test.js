import Decimal from 'decimal.js';
import { SqlError } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const TYPES = `CREATE TYPE ints AS INT ARRAY[3]; CREATE TYPE dates AS DATE ARRAY[];
  CREATE TYPE line AS ROW (sku VARCHAR(3), unit_price DECIMAL(5,2)); CREATE TYPE lines AS line ARRAY[];
  CREATE TYPE stock AS INT ARRAY[VARCHAR(3)];`;

async function echo(type, value) {
  const { same } = await load(`${TYPES} CREATE PROCEDURE same(IN given ${type}, OUT r ${type}) SET r = given;`);
  return same({ given: value }).r;
}

test.each([
  ['INT', -0, 0],
  ['BIGINT', 7, 7n],
  ['DECIMAL(5,2)', 0.5, '0.50'],
  ['DECIMAL(5,2)', 12n, '12.00'],
  ['DECIMAL(5,2)', new Decimal('1.239'), '1.23'],
  ['DECFLOAT', '1.50', '1.50'],
  ['CHAR(3)', 'a', 'a  '],
  ['VARBINARY(3)', Buffer.from([1, 255]), new Uint8Array([1, 255])],
  ['DATE', '04/24/2010', '2010-04-24'],
  ['TIME', '14.07.09', '14:07:09'],
  ['TIMESTAMP(3)', '2010-04-24T14:07:09', '2010-04-24 14:07:09.000'],
  ['ints', new Int16Array([1, 2]), [1, 2]],
  ['ints', Object.freeze([1, null]), [1, null]],
  ['dates', null, null],
  ['lines', [{ sku: 'a', unitPrice: 1 }, null], [{ sku: 'a', unitPrice: '1.00' }, null]],
  ['stock', new Map([['a', 1]]), new Map([['a', 1]])],
])('%s takes %o', async (type, value, result) => {
  expect(await echo(type, value)).toEqual(result);
});

const withHole = Object.assign([], { 0: 1, 2: 3 });

test.each([
  ['INT', 'seven', '22018', 'given:'],
  ['INT', '', '22018', 'given:'],
  ['INT', undefined, '07001', 'given is missing'],
  ['INT', 2 ** 31, '22003', 'given:'],
  ['INT', Number.NaN, '22018', 'given:'],
  ['INT', {}, '07006', 'given:'],
  ['INT', Symbol('n'), '07006', 'given:'],
  ['BIGINT', 2 ** 53 + 2, '07006', 'given:'],
  ['DECIMAL(5,2)', 1000, '22003', 'given:'],
  ['DOUBLE', Number.POSITIVE_INFINITY, '22018', 'given:'],
  ['VARCHAR(3)', 'four', '22001', 'given:'],
  ['DATE', new Date(0), '07006', 'given:'],
  ['ints', 'abc', '07006', 'given:'],
  ['ints', withHole, '07006', 'given[1] (element 2)'],
  ['ints', [1, 2, 3, 4], '2202F', 'given:'],
  ['dates', ['2010-02-28', '2010-02-30'], '22007', 'given[1] (element 2)'],
  ['dates', new Array(2 ** 31 - 1), '57011', 'given:'],
  ['lines', [{ sku: 'a' }], '07006', 'given[0].unitPrice'],
  ['stock', { a: 1 }, '07006', 'given:'],
  ['stock', new Map([['a', 'x']]), '22018', "given['a']:"],
])('%s refuses wrong value %#', async (type, value, sqlstate, place) => {
  const error = await echo(type, value).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SqlError);
  expect(error).toMatchObject({ sqlstate, message: expect.stringContaining(place), routine: 'APP.SAME' });
});

test.each([
  ['INT', 1, 1.5, 1],
  ['SMALLINT', -32768, '7', 7],
  ['DOUBLE', 0.5, -0, 0],
  ['CHAR(2)', 'ab', 'a', 'a '],
  ['VARCHAR(2) CCSID 1208', 'ab', 'é ', 'é'],
  ['BOOLEAN', true, 0, false],
])('one %s that needs converting is found anywhere in an array', async (type, plain, odd, converted) => {
  const { same } = await load(`CREATE TYPE list AS ${type} ARRAY[];
    CREATE PROCEDURE same(IN given list, OUT r list) SET r = given;`);
  const items = Array(19).fill(plain);
  for (const at of items.keys()) expect(same({ given: items.with(at, odd) }).r).toEqual(items.with(at, converted));
});

test('a default fills an omitted argument, but not a misspelt or positional one', async () => {
  const { f } = await load(`CREATE FUNCTION f(unit_price INT DEFAULT 1, constructor INT DEFAULT 10) RETURNS INT
    RETURN unit_price + constructor`);
  expect([f(), f({ unitPrice: undefined }), f({ unitPrice: 2, constructor: 20 }), f({ unitPrice: null })]).toEqual([
    11,
    11,
    22,
    null,
  ]);
  expect(() => f({ unit_price: 2 })).toThrow(/spelt unitPrice/);
  expect(() => f(2)).toThrow(/one object of named arguments/);
});

test("a routine that changes its array leaves the caller's alone, and shares none with it", async () => {
  const { p } = await load(
    `${TYPES} CREATE PROCEDURE p(INOUT a ints, IN b ints, OUT c ints) BEGIN SET a[1] = 9; SET c = b; END;`,
  );
  const args = { a: [1], b: [2] };
  const result = p(args);
  expect([args, result]).toEqual([
    { a: [1], b: [2] },
    { a: [9], c: [2] },
  ]);
  expect(result.c).not.toBe(args.b);
});
