import { read } from '../../ir/build.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import { statementHazards } from '../../ir/effects/hazards.js';
import type { Expression, For, Label, Loop, Statement } from '../../ir/index.js';
import { someNodeIn } from '../../ir/walk.js';
import type { Span } from '../../syntax/source.js';
import { arrayShape } from '../expressions/arrays.js';
import { emitExpression } from '../expressions/index.js';
import { emitTest } from '../expressions/logic.js';
import { named, unlessNull } from '../expressions/value.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { record } from '../journal.js';
import { constant, type Js, joined, negation, primary } from '../js.js';
import { countingStep } from './assignments.js';
import { testStep } from './branches.js';
import { clearCondition } from './diagnostics.js';
import { addExits, destination, withFlow } from './flow.js';
import { guarded, needsGuard } from './guard.js';
import { emitStatements } from './index.js';

/** Writes `header { body }`, with a label if LEAVE or ITERATE needs one. */
export function writeLoop(label: Label | undefined, frame: Frame, fill: (body: Frame) => string): void {
  const name = frame.routine.labels.fresh(label?.spelling ?? 'loop');
  const exits = { leave: destination(frame, `break ${name};`), iterate: destination(frame, `continue ${name};`) };
  addExits(label, exits, frame);
  const body = withFlow(detached(frame), { inLoop: true });
  frame.routine.conditionIsClear = false;
  const header = fill(body);
  frame.code.block(exits.leave.used || exits.iterate.used ? `${name}: ${header}` : header, body.code);
}

/** Evaluates a loop's test. If it fails and a handler resumes, the answer is `onError`, which ends the loop. */
function emitLoopTest(test: Expression, span: Span, onError: boolean, frame: Frame): Js {
  const step = testStep([test], span);
  if (!needsGuard(step, frame) && !frame.routine.readsCondition) {
    if (step.fails) frame.routine.markLine(frame.code, span);
    return emitTest(test, frame);
  }
  const holds = frame.names.fresh('holds');
  frame.code.line(`let ${holds} = ${constant(onError).text};`);
  guarded(step, frame, (own) => own.code.line(`${holds} = ${emitTest(test, own).text};`));
  return primary(holds);
}

/** Returns what the loop's header can test. Each further part of the condition leaves by `break` unless it is true. */
function emitEntryTest(condition: Expression, span: Span, body: Frame): Js | undefined {
  const step = testStep([condition], span);
  const isPlain = !needsGuard(step, body) && !body.routine.readsCondition;
  const header: Js[] = [];
  for (const part of isPlain ? conjunctsOf(condition) : [condition]) {
    const test = emitLoopTest(part, span, false, body);
    if (body.code.isEmpty) header.push(test);
    else body.code.line(`if (${negation(test).text}) break;`);
  }
  return header.length > 0 ? joined('&&', header) : undefined;
}

const isIterated = ({ label, body }: Loop): boolean =>
  someNodeIn(body, { statement: (node) => node.kind === 'iterate' && node.label === label });

/** The last statement of the body as the step of a `for`, if it only counts and cannot be skipped. */
function stepOf(node: Loop, frame: Frame): string | undefined {
  const last: Statement | undefined = node.body.at(-1);
  if (last?.kind !== 'assign' || node.until || statementHazards(last).fails || (node.label && isIterated(node)))
    return undefined;
  return countingStep(last.assignments, frame);
}

function reserveRoom({ reserves = [] }: Loop | For, frame: Frame): void {
  for (const { array, count } of reserves) {
    if (array.type.kind !== 'array') continue;
    const name = primary(frame.routine.nameOf(array));
    const grown = frame.module.call('reserve', name, emitExpression(count, frame), arrayShape(array.type, frame));
    frame.code.line(`${name.text} = ${grown.text};`);
  }
}

function declareCaches({ caches = [] }: Loop | For, frame: Frame): void {
  for (const cache of caches) {
    const name = frame.names.fresh(cache.spelling);
    frame.code.line(`let ${name};`);
    frame.columns.set(cache, named(name, true));
  }
}

/** Writes what lasts for all the turns of a loop. */
export function prepareLoop(node: Loop | For, frame: Frame): void {
  frame.routine.loopStarts.set(node.span, frame.code.section());
  declareCaches(node, frame);
  reserveRoom(node, frame);
}

function whereRequiredExist({ requires }: Loop, frame: Frame): Frame {
  if (!requires) return frame;
  for (const variable of requires) record({ kind: 'null', node: read(variable), kept: true }, frame);
  // The test that is skipped would have done this.
  clearCondition(frame);
  return inBlock(frame, `if (${unlessNull(requires.map((variable) => frame.routine.nameOf(variable))).text})`);
}

export function emitLoop(node: Loop, outer: Frame): void {
  const frame = whereRequiredExist(node, outer);
  prepareLoop(node, frame);
  let step: string | undefined;
  writeLoop(node.label, frame, (body) => {
    const test = node.condition && emitEntryTest(node.condition, node.span, body);
    const isInHeader = test !== undefined && body.code.isEmpty;
    step = isInHeader && !frame.module.probes ? stepOf(node, body) : undefined;
    emitStatements(step ? node.body.slice(0, -1) : node.body, body);
    if (node.until) body.code.line(`if (${emitLoopTest(node.until, node.span, true, body).text}) break;`);
    const form = step ? 'counted' : 'tested';
    record({ kind: 'loop', node, form: isInHeader ? form : 'open' }, frame);
    if (!test) return 'while (true)';
    return step ? `for (; ${test.text}; ${step})` : `while (${test.text})`;
  });
  const last = node.body.at(-1);
  // V8 stops at the step's operator, and moves a breakpoint at any other column into the body.
  if (step && last) frame.code.locateInHeader(step.replace(/^\w+ ?/, ''), last.span);
}
