import { applyFacts } from '../analysis/facts/index.js';
import { mapDefinitions } from '../ir/definitions.js';
import { analyzeEffects } from '../ir/effects/index.js';
import type { Program, RoutineDefinition } from '../ir/index.js';
import { fuseLoops } from './fusion.js';
import { cacheInvariants } from './invariants.js';
import { makeCursorsLazy } from './lazy-cursors.js';
import { guardLoops } from './loop-guards.js';
import { markMoves } from './moves.js';
import { planQueries } from './queries/index.js';
import { shortenQuotients } from './quotients.js';
import { markRepeatedRoutines } from './repeated-routines.js';
import { reserveArrays } from './reserve.js';

type Pass = (definition: RoutineDefinition) => RoutineDefinition;

/** Each pass turns IR into IR with the same results and conditions, but for the cases in docs/differences.md. */
export function optimize(program: Program): Program {
  const refined = mapDefinitions(planQueries(program), (definition) => applyFacts(shortenQuotients(definition)));
  const callees = {
    effects: analyzeEffects(refined),
    bodies: new Map(refined.routines.map(({ routine, body }) => [routine, body])),
  };
  const passes: Pass[] = [
    reserveArrays,
    (definition) => markMoves(definition, callees),
    fuseLoops,
    makeCursorsLazy,
    guardLoops,
    cacheInvariants,
  ];
  return { ...markRepeatedRoutines(passes.reduce(mapDefinitions, refined)), isOptimized: true };
}
