import fc from 'fast-check';
import { SqlError } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';
import { inputs, programs } from './programs.js';

// For a longer search, which also shrinks what it finds: PROGRAMS=5000 SEED=2 SHRINK=1 npx vitest run equivalence
const numRuns = Number(process.env.PROGRAMS ?? 100);
const seed = Number(process.env.SEED ?? 1);

test('the optimizer changes no result, error or state that a handler sees', { timeout: numRuns * 1000 }, async () => {
  const outcomes = { returned: 0, raised: 0 };
  const agrees = async (program, calls) => {
    // `load` runs each call on both builds, and fails unless they agree.
    const { main } = await load(program);
    for (const call of calls) {
      const before = structuredClone(call);
      try {
        main(call);
        outcomes.returned++;
      } catch (error) {
        if (!(error instanceof SqlError)) throw error;
        outcomes.raised++;
      }
      expect(structuredClone(call)).toEqual(before);
    }
  };
  await fc.assert(fc.asyncProperty(programs, fc.array(inputs, { minLength: 30, maxLength: 30 }), agrees), {
    numRuns,
    seed,
    endOnFailure: process.env.SHRINK === undefined,
    interruptAfterTimeLimit: numRuns * 900,
    markInterruptAsFailure: true,
  });
  // Programs that all failed at once, or never did, would prove little.
  expect(Math.min(outcomes.returned, outcomes.raised)).toBeGreaterThan(numRuns * 5);
});
