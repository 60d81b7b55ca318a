// WHERE CURRENT OF. The cursor's query locks its rows, and gets hidden last columns by which each is found again.
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Column, Comparer, Expression, Query, Relation, Table, TableScan } from '../../ir/index.js';
import { BOOLEAN, qualifiedName, WIRE_TEXT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { findCursor } from '../statements/cursor-names.js';
import type { Base } from './base.js';
import { keysOf } from './keys.js';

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
  if (!primary) return [{ column: newRowId() }];
  return primary.columns.map((column, at) => ({
    column: newColumn(column.spelling, column),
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

export interface Position {
  readonly rowId: Expression | undefined;
  /** The conditions on the key of the row, which read the columns of `base`. */
  readonly tests: (base: Base) => Expression[];
}

export function checkPosition({ name, spelling, span }: Ast.Identifier, context: Context): Position {
  const { value: cursor, declared } = findCursor({ parts: [{ name, spelling, span }], span }, context);
  const origin = declared?.query && originOf(declared.query.relation);
  const notBuilt = (what: string): Position => ({
    rowId: unsupported(span, `WHERE CURRENT OF ${what}`, [cursor], WIRE_TEXT),
    tests: () => [],
  });
  if (!declared || !origin) return notBuilt('a cursor whose query is known only at run time');
  if (origin.kind === 'unsupported') return notBuilt('a cursor over an unknown table');
  if (origin.kind === 'set-operation' && origin.all) return notBuilt('a cursor over UNION ALL');
  if (origin.kind !== 'table') fail(span, problems.readOnlyCursor(name));
  if (declared.returned) return notBuilt('a cursor WITH RETURN');

  declared.marks ??= marksFor(origin.table, declared.withHold ?? false);
  const current = declared.marks.map(({ column, key }, at, { length }) => {
    const fetched = apply({ runtime: 'currentMark', takesNull: true }, [cursor], column.type, [length - at]);
    return { key, value: declared.origin === 'for' ? readColumn(column) : fetched };
  });
  const tests = ({ table, columns }: Base): Expression[] => {
    const [read, changed] = [qualifiedName(origin.table), qualifiedName(table)];
    if (read !== changed) fail(span, problems.cursorOfOtherTable(name, read, changed));
    return current.flatMap(({ key, value: right }): Expression[] => {
      const column = key && columns[key.position];
      if (!column) return [];
      const left = readColumn(column);
      return [
        { kind: 'comparison', type: BOOLEAN, nullable: true, operator: '=', left, right, comparer: key.comparer },
      ];
    });
  };
  return { rowId: current.find(({ key }) => !key)?.value, tests };
}
