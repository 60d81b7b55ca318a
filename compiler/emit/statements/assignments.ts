import { literal, readColumn } from '../../ir/build.js';
import type { Assignment, Expression, Query, SelectInto, Target } from '../../ir/index.js';
import { canOverflow } from '../../ir/range.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { emitExpression } from '../expressions/index.js';
import { emitOwned } from '../expressions/ownership.js';
import { closed, held, named, saved } from '../expressions/value.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { constant, type Js, primary } from '../js.js';
import { tellTrace, tracing } from '../monitor/index.js';
import { emitRows } from '../queries/index.js';
import { fetchOnlyRow, type OnlyRow } from '../queries/remote.js';
import { setCounter } from './diagnostics.js';
import type { Complete } from './guard.js';
import { placeOf } from './places.js';

/** `i++`, `i -= 2` or `i += step`, if that is all that the assignments do. */
export function countingStep(assignments: readonly Assignment[], frame: Frame): string | undefined {
  const [only] = assignments;
  if (!only || assignments.length > 1) return undefined;
  const { target, value } = only;
  if (target.kind !== 'variable' || value.kind !== 'arithmetic' || value.nullable || canOverflow(value))
    return undefined;
  if (![value.left, value.right].every(({ kind }) => kind === 'variable' || kind === 'literal')) return undefined;
  const name = frame.routine.nameOf(target.variable);
  const [, left, operator, right] =
    /^([\w$]+) ([+-]) ([\w$]+)$/.exec(emitExpression(value, detached(frame)).text) ?? [];
  if (left !== name) return undefined;
  return right === '1' ? `${name}${operator}${operator}` : `${name} ${operator}= ${right}`;
}

/** Whether storing into an element runs no code that could change what `value` reads. */
function isPlainStore(target: Target, value: Js, frame: Frame): boolean {
  if (target.kind !== 'element' || target.array.kind !== 'variable' || !target.position) return false;
  const array = frame.routine.nameOf(target.array.variable);
  return target.position === 'inside' || target.exists === true || !value.text.split(/\W+/).includes(array);
}

/** `SET a = TRIM_ARRAY(a, 1)`, where the array is certain to have an element. */
const isPop = (value: Expression): boolean =>
  value.kind === 'trim-array' &&
  value.inBounds === true &&
  value.array.kind === 'variable' &&
  value.array.moved === true &&
  value.count.kind === 'literal' &&
  value.count.value === 1;

function emitAssignment({ target, value }: Assignment, frame: Frame): void {
  if (target.kind === 'variable' && isPop(value))
    return frame.code.line(`${frame.routine.nameOf(target.variable)}.pop();`);
  const result = closed(emitOwned(value, frame));
  // Making room can change what the value reads, and a value that fails must leave the array as it was.
  const isDirect = target.kind === 'variable' || (!result.effects && isPlainStore(target, result, frame));
  const ready = isDirect ? result : held(result, frame, 'element');
  placeOf(target, frame, false).store(ready);
}

/** Whether assigning one after the other comes to the same: no value can fail, and none reads a target. */
function areIndependent(assignments: readonly Assignment[]): boolean {
  const targets = new Set(assignments.map(({ target }) => (target.kind === 'variable' ? target.variable : undefined)));
  const isApart = (value: Expression): boolean =>
    value.kind === 'literal' || (value.kind === 'variable' && !targets.has(value.variable));
  return !targets.has(undefined) && assignments.every(({ value }) => isApart(value));
}

/** Nothing changes until every value and subscript is known to be good. */
export function emitAssignments(assignments: readonly Assignment[], frame: Frame): void {
  const [first] = assignments;
  if (first && assignments.length === 1) {
    const step = countingStep(assignments, frame);
    if (step) frame.code.line(`${step};`);
    else emitAssignment(first, frame);
    return;
  }
  if (areIndependent(assignments)) {
    for (const assignment of assignments) emitAssignment(assignment, frame);
    return;
  }
  const pending = assignments.map(({ target, value }) => {
    const result = emitOwned(value, frame);
    const isConstant =
      value.kind === 'literal' || (value.kind === 'column' && result.simple && !frame.routine.isVariable(result.text));
    return { value: isConstant ? result : saved(result, frame), place: placeOf(target, frame, true) };
  });
  for (const { place } of pending.slice(1)) place.check();
  for (const { place, value } of pending) place.store(value);
}

function findOnlyRow(query: Query, frame: Frame): OnlyRow {
  const found = frame.names.fresh('found');
  const kept = query.columns.map((column) => ({ column, name: frame.names.fresh(column.spelling) }));
  frame.code.line(`let ${found} = false;`);
  frame.code.line(`let ${kept.map(({ name }) => name).join(', ')};`);
  emitRows(query, frame, (row) => {
    row.code.line(`if (${found}) ${row.module.call('tooManyRows').text};`);
    row.code.line(`${found} = true;`);
    for (const { column, name } of kept) row.code.line(`${name} = ${emitExpression(readColumn(column), row).text};`);
  });
  for (const { column, name } of kept) frame.columns.set(column, named(name, column.nullable));
  return { found: primary(found), open: () => inBlock(frame, `if (${found})`) };
}

export function emitSelectInto(node: SelectInto, outer: Frame, complete: Complete): void {
  const { query, assignments } = node;
  const frame = tracing({ node: query.relation, use: 'select-into' }, outer);
  if (yieldsOneRow(query.relation)) {
    emitRows(query, frame, (row) => emitAssignments(assignments, row));
    tellTrace(frame, 'end', constant(1));
    if (node.whenEmpty === 'not-found') setCounter('row-count', constant(1), frame);
    return;
  }

  const { found, open } = fetchOnlyRow(query, frame) ?? findOnlyRow(query, frame);
  if (node.whenEmpty === 'not-found') setCounter('row-count', primary(`${found.text} ? 1 : 0`), frame);
  const row = { ...open(), query: frame.query };
  emitAssignments(assignments, row);
  tellTrace(row, 'end', constant(1));

  const empty = detached(frame);
  tellTrace(empty, 'end');
  if (node.whenEmpty === 'not-found') complete(primary(frame.module.runtime('NOT_FOUND')), empty);
  else
    emitAssignments(
      assignments.map(({ target }) => ({ target, value: literal(null, target.type) })),
      empty,
    );
  if (!empty.code.isEmpty) frame.code.continueBlock('else', empty.code);
}
