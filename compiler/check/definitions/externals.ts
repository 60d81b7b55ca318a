import { returnedBy, unbuildablePart } from '../../ir/buildable.js';
import type { Routine, RoutineDefinition } from '../../ir/index.js';
import { hasOutputs } from './output-functions.js';

/** A system service has no other definition than its signature. */
export const bodiless = (routine: Routine): RoutineDefinition => ({
  routine,
  defaults: new Map(),
  body: [],
  exported: false,
  comment: undefined,
});

/** Whether JavaScript could take its arguments and give its result. One that it could not matters only if it is called. */
export function fitsSlot(routine: Routine): boolean {
  const isGeneric = routine.returns.kind === 'table' && routine.returns.columns.length === 0;
  const values = [...routine.parameters, ...returnedBy(routine)];
  return !isGeneric && !hasOutputs(routine) && !values.some(({ type }) => unbuildablePart(type));
}
