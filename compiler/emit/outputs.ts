// How the function that holds a procedure's body returns the OUT and INOUT values.
import type { Routine } from '../ir/index.js';
import { replaceableIn } from './boundary/slots.js';
import { constant, indexed, type Js, member } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { keyedOutputs } from './public-names.js';

/**
 * A lone array comes back as it is. In an object, V8 loses track of it, which slows a loop around a stack's push by a
 * fifth. What the runtime calls or replaces always has the object.
 */
export function returnsBareArray(routine: Routine, { program, effects }: ModuleScope): boolean {
  const { session, returnsStatus, returnsWarning, returnsResultSets, relaysCall } = effects.of(routine);
  if (session || returnsStatus || returnsWarning || returnsResultSets || relaysCall || program.dynamic) return false;
  const [only, second] = keyedOutputs(routine);
  return only?.[0].type.kind === 'array' && !second && !replaceableIn(program, effects).has(routine);
}

/** The values of `keyedOutputs` in what the function returned. */
export function outputsOf(routine: Routine, result: Js, module: ModuleScope): Js[] {
  if (returnsBareArray(routine, module)) return [result];
  return keyedOutputs(routine).map(([, key], position) =>
    routine.runtime ? indexed(result, constant(position)) : member(result, key),
  );
}
