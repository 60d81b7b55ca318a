// The diagnostics area is a few local variables, which only routines that read them have.
import type { DiagnosticsRead } from '../../ir/index.js';
import { computed, type Value } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { binary, constant, type Js, primary } from '../js.js';
import { DEPTH } from '../routine-scope.js';

export const latestCondition = (frame: Frame): Js => primary(frame.routine.local('condition'));

export function setCondition(condition: Js, frame: Frame): void {
  frame.code.line(`${latestCondition(frame).text} = ${condition.text};`);
  frame.routine.conditionIsClear = condition.text === 'null';
}

export function clearCondition(frame: Frame): void {
  if (frame.routine.readsCondition && !frame.routine.conditionIsClear) setCondition(constant(null), frame);
}

const COUNTERS = { 'row-count': 'rowCount', 'return-status': 'calleeStatus' };

export const counter = (item: keyof typeof COUNTERS, frame: Frame): Js =>
  primary(frame.routine.local(COUNTERS[item], '0'));

export function setCounter(item: keyof typeof COUNTERS, value: Js, frame: Frame): void {
  if (frame.routine.effects.diagnosticsItems.has(item))
    frame.code.line(`${counter(item, frame).text} = ${value.text};`);
}

export function emitDiagnosticsRead({ item, name = '', stacked }: DiagnosticsRead, frame: Frame): Value {
  if (item === 'count') return computed(constant(1), { simple: true });
  if (item === 'nesting-level') return computed(DEPTH, { simple: true });
  if (item === 'row-count' || item === 'return-status') return computed(counter(item, frame));

  const condition = stacked ? (frame.flow.stacked ?? constant(null)) : latestCondition(frame);
  if (item === 'tokens') return computed(frame.module.call('tokenString', condition), { hint: item });
  if (item === 'named') return computed(frame.module.call('conditionItem', condition, constant(name)), { hint: name });
  const onSuccess = { sqlstate: '00000', sqlcode: 0, message: '' }[item];
  return computed(binary(primary(`${condition.text}?.${item}`), '??', constant(onSuccess)), { hint: item });
}
