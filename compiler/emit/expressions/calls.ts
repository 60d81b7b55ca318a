import type { Apply, Expression, Invoke, Routine } from '../../ir/index.js';
import { somePart } from '../../ir/walk.js';
import { emitAttempt } from '../attempts.js';
import type { Frame } from '../frame.js';
import { awaited, binary, call, constant, type Js, member, NULL, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { DEPTH, SESSION } from '../routine-scope.js';
import { jumpToHandler, takesShortcut } from '../statements/shortcuts.js';
import { emitValue } from './index.js';
import { emitInOrder, emitOperands, emitStrictOperands } from './operands.js';
import { emitOwned } from './ownership.js';
import { computed, saved, type Value } from './value.js';

function applied({ operation, constants }: Apply, values: readonly Js[], { module, routine }: Frame): Js {
  const [first, second] = values;
  if (operation.inline === 'length' && first) return member(first, 'length');
  if (operation.inline === 'concatenation' && first && second) return binary(first, '+', second);
  const session =
    operation.session || operation.anySession ? [operation.session || routine.effects.session ? SESSION : NULL] : [];
  const js = module.call(operation.runtime, ...session, ...values, ...constants.map((value) => module.constant(value)));
  return operation.awaits ? awaited(js) : js;
}

function declareMemory({ query, code, names }: Frame): Js {
  const name = names.fresh('memory');
  (query?.declarations ?? code).line(`const ${name} = {};`);
  return primary(name);
}

export function emitApply(node: Apply, frame: Frame): Value {
  const { operation } = node;
  const foreseen =
    operation.foreseen && takesShortcut(operation.foreseen.codes, frame) ? operation.foreseen : undefined;
  const { values, guards } = operation.takesNull
    ? { values: emitOperands(node.operands, frame), guards: [] }
    : emitStrictOperands(node.operands, frame, { repeated: foreseen !== undefined });
  if (foreseen) jumpToHandler(foreseen.codes, guards, frame.module.call(foreseen.by, ...values), frame);
  const js = applied(node, operation.remembers ? [declareMemory(frame), ...values] : values, frame);
  const isPure = operation.total && !operation.warns && !operation.volatile && !operation.session;
  const effects = !isPure || values.some((value) => value.effects);
  return computed(js, {
    guards,
    effects,
    nullable: operation.yieldsNull === true && node.nullable,
    hint: `${operation.runtime} value`,
  });
}

/** The function that holds a routine's body. It takes the held forms of the inputs, by position. */
export const bodyName = (routine: Routine, module: ModuleScope): string =>
  module.once(routine, prefixed('run', routine.spelling));

export function callBody(routine: Routine, inputs: readonly Js[], depth: Js, { module, routine: caller }: Frame): Js {
  if (routine.runtime) return module.call(routine.runtime, SESSION, ...inputs);
  const { session, tracksDepth, defersTransaction, needsWholeCursors } = module.effects.of(routine);
  const name = bodyName(routine, module);
  const operands = [...(tracksDepth ? [depth] : []), ...inputs];
  if (session) return awaited(call(name, SESSION, ...operands));
  const borrowsSession = defersTransaction || needsWholeCursors || module.program.trace;
  if (!caller.effects.session || !borrowsSession) return call(name, ...operands);
  return awaited(module.call(needsWholeCursors ? 'runFetching' : 'runDeferring', SESSION, primary(name), ...operands));
}

/** Whether the callee could change the array through another name while it reads the argument. */
function isExposed(node: Expression, routine: Routine, { module }: Frame): boolean {
  const { writes } = module.effects.of(routine);
  return somePart(
    node,
    (part) =>
      part.kind === 'global' || (part.kind === 'variable' && routine.schema === undefined && writes.has(part.variable)),
  );
}

/** A call of any routine, with one operand for each IN and INOUT parameter. */
export function emitRoutineCall(routine: Routine, operands: readonly Expression[], frame: Frame): Value {
  const { module } = frame;
  const parameters = routine.parameters.filter(({ mode }) => mode !== 'out');
  const inputs = emitInOrder(operands, frame, (operand, own, position) => {
    const parameter = parameters[position];
    const isGiven = parameter !== undefined && module.effects.consumes(routine, parameter);
    return isGiven || isExposed(operand, routine, frame) ? emitOwned(operand, own) : emitValue(operand, own);
  });
  const depth = frame.routine.effects.tracksDepth ? binary(DEPTH, '+', constant(1)) : constant(1);
  if (!frame.watchesWarnings)
    return (
      emitAttempt(routine, inputs, frame) ??
      computed(callBody(routine, inputs, depth, frame), { nullable: true, effects: true })
    );

  // The operands may warn too, so they run before the warning is set aside.
  const ready = inputs.map((input) => (input.effects ? saved(input, frame) : input));
  const taken = module.call('takeWarning', constant(module.program.dialect.name));
  return computed(module.call('keepWarning', taken, callBody(routine, ready, depth, frame)), {
    nullable: true,
    effects: true,
  });
}

export const emitInvoke = (node: Invoke, frame: Frame): Value => ({
  ...emitRoutineCall(node.routine, node.operands, frame),
  nullable: node.nullable,
  hint: node.routine.spelling,
});
