// Throwing costs microseconds. Where a loop's handler is known and does not need the error's message, a failing check
// jumps to it with a ready-made condition instead.

import { type Codes, codesIn, type FaultCodes } from '../../../runtime/conditions/sql-error.js';
import type { Expected } from '../../ir/effects/handling.js';
import { mayDivideByZero } from '../../ir/effects/hazards.js';
import type { Handler, Statement } from '../../ir/index.js';
import { someNodeIn } from '../../ir/walk.js';
import type { Code } from '../code.js';
import { unlessNull } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import type { Js } from '../js.js';
import { handlerFor } from './dispatch.js';

/** The way from a failing check to the handlers of a statement. */
export interface Shortcut {
  /** Where that statement stands. It is in the caller, if the check is in an attempt. */
  readonly origin: Frame;
  /** Writes the jump. `condition` is a constant of the module. */
  take(condition: Js, code: Code): void;
}

/** Whether statements have a check that is likely to jump, or may call a routine that has. */
export const mayJump = (statements: readonly Statement[]): boolean =>
  someNodeIn(statements, {
    statement: ({ kind }) => kind === 'signal' || kind === 'call',
    expression: (node) =>
      node.kind === 'invoke' ||
      (node.kind === 'apply' && node.operation.foreseen !== undefined) ||
      (node.kind === 'element' && !node.inBounds) ||
      (node.kind === 'arithmetic' && mayDivideByZero(node)),
  });

export const wantsShortcuts = ({ flow, module }: Frame): boolean => flow.inLoop && module.program.isOptimized === true;

const needsTheError = ({ body }: Handler): boolean =>
  someNodeIn(body, {
    statement: ({ kind }) => kind === 'resignal',
    expression: (node) => node.kind === 'diagnostics' && ['message', 'tokens', 'named'].includes(node.item),
  });

/** The handler of a condition, if it looks at no more than the codes. */
export function briefHandler(expected: Expected, frame: Frame): Handler | undefined {
  const handler = wantsShortcuts(frame) ? handlerFor(expected, frame) : undefined;
  return handler && !needsTheError(handler) ? handler : undefined;
}

export const briefCondition = ({ sqlstate, sqlcode }: Codes, { module }: Frame, id?: string): Js =>
  module.constant({ sqlstate, sqlcode, id }, 'handled');

/** Whether a check should jump. One that is `rare`, as that of `i + 1`, does so only for a handler of its SQLSTATE. */
export function takesShortcut(
  { sqlstate, id }: Omit<Expected, 'isError'>,
  { shortcut, query }: Frame,
  rare = false,
): boolean {
  const handler = shortcut && !query ? briefHandler({ isError: true, sqlstate, id }, shortcut.origin) : undefined;
  return handler !== undefined && !(rare && handler.conditions.some(({ kind }) => kind === 'exception'));
}

export function jumpToHandler(codes: FaultCodes, guards: readonly string[], test: Js, frame: Frame): void {
  const condition = briefCondition(codesIn(frame.module.program.dialect.name, codes), frame);
  frame.shortcut?.take(condition, inBlock(frame, `if (${unlessNull(guards, test).text})`).code);
}
