// The plain build computes every place that Db2 does, and test/numbers holds it against decimal.js.
import fc from 'fast-check';
import { SqlError } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const one = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const text = fc.constant;

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    one('a', 'a', 'b', 'n', '0.005', '1.50', '-2', '0.00', '100'),
    joined(
      one('a', 'b', 'n * 1.0', '(a * b)'),
      text(' / '),
      one('n', 'b', '3', '12', '100', '8', '0.25', '-5', '1000.0'),
    ),
    joined(text('('), tie('value'), one(' + ', ' - ', ' * '), tie('value'), text(')')),
    joined(
      one('(a - ', '(b + '),
      one('a * b', 'a', '0.01'),
      text(' / '),
      one('12', '-7', '0.3'),
      one(')', ' - 1)', ' + a)'),
    ),
    joined(one('ROUND(', 'ROUND(', 'TRUNCATE('), tie('value'), one(', 0)', ', 2)', ', 3)', ', -1)')),
    joined(text('DECIMAL('), tie('value'), one(', 7, 1)', ', 20, 6)')),
  ),
}));

const procedure = ([assigned, left, operator, right], position) => `
  CREATE PROCEDURE p${position}(IN a DECIMAL(9,2), IN b DECIMAL(5,3), IN n INT, OUT r DECIMAL(9,2), OUT holds INT)
  BEGIN IF ${left} ${operator} ${right} THEN SET holds = 1; END IF; SET r = ${assigned}; END@`;

const inputs = fc.record({
  a: fc.oneof(
    fc.integer({ min: -400, max: 400 }).map((cents) => (cents / 100).toFixed(2)),
    one('9999999.99', '-0.06', null),
  ),
  b: fc.oneof(
    fc.integer({ min: -3000, max: 3000 }).map((mills) => (mills / 1000).toFixed(3)),
    one('0.000', '1.500', '99.999'),
  ),
  n: one(0, 1, 2, 3, -4, 7, 200, 2147483647),
});

test('decimals with fewer places give the same values, comparisons and errors', async () => {
  const seed = Number(process.env.SEED ?? 1);
  const shapes = fc.sample(fc.tuple(value, value, one('=', '<', '>='), value), { seed, numRuns: 300 });
  // `load` runs each call on both builds, and fails unless they agree.
  const routines = await load(shapes.map(procedure).join('\n'));
  const calls = fc.sample(inputs, { seed, numRuns: 60 });
  let returned = 0;
  for (const routine of Object.values(routines)) {
    for (const call of calls) {
      try {
        routine(call);
        returned++;
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
      }
    }
  }
  expect(returned).toBeGreaterThan((shapes.length * calls.length) / 2);
});
