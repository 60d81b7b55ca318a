import { isCompletionState } from '../../ir/effects/endings.js';
import { ANY_WARNING } from '../../ir/effects/handling.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { Signal } from '../../ir/index.js';
import { emitExpression } from '../expressions/index.js';
import { emitOperands } from '../expressions/operands.js';
import { computed, saved } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { type Js, NULL, primary } from '../js.js';
import { dispatch, isHandled } from './dispatch.js';
import { guarded } from './guard.js';
import { briefCondition, briefHandler, takesShortcut } from './shortcuts.js';

function conditionOf(node: Signal, frame: Frame): Js {
  const { items = [] } = node;
  if (items.length === 0) return plainCondition(node, frame);
  const condition = saved(computed(plainCondition(node, frame)), frame, 'signalled');
  const values = emitOperands(
    items.map(({ value }) => value),
    frame,
  );
  const fields = items.map(({ name }, position) => `${name}: ${(values[position] ?? NULL).text}`);
  return frame.module.call('withItems', condition, primary(`{ ${fields.join(', ')} }`));
}

function plainCondition(node: Signal, frame: Frame): Js {
  const { module } = frame;
  if (!node.sqlstate)
    return module.call(
      'resignal',
      frame.flow.stacked ?? NULL,
      node.message ? emitExpression(node.message, frame) : NULL,
    );
  const [sqlstate, message = NULL] = emitOperands([node.sqlstate, ...(node.message ? [node.message] : [])], frame);
  const { sqlcode, conditionId: id } = node;
  const details = sqlcode === undefined && id === undefined ? [] : [module.constant({ sqlcode, id }, 'signalDetails')];
  return module.call('signal', sqlstate, message, ...details);
}

/** The handler is known here, so nothing needs to be thrown to reach it. */
function emitKnownError(node: Signal, sqlstate: string, frame: Frame): void {
  const expected = { isError: true, sqlstate, id: node.conditionId };
  const brief = (): Js => briefCondition({ sqlstate, sqlcode: node.sqlcode ?? -438 }, frame, expected.id);
  if (takesShortcut(expected, frame)) return frame.shortcut?.take(brief(), frame.code);
  frame.routine.markLine(frame.code, node.span);
  if (briefHandler(expected, frame)) return dispatch(brief(), expected, frame);
  const condition = computed(conditionOf(node, frame));
  dispatch(isHandled(expected, frame) ? saved(condition, frame, 'raised') : condition, expected, frame);
}

export function emitSignal(node: Signal, frame: Frame): void {
  const sqlstate = node.sqlstate?.kind === 'literal' ? String(node.sqlstate.value) : undefined;
  if (sqlstate !== undefined && !isCompletionState(sqlstate) && !hazardsOf((walk) => walk.statement(node)).fails) {
    emitKnownError(node, sqlstate, frame);
    return;
  }
  const isLast = frame.routine.effects.lastStatements.has(node);
  guarded({ span: node.span, fails: true, warns: false, completion: ANY_WARNING, isLast }, frame, (own, complete) => {
    const condition = saved(computed(conditionOf(node, own)), own, 'raised');
    own.code.line(`if (${own.module.call('isException', condition).text}) throw ${condition.text};`);
    complete(condition, own);
  });
}
