// A query over tables feeds its cursor from a generator, so that only one batch of its rows is in memory at a time.

import type { CursorTraits } from '../../../runtime/cursors/cursor.js';
import type { Query, Relation, Variable } from '../../ir/index.js';
import { holdsChange, usesTable } from '../../ir/tables.js';
import { isCollection } from '../../ir/types.js';
import { walker } from '../../ir/walk.js';
import { Code } from '../code.js';
import { copied } from '../expressions/ownership.js';
import { type Frame, inBlock } from '../frame.js';
import { record } from '../journal.js';
import { constant, type Js, primary } from '../js.js';
import { tracing } from '../monitor/index.js';
import { SESSION } from '../routine-scope.js';
import { failingAtEnd, pushRows } from './rows.js';

const VALUES_IN_BATCH = 4096;

export const isOverTables = (query: Query): boolean => usesTable((walk) => walk.relation(query.relation));

/** The last arguments of `new Cursor`. */
export function cursorTraits({ withHold, scrollable }: CursorTraits, { module }: Frame): Js[] {
  return withHold || scrollable
    ? [module.constant({ ...(withHold && { withHold }), ...(scrollable && { scrollable }) }, 'cursorTraits')]
    : [];
}

export function newCursor(name: string, traits: CursorTraits, frame: Frame): string {
  const rest = cursorTraits(traits, frame).flatMap((value) => [primary('undefined'), value]);
  return `new ${frame.module.call('Cursor', constant(name), ...rest).text}`;
}

/** The source that is started once, before the first row comes out. */
function leadingSource(node: Relation): Relation {
  if (node.kind === 'join') return leadingSource(node.left);
  return 'input' in node ? leadingSource(node.input) : node;
}

interface LaterReads {
  readonly variables: Set<Variable>;
  /** A global variable or SQLSTATE cannot be captured, so such a query is read to its end at once. */
  readsState: boolean;
}

/** What the query may read after OPEN has returned. */
function laterReads({ relation }: Query): LaterReads {
  const reads: LaterReads = { variables: new Set(), readsState: false };
  const leading = leadingSource(relation);
  walker({
    relation: (node) => node !== leading || node.kind !== 'remote',
    expression(node) {
      if (node.kind === 'variable') reads.variables.add(node.variable);
      reads.readsState ||= node.kind === 'global' || node.kind === 'diagnostics';
    },
  }).relation(relation);
  return reads;
}

export interface Opening {
  readonly cursor: Js;
  readonly shape: Js;
  /** Whether the rows may show changes that are made to an array while the cursor is open. */
  readonly sharesArrays: boolean;
  readonly use: 'for' | 'streamed-cursor';
}

export function openOverTables(query: Query, { cursor, shape, sharesArrays, use }: Opening, outer: Frame): void {
  const frame = tracing({ node: query.relation, use }, outer);
  const { module, routine } = frame;
  const { variables, readsState } = laterReads(query);
  // A change must not be left half made.
  const isWhole = readsState || holdsChange((walk) => walk.relation(query.relation));
  const captured = isWhole ? [] : [...variables];
  const values = captured.map((variable) => {
    const value = primary(routine.nameOf(variable));
    if (!isCollection(variable.type)) return value;
    record({ kind: 'cursor-copy', node: variable, kept: !sharesArrays }, frame);
    return sharesArrays ? value : copied(value, variable.type, frame);
  });
  const rows = primary(frame.names.fresh('rows'));
  const parameters = [rows.text, ...captured.map((variable) => routine.nameOf(variable))].join(', ');
  const code = frame.code.block(
    `await ${module.runtime('openOverTables')}(${SESSION.text}, ${cursor.text}, ${shape.text}, ${frame.trace?.name ?? 'undefined'}, async function* (${parameters})`,
    new Code(),
    `${['}', ...values.map(({ text }) => text)].join(', ')});`,
  );
  const pause = (row: Frame): void => row.code.line(`if (${rows.text}.length >= ${VALUES_IN_BATCH}) yield;`);
  failingAtEnd(cursor, query, { ...frame, code, shortcut: undefined, inBatches: true }, (inside) =>
    pushRows(query, rows, inside, isWhole ? undefined : pause),
  );
}

/** Comes before each FETCH from a cursor that may be over tables. */
export function awaitRows(cursor: Js, frame: Frame): void {
  frame.code.line(`if (${cursor.text}.isStarved) await ${cursor.text}.refill();`);
}

/** The frame for code after which the cursors are closed, however it ends. */
export function closingAfter(cursors: readonly Js[], frame: Frame): Frame {
  if (cursors.length === 0) return frame;
  const inside = inBlock(frame, 'try');
  const after = frame.code.continueBlock('finally');
  for (const cursor of cursors) after.line(`${cursor.text}.discard();`);
  return inside;
}
