// An attempt is a second form of a routine, for a caller whose handler is waiting. It returns the conditions that the
// handler takes instead of throwing them.
import type { Routine, RoutineDefinition } from '../ir/index.js';
import { someNodeIn } from '../ir/walk.js';
import { replaceableIn } from './boundary/slots.js';
import { Code } from './code.js';
import { computed, saved, type Value } from './expressions/value.js';
import { type Frame, functionFrame, inBlock } from './frame.js';
import { binary, call, type Js } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { prefixed } from './names.js';
import { writeFunction } from './routine.js';
import type { HandlerScope } from './statements/flow.js';
import { mayJump, type Shortcut, wantsShortcuts } from './statements/shortcuts.js';

interface Attempt {
  readonly name: string;
  readonly conditions: readonly Js[];
}

const attempts = new WeakMap<HandlerScope, Map<Routine, Attempt | undefined>>();

/** The routine's definition, if its errors all reach the caller and nothing but its own code runs around a call. */
function plainDefinition(routine: Routine, { program, effects, probes }: ModuleScope): RoutineDefinition | undefined {
  const { session, tracksDepth, defersTransaction, needsWholeCursors } = effects.of(routine);
  if (session || tracksDepth || defersTransaction || needsWholeCursors || routine.transaction) return undefined;
  if (probes || program.trace || program.dynamic || replaceableIn(program, effects).has(routine)) return undefined;
  const definition = program.routines.find((each) => each.routine === routine);
  const handles = someNodeIn(definition?.body ?? [], {
    statement: (node) => node.kind === 'block' && node.handlers.length + node.procedures.length > 0,
  });
  return definition && !handles && mayJump(definition.body) ? definition : undefined;
}

function writeAttempt(definition: RoutineDefinition, origin: Frame): Attempt | undefined {
  const { module } = origin;
  const conditions = new Map<string, Js>();
  const shortcut: Shortcut = {
    origin,
    take(condition, code): void {
      conditions.set(condition.text, condition);
      code.line(`return ${condition.text};`);
    },
  };
  const name = module.names.fresh(prefixed('attempt', definition.routine.spelling));
  const code = new Code();
  code.line('');
  writeFunction(name, definition, { ...functionFrame(definition.routine, module, new Code()), shortcut }, code);
  if (conditions.size === 0) return undefined;
  module.helpers.append(code);
  return { name, conditions: [...conditions.values()] };
}

function attemptFor(routine: Routine, origin: Frame): Attempt | undefined {
  const { handlers } = origin.flow;
  if (!handlers || !wantsShortcuts(origin)) return undefined;
  const known = attempts.get(handlers) ?? new Map<Routine, Attempt | undefined>();
  attempts.set(handlers, known);
  if (!known.has(routine)) {
    const definition = plainDefinition(routine, origin.module);
    known.set(routine, definition && writeAttempt(definition, origin));
  }
  return known.get(routine);
}

/** The result of a call that jumps to its handler. Undefined if the call must be an ordinary one. */
export function emitAttempt(routine: Routine, inputs: readonly Js[], frame: Frame): Value | undefined {
  const { shortcut } = frame;
  // A CALL sets RETURN_STATUS between its inputs and the call itself.
  if (!shortcut || frame.query || frame.routine.effects.diagnosticsItems.has('return-status')) return undefined;
  const attempt = attemptFor(routine, shortcut.origin);
  if (!attempt) return undefined;
  const result = saved(
    computed(call(attempt.name, ...inputs), { nullable: true }),
    frame,
    `${routine.spelling} result`,
  );
  for (const condition of attempt.conditions)
    shortcut.take(condition, inBlock(frame, `if (${binary(result, '===', condition).text})`).code);
  return result;
}
