import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const TYPES = ['smallint', 'int', 'bigint', 'dec(5,2)', 'dec(31,4)', 'real', 'double', 'decfloat(16)', 'boolean'];
const echoes = await load(
  TYPES.map((type, index) => `create function echo${index}(x ${type}) returns ${type} return x;`).join('\n'),
);
const echo = (type, x) => echoes[`echo${TYPES.indexOf(type)}`]({ x });

test.each([
  ['smallint', -32768, -32768],
  ['int', -0, 0],
  ['int', -1.9, -1],
  ['int', ' 12 ', 12],
  ['int', 12n, 12],
  ['bigint', 12, 12n],
  ['bigint', -(2n ** 63n), -(2n ** 63n)],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['dec(5,2)', '0.5', '0.50'],
  ['dec(5,2)', '-.05', '-0.05'],
  ['dec(5,2)', '-0', '0.00'],
  ['dec(5,2)', '999.999', '999.99'],
  ['dec(5,2)', '+1e2', '100.00'],
  ['dec(5,2)', 0.29, '0.29'],
  ['dec(5,2)', 0.1 + 0.2, '0.30'],
  ['dec(5,2)', 1.999, '1.99'],
  ['dec(5,2)', 7n, '7.00'],
  ['dec(5,2)', new Decimal('-1.5'), '-1.50'],
  ['dec(31,4)', '900719925474.0993', '900719925474.0993'],
  ['dec(31,4)', 1e21, '1000000000000000000000.0000'],
  ['real', 0.1, Math.fround(0.1)],
  ['double', '1.5', 1.5],
  ['decfloat(16)', '1.50', '1.50'],
  ['decfloat(16)', 0.1, '0.1'],
  ['decfloat(16)', Number.NEGATIVE_INFINITY, '-INFINITY'],
  ['boolean', 'no', false],
])('%s takes %o', (type, value, expected) => {
  expect(echo(type, value)).toBe(expected);
});

test.each([
  ['smallint', 32768, '22003'],
  ['int', 2 ** 31, '22003'],
  ['int', 'twelve', '22018'],
  ['int', Number.NaN, '22018'],
  ['int', true, '07006'],
  ['bigint', 2n ** 63n, '22003'],
  ['bigint', 2 ** 53, '07006'],
  ['dec(5,2)', '1000', '22003'],
  ['dec(5,2)', -1000, '22003'],
  ...['', '-', '.', '-.', '1.2.3', '1,5'].map((text) => ['dec(5,2)', text, '22018']),
  ['dec(5,2)', {}, '07006'],
  ['real', 1e39, '22003'],
  ['double', Number.POSITIVE_INFINITY, '22018'],
  ['decfloat(16)', '1e999', '22003'],
  ['boolean', [], '07006'],
])('%s refuses %o', (type, value, sqlstate) => {
  expect(() => echo(type, value)).toThrow(expect.objectContaining({ sqlstate }));
});
