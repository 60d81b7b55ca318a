// WHERE CURRENT OF. The cursor's query gets a last, hidden column that identifies each row, and locks the rows.
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Column, Expression, Query, Relation, Table, TableScan } from '../../ir/index.js';
import { qualifiedName, WIRE_TEXT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import type { LocalCursor } from '../scope.js';
import { findCursor } from '../statements/cursor-names.js';

const newRowId = (): Column => newColumn('rowId', { type: WIRE_TEXT, nullable: false });

export const lockingRows = (scan: TableScan, rowId = newRowId()): TableScan => ({ ...scan, rowId, locks: true });

/** The nodes that keep each row of their input apart. */
const keepsRows = (node: Relation): node is Extract<Relation, { input: Relation }> =>
  ['project', 'filter', 'sort', 'limit', 'with'].includes(node.kind);

const originOf = (node: Relation): Relation => (keepsRows(node) ? originOf(node.input) : node);

function identifying(node: Relation, rowId: Column): Relation {
  if (node.kind === 'table') return lockingRows(node, rowId);
  return keepsRows(node) ? { ...node, input: identifying(node.input, rowId) } : node;
}

/** A cursor's query, once every statement that can name the cursor has been checked. */
export function withPosition(query: Query, cursor: LocalCursor | undefined): Query {
  const rowId = cursor?.rowId;
  if (!rowId) return query;
  return { ...query, relation: identifying(query.relation, rowId), columns: [...query.columns, rowId] };
}

export interface Position {
  readonly rowId: Expression;
  /** Absent if it is not known. */
  readonly table?: Table;
}

export function checkPosition({ name, spelling, span }: Ast.Identifier, context: Context): Position {
  const { value, declared } = findCursor({ parts: [{ name, spelling, span }], span }, context);
  const origin = declared?.query && originOf(declared.query.relation);
  const notBuilt = (cursor: string): Position => ({
    rowId: unsupported(span, `WHERE CURRENT OF ${cursor}`, [value], WIRE_TEXT),
  });
  if (!declared || !origin) return notBuilt('a cursor whose query is known only at run time');
  if (origin.kind === 'unsupported') return notBuilt('a cursor over an unknown table');
  if (origin.kind === 'set-operation' && origin.all) return notBuilt('a cursor over UNION ALL');
  if (origin.kind !== 'table') fail(span, problems.readOnlyCursor(name));
  if (declared.returned) return notBuilt('a cursor WITH RETURN');

  declared.rowId ??= newRowId();
  const current = apply({ runtime: 'currentRowId', takesNull: true }, [value], WIRE_TEXT);
  return { rowId: declared.origin === 'for' ? readColumn(declared.rowId) : current, table: origin.table };
}

export function checkSameTable({ name, span }: Ast.Identifier, { table }: Position, changed: Table): void {
  if (table && qualifiedName(table) !== qualifiedName(changed)) {
    fail(span, problems.cursorOfOtherTable(name, qualifiedName(table), qualifiedName(changed)));
  }
}
