import { exceedsResultSets } from '../../ir/effects/index.js';
import type { Pipe, Return } from '../../ir/index.js';
import { emitExpression } from '../expressions/index.js';
import { emitInOrder } from '../expressions/operands.js';
import { emitOwned } from '../expressions/ownership.js';
import { closed } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { arrayOf, binary, constant, type Js, NULL, objectOf, primary } from '../js.js';
import { returnsBareArray } from '../outputs.js';
import { keyedOutputs } from '../public-names.js';
import { counter, latestCondition } from './diagnostics.js';
import { jump } from './flow.js';
import { ownResultSets } from './result-sets.js';

const pipedRows = (frame: Frame): Js => primary(frame.routine.local('piped', '[]'));

function warningOf(condition: Js, frame: Frame): Js {
  const { routine, effects } = frame.routine;
  if (!exceedsResultSets(routine, effects.resultSets)) return condition;
  const surplus = frame.module.call('surplusWarning', ownResultSets(frame), constant(routine.maxResultSets));
  return condition === NULL ? surplus : binary(condition, '??', surplus);
}

export const outputEntries = ({ routine: scope }: Frame): [string, Js][] =>
  keyedOutputs(scope.routine).map(([parameter, key]) => [key, primary(scope.nameOf(parameter))]);

/** What a procedure's function returns, which is nothing if the procedure has nothing to give. */
function procedureResult(status: Js, condition: () => Js, frame: Frame): Js | undefined {
  const { effects } = frame.routine;
  const entries = outputEntries(frame);
  if (returnsBareArray(frame.routine.routine, frame.module)) return entries[0]?.[1];
  if (effects.returnsResultSets) entries.push(['resultSets', frame.module.call('stillOpen', ownResultSets(frame))]);
  if (effects.returnsStatus) entries.push(['returnStatus', status]);
  if (effects.returnsWarning) entries.push(['warning', warningOf(condition(), frame)]);
  if (effects.returnsRowCount) entries.push(['rowCount', counter('row-count', frame)]);
  return entries.length > 0 ? objectOf(entries) : undefined;
}

function returnedValue({ value }: Return, frame: Frame): Js | undefined {
  switch (frame.routine.routine.returns.kind) {
    case 'table':
      return pipedRows(frame);
    case 'scalar':
      return value ? closed(emitOwned(value, frame)) : NULL;
    case 'procedure': {
      const status = value ? emitExpression(value, frame) : constant(0);
      return procedureResult(value?.nullable ? binary(status, '??', constant(0)) : status, () => NULL, frame);
    }
  }
}

export function emitReturn(node: Return, frame: Frame): void {
  let value = returnedValue(node, frame);
  if (value && frame.flow.closure) {
    const result = frame.routine.local('returned');
    frame.code.line(`${result} = ${value.text};`);
    value = primary(result);
  }
  jump({ closure: undefined, text: value ? `return ${value.text};` : 'return;' }, frame);
}

export function emitPipe(node: Pipe, frame: Frame): void {
  frame.code.line(`${pipedRows(frame).text}.push(${arrayOf(emitInOrder(node.values, frame, emitOwned)).text});`);
}

/** What happens when control reaches the end of a routine's body. */
export function emitEnd(frame: Frame): void {
  const { routine } = frame.routine;
  if (routine.returns.kind !== 'procedure') {
    frame.routine.markLine(frame.code, routine.span);
    frame.code.line(`${frame.module.call('missingReturn').text};`);
    return;
  }
  const result = procedureResult(constant(0), () => latestCondition(frame), frame);
  if (result) frame.code.line(`return ${result.text};`);
}
