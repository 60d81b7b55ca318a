// Generated code against decimal.js, with values on both sides of the largest safe integer.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const Wide = Decimal.clone({ precision: 200, rounding: Decimal.ROUND_DOWN });

const integer = (sql, bits) => ({ sql, scale: 0, min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
const [SMALLINT, INTEGER, BIGINT] = [integer('smallint', 16n), integer('int', 32n), integer('bigint', 64n)];

function dec(precision, scale) {
  const max = 10n ** BigInt(precision) - 1n;
  return { sql: `dec(${precision},${scale})`, scale, min: -max, max };
}

const EDGES = [0n, 2n ** 31n, 94906266n, 2n ** 53n, 2n ** 63n, ...[2n, 13n, 15n, 16n].map((power) => 10n ** power)];

function valuesOf({ min, max, scale }) {
  const nearEdge = fc
    .tuple(fc.constantFrom(...EDGES, max), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([edge, offset, sign]) => (edge + offset) * sign);
  const ofAnyLength = fc.tuple(fc.bigInt(min, max), fc.nat(`${max}`.length)).map(([n, cut]) => n / 10n ** BigInt(cut));
  return fc
    .oneof(nearEdge, ofAnyLength)
    .filter((held) => held >= min && held <= max)
    .map((held) => new Wide(`${held}e-${scale}`).toFixed(scale));
}

/** What Db2 gives for a true result: cut to the scale of its type, or an SQLSTATE. */
function fitted(result, { min, max, scale }) {
  if (!result.isFinite()) return '22012';
  const held = BigInt(result.times(`1e${scale}`).toFixed(0));
  return held < min || held > max ? '22003' : new Wide(`${held}e-${scale}`).toFixed(scale);
}

function outcomeOf(call) {
  try {
    return call().trim();
  } catch (error) {
    return error.sqlstate ?? error;
  }
}

const ORACLES = {
  'a + b': (a, b) => a.plus(b),
  'a - b': (a, b) => a.minus(b),
  'a * b': (a, b) => a.times(b),
  'a / b': (a, b) => a.dividedBy(b),
  'mod(a, b)': (a, b) => a.mod(b),
  'multiply_alt(a, b)': (a, b) => a.times(b),
  '-a': (a) => a.negated(),
  'abs(a)': (a) => a.abs(),
  'floor(a)': (a) => a.floor(),
  'ceiling(a)': (a) => a.ceil(),
  'round(a, 1)': (a) => a.toDecimalPlaces(1, Decimal.ROUND_HALF_UP),
  'round(a, -2)': (a) => a.toNearest(100, Decimal.ROUND_HALF_UP),
  'truncate(a, 1)': (a) => a.toDecimalPlaces(1),
  'bigint(a)': (a) => a,
  'dec(a, 17, 4)': (a) => a,
  'dec(varchar(a), 17, 4)': (a) => a,
  'case when a < b then -1 when a = b then 0 else 1 end': (a, b) => new Wide(a.comparedTo(b)),
};

const OPERATORS = ['a + b', 'a - b', 'a * b', 'a / b', 'mod(a, b)'];
const operators = (a, b, results) => results.map((result, index) => [OPERATORS[index], a, b, result]);

// The result types are worked out from the manual's formulas, not taken from the compiler.
const CASES = [
  ...operators(SMALLINT, SMALLINT, Array(5).fill(INTEGER)),
  ...operators(INTEGER, INTEGER, Array(5).fill(INTEGER)),
  ...operators(BIGINT, INTEGER, Array(5).fill(BIGINT)),
  ...operators(BIGINT, BIGINT, Array(5).fill(BIGINT)),
  ...operators(dec(9, 2), dec(7, 4), [dec(12, 4), dec(12, 4), dec(16, 6), dec(31, 20), dec(7, 4)]),
  ...operators(dec(16, 2), INTEGER, [dec(17, 2), dec(17, 2), dec(27, 2), dec(31, 17), dec(16, 2)]),
  ...operators(BIGINT, dec(15, 5), [dec(25, 5), dec(25, 5), dec(31, 5), dec(31, 7), dec(15, 5)]),
  ...operators(dec(31, 20), dec(31, 15), [dec(31, 20), dec(31, 20), dec(31, 31), dec(31, 5), dec(31, 20)]),
  ...operators(dec(63, 10), dec(18, 3), [dec(63, 10), dec(63, 10), dec(63, 13), dec(63, 7), dec(25, 10)]),
  ['multiply_alt(a, b)', dec(26, 23), dec(10, 1), dec(31, 19)],
  ['multiply_alt(a, b)', dec(31, 3), dec(15, 8), dec(31, 3)],
  ...['-a', 'abs(a)', 'round(a, -2)'].map((expression) => [expression, BIGINT, INTEGER, BIGINT]),
  ...Object.entries({
    '-a': dec(22, 3),
    'abs(a)': dec(22, 3),
    'floor(a)': dec(22, 0),
    'ceiling(a)': dec(22, 0),
    'round(a, 1)': dec(23, 3),
    'round(a, -2)': dec(23, 3),
    'truncate(a, 1)': dec(22, 3),
    'bigint(a)': BIGINT,
    'dec(a, 17, 4)': dec(17, 4),
    'dec(varchar(a), 17, 4)': dec(17, 4),
    'case when a < b then -1 when a = b then 0 else 1 end': INTEGER,
  }).map(([expression, result]) => [expression, dec(22, 3), dec(17, 2), result]),
];

// The result goes out as text, so that its own scale shows.
const functions = await load(
  CASES.map(
    ([expression, a, b], index) =>
      `create function f${index}(a ${a.sql}, b ${b.sql}) returns varchar(70) return char(${expression});`,
  ).join('\n'),
);

test.each(CASES.map(([expression, a, b, result], index) => ({ expression, a, b, result, index })))(
  '$expression of $a.sql and $b.sql',
  ({ expression, a, b, result, index }) => {
    const property = fc.property(valuesOf(a), valuesOf(b), (left, right) => {
      const expected = fitted(ORACLES[expression](new Wide(left), new Wide(right)), result);
      const actual = outcomeOf(() => functions[`f${index}`]({ a: left, b: right }));
      expect(actual).toBe(expected.replace(/^(-?)0\./, '$1.'));
    });
    fc.assert(property, { seed: 20240229, numRuns: 300 });
  },
);

test('a DECIMAL argument comes back as decimal.js cuts it', async () => {
  const { echo } = await load('create function echo(x dec(17,2)) returns dec(17,2) return x');
  const doubles = fc.double({ min: -9e14, max: 9e14, noNaN: true });
  const property = fc.property(fc.oneof(valuesOf(dec(17, 2)), valuesOf(dec(18, 3)).map(Number), doubles), (x) => {
    expect(outcomeOf(() => echo({ x }))).toBe(fitted(new Wide(x), dec(17, 2)));
  });
  fc.assert(property, { seed: 20240229, numRuns: 3000 });
});
