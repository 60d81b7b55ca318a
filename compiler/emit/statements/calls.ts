import type { Call, Routine } from '../../ir/index.js';
import { emitRoutineCall } from '../expressions/calls.js';
import { computed, held } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { binary, constant, type Js, member, objectOf } from '../js.js';
import { outputsOf, returnsBareArray } from '../outputs.js';
import { emitAssignments } from './assignments.js';
import { setCounter } from './diagnostics.js';
import { type Complete, seesWarnings } from './guard.js';
import { forwardResultSets, keepingResultSets } from './result-sets.js';
import { outputEntries } from './returns.js';

function takeResultSets(routine: Routine, returned: Js, frame: Frame): void {
  const { module, code } = frame;
  const { effects } = frame.routine;
  if (effects.returnsResultSets && module.effects.of(routine).resultSets.some(({ toClient }) => toClient)) {
    forwardResultSets(returned, frame);
  }
  if (effects.associated.has(routine)) code.line(keepingResultSets(routine, returned, frame));
}

/** The warnings that a CALL can end with. The one about result sets is of use only inside the caller. */
function warningsOf(node: Call, result: Js, frame: Frame): Js[] {
  const callee = frame.module.effects.of(node.routine);

  return [
    ...(callee.returnsWarning ? [member(result, 'warning')] : []),
    ...(callee.returnsResultSets && seesWarnings(frame)
      ? [frame.module.call('resultSetsWarning', member(result, 'resultSets'))]
      : []),
  ];
}

export function emitCall(node: Call, frame: Frame, complete: Complete): void {
  const { routine } = node;
  const callee = frame.module.effects.of(routine);
  const js = emitRoutineCall(routine, node.inputs, frame);
  setCounter('return-status', constant(-1), frame);
  if (node.outputs.length === 0 && !callee.returnsStatus && !callee.returnsResultSets && !callee.returnsWarning) {
    if (!js.simple) frame.code.line(`${js.text};`);
    setCounter('return-status', constant(0), frame);
    return;
  }

  const result = held(js, frame, `${routine.spelling} result`);
  setCounter('return-status', callee.returnsStatus ? member(result, 'returnStatus') : constant(0), frame);
  for (const [position, output] of outputsOf(routine, result, frame.module).entries()) {
    const column = node.outputs[position];
    if (!column) continue;
    frame.columns.set(column, computed(output, { nullable: true, simple: true }));
    frame.routine.ownedColumns.add(column);
  }
  emitAssignments(node.assignments, frame);
  if (frame.routine.effects.relaysCall && !returnsBareArray(routine, frame.module)) {
    frame.code.line(`return { ...${result.text}, ...${objectOf(outputEntries(frame)).text} };`);
    return;
  }
  if (callee.returnsResultSets) takeResultSets(routine, member(result, 'resultSets'), frame);

  const [first, second] = warningsOf(node, result, frame);
  if (first) complete(second ? binary(first, '??', second) : first, frame);
}
