import fc from 'fast-check';
import { SqlError } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';
import { PRELUDE, randomProcedure } from './model.js';

// For a longer search: PROGRAMS=5000 SEED=2 npx vitest run test/language/conditions
const numRuns = Number(process.env.PROGRAMS ?? 100);
const seed = Number(process.env.SEED ?? 1);

function outcomeOf(main, n) {
  try {
    return { trail: main({ n }).trail };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { error: error.sqlstate };
  }
}

test('handlers, jumps and SQLSTATE behave as an interpreter of the rules does', {
  timeout: numRuns * 1000,
}, async () => {
  let returned = 0;
  const agrees = async (choices) => {
    const { sql, outcome } = randomProcedure('main', (items) => items[choices.next().value % items.length]);
    const { main } = await load(`${PRELUDE}\n${sql}`);
    for (const n of [0, 1, 2]) {
      expect(outcomeOf(main, n), `n = ${n} in\n${sql}\n`).toEqual(outcome(n));
      if ('trail' in outcome(n)) returned++;
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.infiniteStream(fc.nat())), agrees), { numRuns, seed });
  // An error hides the trail, so programs that mostly failed would prove little.
  expect(returned).toBeGreaterThan(numRuns);
});
