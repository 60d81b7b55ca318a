// WHERE CURRENT OF. The cursor's query locks its rows, and gets hidden last columns by which each is found again.
import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Column, Comparer, Expression, Query, Relation, SqlType, Table, TableScan } from '../../ir/index.js';
import { BOOLEAN, qualifiedName, WIRE_TEXT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { filtered } from '../queries/conditions.js';
import { findCursor } from '../statements/cursor-names.js';
import { keysOf } from './keys.js';
import type { ChangeTarget } from './target.js';

/** A row id, or else the columns of the primary key. */
export interface Mark {
  readonly column: Column;
  readonly key?: { readonly position: number; readonly comparer: Comparer };
}

const newRowId = (): Column => newColumn('rowId', { type: WIRE_TEXT, nullable: false });

export const lockingRows = (scan: TableScan, rowId = newRowId()): TableScan => ({ ...scan, rowId, locks: true });

/** A row id is good only while the row stays locked, and a cursor WITH HOLD outlasts its locks. */
function marksFor(table: Table, withHold: boolean): Mark[] {
  const primary = withHold ? keysOf(table).find(({ kind }) => kind === 'primaryKey') : undefined;
  const marks = qualifiedName(table);
  if (!primary) return [{ column: { ...newRowId(), marks } }];
  return primary.columns.map((column, at) => ({
    column: { ...newColumn(column.spelling, column), marks },
    key: { position: table.columns.indexOf(column), comparer: primary.keys[at]?.comparer ?? {} },
  }));
}

/** The nodes that keep each row of their input apart. */
const keepsRows = (node: Relation): node is Extract<Relation, { input: Relation }> =>
  ['project', 'filter', 'sort', 'limit', 'with'].includes(node.kind);

const originOf = (node: Relation): Relation => (keepsRows(node) ? originOf(node.input) : node);

function marking(node: Relation, marks: readonly Mark[]): Relation {
  if (node.kind !== 'table') return keepsRows(node) ? { ...node, input: marking(node.input, marks) } : node;
  const bindings = marks.flatMap(({ column, key }) => {
    const stored = key && node.columns[key.position];
    return stored ? [{ column, value: readColumn(stored) }] : [];
  });
  const input = lockingRows(node, marks.find(({ key }) => !key)?.column);
  return bindings.length > 0 ? { kind: 'project', input, bindings } : input;
}

/** FOR UPDATE. A query that is not over one table is read-only, and locks nothing. */
export const withLocks = (query: Query): Query => ({ ...query, relation: marking(query.relation, []) });

/** A cursor's query, once every statement that can name the cursor has been checked. */
export function withMarks(query: Query, marks: readonly Mark[] | undefined): Query {
  if (!marks) return query;
  const columns = [...query.columns, ...marks.map(({ column }) => column)];
  return { ...query, relation: marking(query.relation, marks), columns };
}

/** The query of a cursor variable or a prepared statement, which any statement may name if it is FOR UPDATE. */
export function withRowId(query: Query): Query {
  const origin = originOf(query.relation);
  return origin.kind === 'table' && origin.locks ? withMarks(query, marksFor(origin.table, false)) : query;
}

/** What identifies the current row: the values of the cursor's marks. */
type Current = { readonly key?: Mark['key']; readonly value: Expression }[];

function checkCursor(node: Ast.QualifiedName, table: Table | undefined, context: Context): Current {
  const { span } = node;
  const name = written(node);
  const { value: cursor, declared } = findCursor(node, context);
  const origin = declared?.query && originOf(declared.query.relation);
  const notBuilt = (what: string): Current => [
    { value: unsupported(span, `WHERE CURRENT OF ${what}`, [cursor], WIRE_TEXT) },
  ];
  if (origin?.kind === 'unsupported' || !table) return notBuilt('for this table or view');
  if (origin?.kind === 'set-operation' && origin.all) return notBuilt('a cursor over UNION ALL');
  if (declared?.origin === 'allocated' || (origin && origin.kind !== 'table'))
    fail(span, problems.readOnlyCursor(name));

  const changed = qualifiedName(table);
  const fetched = (type: SqlType, position: number): Expression =>
    apply({ runtime: 'currentMark', takesNull: true }, [cursor], type, [changed, position]);
  if (!declared || !origin) return [{ value: fetched(WIRE_TEXT, 0) }];
  const read = qualifiedName(origin.table);
  if (read !== changed) fail(span, problems.cursorOfOtherTable(name, read, changed));
  declared.marks ??= marksFor(origin.table, declared.withHold ?? false);
  return declared.marks.map(({ column, key }, position) => ({
    key,
    value: declared.origin === 'for' ? readColumn(column) : fetched(column.type, position),
  }));
}

function placedAt(node: Relation, at: Expression): Relation {
  if (node.kind === 'table') return { ...node, at };
  return 'input' in node ? { ...node, input: placedAt(node.input, at) } : node;
}

/** Narrows the rows of the target to the one on which the cursor stands. */
export function atCurrentRow(cursor: Ast.QualifiedName, { base, relation }: ChangeTarget, context: Context): Relation {
  const table = base && !base.isView ? base.table : undefined;
  return checkCursor(cursor, table, context).reduce((rows, { key, value: right }) => {
    if (right.kind === 'unsupported') return { kind: 'filter', input: rows, condition: right };
    const column = key && base?.columns[key.position];
    if (!column) return placedAt(rows, right);
    const left = readColumn(column);
    return filtered(rows, {
      kind: 'comparison',
      type: BOOLEAN,
      nullable: true,
      operator: '=',
      left,
      right,
      comparer: key.comparer,
    });
  }, relation);
}
