// A change that generated code computes: it lists the rows for each clause, and the runtime applies each list.

import { literal } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Change, Clause, Expression, Routine, Write } from '../../ir/index.js';
import { triggersOf, writesIn } from '../../ir/reactions.js';
import { someNode } from '../../ir/walk.js';
import { Code } from '../code.js';
import { emitExpression } from '../expressions/index.js';
import { emitTest, emitWhen } from '../expressions/logic.js';
import { emitOperands } from '../expressions/operands.js';
import { bindColumn, computed, held } from '../expressions/value.js';
import { type Frame, inBlock, writingTo } from '../frame.js';
import { arrayOf, binary, constant, indexed, type Js, negation, objectOf, primary } from '../js.js';
import { openRows } from '../queries/index.js';
import { SESSION } from '../routine-scope.js';
import { changePlan } from './plans.js';

const LISTS = { insert: 'inserted', update: 'updated', delete: 'deleted' };

function newRow({ reaction: { event, table }, cells }: Write, { old }: Change): Expression[] {
  const kept = event === 'update' ? old : [];
  return table.columns.map(
    ({ type }, at) => cells.find(({ position }) => position === at)?.value ?? kept[at] ?? literal(null, type),
  );
}

/** The expressions for each field of a `RowChange`. */
function partsOf(write: Write, node: Change): [string, readonly Expression[]][] {
  const { event } = write.reaction;
  const parts: [string, readonly Expression[]][] = [
    ['old', event === 'insert' ? [] : node.old],
    ['new', event === 'delete' ? [] : newRow(write, node)],
    ['included', write.included],
  ];
  return parts.filter(([, values]) => values.length > 0);
}

function emitRowChange(write: Write, node: Change, frame: Frame): Js {
  const parts = partsOf(write, node);
  const values = [
    ...emitOperands(
      parts.flatMap(([, each]) => each),
      frame,
    ),
  ];
  const entries = parts.map(([key, { length }]): [string, Js] => [key, arrayOf(values.splice(0, length))]);
  if (node.rowId && write.reaction.event !== 'insert') entries.unshift(['id', emitExpression(node.rowId, frame)]);
  return objectOf(entries);
}

const readsOf = ({ when, action }: Clause, node: Change): (Expression | undefined)[] => [
  when,
  ...(action.kind === 'signal' ? [action.value] : partsOf(action, node).flatMap(([, values]) => values)),
];

function collectRows(node: Change, lists: ReadonlyMap<Write, Js>, frame: Frame): void {
  const { clauses, source, rowId } = node;
  const row = openRows(source, columnsReadBy(rowId, ...clauses.flatMap((clause) => readsOf(clause, node))), frame);
  const label = clauses.length > 1 ? frame.routine.labels.fresh('clauses') : undefined;
  const choice = label ? inBlock(row, `${label}:`) : row;
  for (const clause of clauses) {
    const { when, action } = clause;
    const chosen = when ? emitWhen(when, choice) : choice;
    if (action.kind === 'signal') {
      chosen.code.line(`${emitExpression(action.value, chosen).text};`);
      continue;
    }
    chosen.code.line(`${lists.get(action)?.text}.push(${emitRowChange(action, node, chosen).text});`);
    if (clause !== clauses.at(-1)) chosen.code.line(`break ${label};`);
  }
}

/** A closure has no way to the handlers around it, other than to throw. */
const inClosure = (frame: Frame, header: string): Frame => ({
  ...writingTo(frame, frame.code.block(header, new Code(), '});')),
  shortcut: undefined,
});

function emitCompletion({ reaction: { table }, generated, check }: Write, row: Js, frame: Frame): void {
  const reads = columnsReadBy(check, ...generated.map(({ value }) => value));
  const bind = (position: number): void => {
    const column = table.columns[position];
    if (!column || !reads.has(column)) return;
    const value = indexed(row, constant(position));
    // The database has not yet seen the row, and what reads a NOT NULL column does not expect null.
    const safe = column.nullable
      ? value
      : binary(value, '??', frame.module.call('nullInColumn', constant(column.name)));
    bindColumn(column, computed(safe, { nullable: column.nullable, hint: column.spelling }), frame);
  };
  for (const at of table.columns.keys()) if (!generated.some(({ position }) => position === at)) bind(at);
  for (const { position, value } of generated) {
    frame.code.line(`${indexed(row, constant(position)).text} = ${emitExpression(value, frame).text};`);
    bind(position);
  }
  if (!check) return;
  const holds = held(emitTest(check, frame), frame, 'isInView');
  frame.code.line(`if (${negation(holds).text}) ${frame.module.call('outsideView').text};`);
}

function emitWrite(write: Write, list: Js, frame: Frame): void {
  const { module } = frame;
  const start = `await ${module.runtime('applyChange')}(${SESSION.text}, ${changePlan(write, frame).text}, ${list.text}`;
  if (write.generated.length === 0 && !write.check) {
    frame.code.line(`${start});`);
    return;
  }
  const row = primary(frame.names.fresh('newRow'));
  emitCompletion(write, row, { ...inClosure(frame, `${start}, async (${row.text}) =>`), query: undefined });
}

/** Whether it may send more than one statement that changes something. */
function needsSavepoint(node: Change, { module }: Frame): boolean {
  const usesSession = (routine: Routine): boolean => module.effects.of(routine).session;
  const callsOut = someNode((walk) => walk.relation(node), {
    expression: (part) => part.kind === 'invoke' && usesSession(part.routine),
    relation: (part) => part.kind === 'function' && usesSession(part.routine),
  });
  return callsOut || writesIn(node).length > 1 || triggersOf(node).length > 0;
}

/** Returns the lists of the rows that were changed. */
export function emitRowWise(node: Change, outer: Frame): Js[] {
  const lists = new Map(
    writesIn(node).map((write) => [write, primary(outer.names.fresh(LISTS[write.reaction.event]))]),
  );
  for (const list of lists.values()) outer.code.line(`const ${list.text} = [];`);
  const frame = needsSavepoint(node, outer)
    ? inClosure(outer, `await ${SESSION.text}.database.atomically(async () =>`)
    : outer;
  collectRows(node, lists, frame);
  if (node.mayRepeat && node.rowId) {
    const existing = [...lists].flatMap(([{ reaction }, list]) => (reaction.event === 'insert' ? [] : list));
    frame.code.line(`${frame.module.call('checkChangedOnce', ...existing).text};`);
  }
  for (const [write, list] of lists) emitWrite(write, list, frame);
  return [...lists.values()];
}
