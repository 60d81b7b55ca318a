import { returnedBy, unbuildablePart } from '../../ir/buildable.js';
import type { Routine } from '../../ir/index.js';
import { hasOutputs } from './output-functions.js';

/** Whether JavaScript could take its arguments and give its result. One that it could not matters only if it is called. */
export function fitsSlot(routine: Routine): boolean {
  const isGeneric = routine.returns.kind === 'table' && routine.returns.columns.length === 0;
  const values = [...routine.parameters, ...returnedBy(routine)];
  return !isGeneric && !hasOutputs(routine) && !values.some(({ type }) => unbuildablePart(type));
}
