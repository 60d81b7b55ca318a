// Throwing costs microseconds. Where a loop's handler is known and does not need the error's message, a failing check
// jumps to it with a ready-made condition instead.

import { type Codes, codesIn, type FaultCodes } from '../../../runtime/conditions/sql-error.js';
import type { Expected } from '../../ir/effects/handling.js';
import type { Handler } from '../../ir/index.js';
import { someNodeIn } from '../../ir/walk.js';
import { unlessNull } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import type { Js } from '../js.js';
import { handlerFor } from './dispatch.js';

/** The way out of a statement's `try`. */
export interface Shortcut {
  readonly label: string;
  readonly failure: string;
  used?: true;
}

const needsTheError = ({ body }: Handler): boolean =>
  someNodeIn(body, {
    statement: ({ kind }) => kind === 'resignal',
    expression: (node) => node.kind === 'diagnostics' && ['message', 'tokens', 'named'].includes(node.item),
  });

/** The handler of a condition, if it looks at no more than the codes. */
export function briefHandler(expected: Expected, frame: Frame): Handler | undefined {
  const handler = frame.flow.inLoop ? handlerFor(expected, frame) : undefined;
  return handler && !needsTheError(handler) ? handler : undefined;
}

export const briefCondition = ({ sqlstate, sqlcode }: Codes, { module }: Frame): Js =>
  module.constant({ sqlstate, sqlcode }, 'handled');

/**
 * Whether a check should jump. One that is `rare` does so only for a handler that names its SQLSTATE, since nearly
 * every statement has such a check.
 */
export function takesShortcut({ sqlstate }: Codes, frame: Frame, rare = false): boolean {
  const handler = frame.shortcut && !frame.query ? briefHandler({ isError: true, sqlstate }, frame) : undefined;
  return handler !== undefined && !(rare && handler.conditions.some(({ kind }) => kind === 'exception'));
}

export function jumpToHandler(codes: FaultCodes, guards: readonly string[], test: Js, frame: Frame): void {
  const { shortcut } = frame;
  if (!shortcut) return;
  shortcut.used = true;
  const condition = briefCondition(codesIn(frame.module.program.dialect.name, codes), frame);
  const { code } = inBlock(frame, `if (${unlessNull(guards, test).text})`);
  code.line(`${shortcut.failure} = ${condition.text};`);
  code.line(`break ${shortcut.label};`);
}
