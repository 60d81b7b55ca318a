// Abstract interpretation of a routine: it follows nulls, ranges, and differences such as `i - CARDINALITY(a)`, and
// writes what it proves into the IR. The emitter then leaves out the checks that cannot fail.
import type { RoutineDefinition } from '../../ir/index.js';
import { writtenByLocalProcedures } from '../writes.js';
import { State } from './state.js';
import { runStatements } from './statements.js';
import { chooseTerms } from './terms.js';

export function applyFacts(definition: RoutineDefinition): RoutineDefinition {
  const { routine, body } = definition;
  const blank = new State(chooseTerms(body));
  const entry = blank.copy();
  for (const parameter of routine.parameters) {
    if (parameter.mode === 'out') entry.assignNull(parameter);
    else if (routine.returnsNullOnNullInput && routine.returns.kind !== 'procedure') entry.assumeNotNull(parameter);
  }
  const volatile = writtenByLocalProcedures(body);
  const flow = { blank, volatile, arrivals: new Map(), resumedWrites: undefined, loopDepth: 0 };
  return { ...definition, body: runStatements(body, entry, flow)[0] };
}
