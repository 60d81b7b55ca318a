import { hazardsOf } from '../ir/effects/hazards.js';
import type { RoutineDefinition } from '../ir/index.js';
import type { Visit } from '../ir/walk.js';
import { changeLoops, isStable } from './stability.js';

/** A FOR needs no list of its rows if its query cannot fail and its body changes nothing that the query reads. */
export const fuseLoops = (definition: RoutineDefinition): RoutineDefinition =>
  changeLoops(definition, (loop, written) => {
    if (loop.kind !== 'for') return loop;
    const query: Visit = (walk) => walk.relation(loop.query.relation);
    return isStable(query, written) && !hazardsOf(query).fails ? { ...loop, fused: true } : loop;
  });
