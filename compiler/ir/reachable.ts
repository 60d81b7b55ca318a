import { callVisitor } from './callees.js';
import { definitionsOf } from './definitions.js';
import type { Program, Routine, RoutineDefinition } from './index.js';
import { walker } from './walk.js';

/** A system service has no other definition than its signature. */
const bodiless = (routine: Routine): RoutineDefinition => ({
  routine,
  defaults: new Map(),
  body: [],
  exported: false,
  comment: undefined,
});

/**
 * Leaves out the private, dropped and replaced routines that nothing calls, and the script unless it is wanted.
 * Adds the system services that are called.
 */
export function keepReachable(program: Program, withScript: boolean): Program {
  const script = withScript ? program.script : [];
  const hidden = new Map(program.routines.filter(({ exported }) => !exported).map((each) => [each.routine, each]));
  const pending = definitionsOf({ routines: program.routines.filter(({ exported }) => exported), script });
  const services = new Set<Routine>();

  const reach = (routine: Routine): void => {
    const definition = hidden.get(routine);
    if (definition) pending.push(definition);
    hidden.delete(routine);
    if (routine.external) services.add(routine);
  };
  const walk = walker(callVisitor(reach));
  for (const { value } of program.globals) walk.expression(value);
  for (const { defaults, body } of pending) {
    for (const value of defaults.values()) walk.expression(value);
    for (const statement of body) walk.statement(statement);
  }
  const kept = program.routines.filter(({ routine }) => !hidden.has(routine));
  for (const { routine } of kept) services.delete(routine);
  return { ...program, script, routines: [...kept, ...Array.from(services, bodiless)] };
}
