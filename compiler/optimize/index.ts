import { applyFacts } from '../analysis/facts/index.js';
import { analyzeEffects } from '../ir/effects/index.js';
import type { Program, RoutineDefinition } from '../ir/index.js';
import { fuseLoops } from './fusion.js';
import { cacheInvariants } from './invariants.js';
import { markMoves } from './moves.js';
import { planQueries } from './queries/index.js';
import { shortenQuotients } from './quotients.js';
import { reserveArrays } from './reserve.js';

const forEachRoutine = (program: Program, pass: (definition: RoutineDefinition) => RoutineDefinition): Program => ({
  ...program,
  routines: program.routines.map(pass),
  script: program.script.map((step) => ({ ...step, definition: pass(step.definition) })),
});

/** Each pass turns IR into IR with the same results, errors and warnings. */
export function optimize(program: Program): Program {
  const refined = forEachRoutine(planQueries(program), (definition) => applyFacts(shortenQuotients(definition)));
  const callees = {
    effects: analyzeEffects(refined),
    bodies: new Map(refined.routines.map(({ routine, body }) => [routine, body])),
  };
  return forEachRoutine(refined, (definition) =>
    cacheInvariants(fuseLoops(markMoves(reserveArrays(definition), callees))),
  );
}
