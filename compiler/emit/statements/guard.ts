// Surrounds one step of a routine with as much condition handling as it needs, which is often none.

import { ANY_ERROR, ANY_WARNING, type Expected } from '../../ir/effects/handling.js';
import type { Hazards } from '../../ir/effects/hazards.js';
import type { Span } from '../../syntax/source.js';
import type { Code } from '../code.js';
import { detached, type Frame, inBlock, writingTo } from '../frame.js';
import { constant, type Js, primary } from '../js.js';
import { routineInfo } from '../routine-scope.js';
import { clearCondition, setCondition } from './diagnostics.js';
import { dispatch, isHandled } from './dispatch.js';
import type { Shortcut } from './shortcuts.js';

export interface Step extends Hazards {
  readonly span: Span;
  /** The warning or "not found" that the statement itself may end with. */
  readonly completion?: Expected | undefined;
  /** Its warning goes to the routine's caller. */
  readonly isLast?: boolean;
  /** GET DIAGNOSTICS, which leaves the latest condition in place. */
  readonly keepsCondition?: boolean;
}

/** Ends the statement with a condition, which may be null unless the step's `completion` names its SQLSTATE. */
export type Complete = (condition: Js, frame: Frame) => void;

const recordsCondition = (step: Step, frame: Frame): boolean => frame.routine.readsCondition || step.isLast === true;

/** Whether the routine itself could notice a warning here. */
export const seesWarnings = (frame: Frame): boolean => frame.routine.readsCondition || isHandled(ANY_WARNING, frame);

const watchesWarnings = (step: Step, frame: Frame): boolean =>
  step.warns && (step.isLast === true || seesWarnings(frame));

const catchesErrors = (step: Step, frame: Frame): boolean => step.fails && isHandled(ANY_ERROR, frame);

/** Whether a step needs more than its line noted, so that it cannot be the test of an `if` or `while`. */
export const needsGuard = (step: Step, frame: Frame): boolean =>
  catchesErrors(step, frame) || watchesWarnings(step, frame);

const caughtError = ({ module, routine }: Frame): Js =>
  module.call('caught', primary('error'), routineInfo(routine.routine, module));

/** Continues a `try` block with the search for a handler. */
export function catchErrors(frame: Frame): void {
  const code = frame.code.continueBlock('catch (error)');
  const raised = frame.names.fresh('raised');
  code.line(`const ${raised} = ${caughtError(frame).text};`);
  dispatch(primary(raised), ANY_ERROR, writingTo(frame, code));
}

/** Leaves the `try` of one statement. */
class Escape implements Shortcut {
  readonly origin: Frame;
  /** Set once a check has taken it. */
  names: { readonly label: string; readonly failure: string } | undefined;

  constructor(origin: Frame) {
    this.origin = origin;
  }

  take(condition: Js, code: Code): void {
    this.names ??= { label: this.origin.routine.labels.fresh('attempt'), failure: this.origin.names.fresh('failure') };
    code.line(`${this.names.failure} = ${condition.text};`);
    code.line(`break ${this.names.label};`);
  }
}

function writeTry(code: Code, { names }: Escape, frame: Frame): void {
  if (!names) {
    frame.code.block('try', code);
    catchErrors(frame);
    return;
  }
  const done = frame.routine.labels.fresh('done');
  const whole = inBlock(frame, `${done}:`);
  whole.code.line(`let ${names.failure};`);
  code.line(`break ${done};`);
  whole.code.block(`${names.label}: try`, code);
  whole.code.continueBlock('catch (error)').line(`${names.failure} = ${caughtError(frame).text};`);
  dispatch(primary(names.failure), ANY_ERROR, whole);
}

export function guarded(step: Step, frame: Frame, fill: (frame: Frame, complete: Complete) => void): void {
  const { module, routine } = frame;
  const watches = watchesWarnings(step, frame);
  const catches = catchesErrors(step, frame);
  const records = recordsCondition(step, frame);
  const expected = watches ? ANY_WARNING : step.completion;
  // The handler of a warning must run outside the statement's own `try`.
  const isDeferred =
    expected && (watches || records || ((catches || expected.sqlstate === undefined) && isHandled(expected, frame)));
  const outcome = isDeferred ? primary(frame.names.fresh('outcome')) : undefined;
  const takeWarning = (): string => module.call('takeWarning', constant(module.program.dialect.name)).text;

  if (step.fails) routine.markLine(frame.code, step.span);
  if (outcome) frame.code.line(`let ${outcome.text} = null;`);
  // Statements that nobody watches leave their warnings behind.
  if (watches) frame.code.line(`${takeWarning()};`);
  const shortcut = catches ? new Escape(frame) : undefined;
  const body = { ...(shortcut ? { ...detached(frame), shortcut } : frame), watchesWarnings: watches };
  fill(body, (condition, at) => {
    if (outcome) at.code.line(`${outcome.text} = ${condition.text};`);
    else if (expected && isHandled(expected, at)) dispatch(condition, expected, at);
  });
  if (watches && outcome) body.code.line(`${outcome.text} ??= ${takeWarning()};`);
  if (outcome && records) setCondition(outcome, body);
  else if (!step.keepsCondition) clearCondition(body);

  const wasClear = routine.conditionIsClear;
  if (shortcut) writeTry(body.code, shortcut, frame);
  if (outcome && expected && isHandled(expected, frame))
    dispatch(outcome, expected, inBlock(frame, `if (${outcome.text} !== null)`));
  routine.conditionIsClear = wasClear;
}
