import { canFail } from '../../ir/effects/hazards.js';
import type { Block, Declaration } from '../../ir/index.js';
import { emitOwned } from '../expressions/ownership.js';
import { closed } from '../expressions/value.js';
import { detached, type Frame, inBlock, writingFor } from '../frame.js';
import { emitBody } from '../routine.js';
import { cursorsToClose, declareCursor } from './cursors.js';
import { addExits, type Destination, destination, withFlow } from './flow.js';
import { catchErrors, guarded, needsGuard } from './guard.js';
import { canCatchWholeBody, prepareHandler } from './handlers.js';
import { emitStatements } from './index.js';
import { closingAfter } from './table-cursors.js';
import { inAtomic } from './transactions.js';

function declareVariable({ variable, value }: Declaration, outer: Frame): void {
  const frame = writingFor(variable.span, outer);
  const name = frame.routine.nameOf(variable);
  const step = {
    span: variable.span,
    fails: canFail(value),
    warns: false,
    keepsCondition: true,
  };
  const isDeclaredFirst = needsGuard(step, frame);
  if (isDeclaredFirst) frame.code.line(`let ${name} = null;`);
  guarded(step, frame, (own) =>
    own.code.line(`${isDeclaredFirst ? '' : 'let '}${name} = ${closed(emitOwned(value, own)).text};`),
  );
}

function emitHandledBody(node: Block, frame: Frame, end: Destination): void {
  const catchesWholeBody = canCatchWholeBody(node, frame);
  const handlers = node.handlers.map((handler) => prepareHandler(handler, frame, end));
  const inside = withFlow(frame, { handlers: { outer: frame.flow.handlers, handlers, catchesWholeBody } });
  emitStatements(node.body, catchesWholeBody ? inBlock(inside, 'try') : inside);
  if (!catchesWholeBody) return;
  const atEnd = node.handlers.map((handler) => prepareHandler(handler, detached(frame), undefined));
  catchErrors(withFlow(frame, { handlers: { outer: undefined, handlers: atEnd, catchesWholeBody: false } }));
}

function emitContent(node: Block, frame: Frame, end: Destination): void {
  for (const declaration of node.declarations) declareVariable(declaration, frame);
  for (const cursor of node.cursors) declareCursor(cursor, frame);
  for (const procedure of node.procedures) emitBody(procedure, frame.module, frame.code, frame);
  const body = closingAfter(cursorsToClose(node, frame), frame);
  if (node.handlers.length > 0) emitHandledBody(node, body, end);
  else emitStatements(node.body, body);
}

/** With `isWholeBody`, the block is all that its function or handler holds, and needs no braces of its own. */
export function emitBlock(node: Block, outer: Frame, isWholeBody: boolean): void {
  const frame = detached(outer);
  const label = frame.routine.labels.fresh(node.label?.spelling ?? 'block');
  const end = destination(frame, `break ${label};`);
  addExits(node.label, { leave: end }, frame);

  emitContent(node, node.atomic && frame.routine.effects.session ? inAtomic(frame) : frame, end);

  if (end.used) outer.code.block(`${label}:`, frame.code);
  else if (isWholeBody) outer.code.append(frame.code);
  else outer.code.block('', frame.code);
}
