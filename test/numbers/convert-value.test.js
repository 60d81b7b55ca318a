import { expect, test } from 'vitest';
import { dialects } from '../../compiler/dialect.js';
import { convertValue } from '../../runtime/convert-value.js';
import { acceptDecfloat } from '../../runtime/index.js';

const [INTEGER, BIGINT, DOUBLE, DATE, BOOLEAN] = ['integer', 'bigint', 'double', 'date', 'boolean'].map((kind) => ({
  kind,
}));
const DECFLOAT = { kind: 'decfloat', precision: 34 };
const dec = (precision, scale) => ({ kind: 'decimal', precision, scale });
const char = (length) => ({ kind: 'string', form: 'fixed', length, units: 'codeunits16', graphic: false });

test.each([
  [1259, dec(5, 3), dec(5, 1), 12],
  [-50, dec(5, 2), INTEGER, 0],
  [2n ** 60n, BIGINT, dec(31, 2), 2n ** 60n * 100n],
  [2 ** 60, DOUBLE, BIGINT, 2n ** 60n],
  [0.29, DOUBLE, dec(5, 2), 29],
  [125, dec(5, 2), DOUBLE, 1.25],
  [acceptDecfloat('1.5', DECFLOAT), DECFLOAT, INTEGER, 1],
  [' 12 ', char(4), INTEGER, 12],
  [50, dec(5, 2), char(4), '.50 '],
  [1, DATE, char(10), '0001-01-01'],
  ['0001-01-02', char(10), DATE, 2],
  [1, DATE, { kind: 'timestamp', precision: 1 }, '0001-01-01 00:00:00.0'],
  [0, INTEGER, BOOLEAN, false],
])('assigns %o of %j to %j', (held, from, to, expected) => {
  expect(convertValue(held, from, to, dialects.i)).toBe(expected);
});

test.each([
  ['i', '1E2  '],
  ['luw', '1.0E2'],
])('writes a DOUBLE as %s does', (name, expected) => {
  expect(convertValue(100, DOUBLE, char(5), dialects[name])).toBe(expected);
});

test.each([
  [1000, INTEGER, dec(3, 0), '22003'],
  [1000, INTEGER, char(3), '22001'],
  ['x', char(1), INTEGER, '22018'],
  [1, DATE, INTEGER, '42806'],
])('refuses %o of %j for %j', (held, from, to, sqlstate) => {
  expect(() => convertValue(held, from, to, dialects.i)).toThrow(expect.objectContaining({ sqlstate }));
});
