import { analyzeEffects } from '../ir/effects/index.js';
import type { Program, RoutineDefinition } from '../ir/index.js';
import { applyFacts } from './facts/index.js';
import { markMoves } from './moves.js';
import { planQueries } from './queries/index.js';
import { reserveArrays } from './reserve.js';

/** Each pass turns IR into IR with the same results, errors and warnings. */
export function optimize(program: Program): Program {
  const effects = analyzeEffects(program);
  const improve = (definition: RoutineDefinition): RoutineDefinition =>
    markMoves(reserveArrays(applyFacts(definition)), effects);
  const planned = planQueries(program);
  return {
    ...planned,
    routines: planned.routines.map(improve),
    script: planned.script.map((step) => ({ ...step, definition: improve(step.definition) })),
  };
}
