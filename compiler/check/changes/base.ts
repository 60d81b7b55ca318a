// Finds the table behind a view or a fullselect that is changed.
import { readColumn } from '../../ir/build.js';
import type { Column, Expression, Relation, Table, TableScan } from '../../ir/index.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import { bottomUp } from '../../ir/walk.js';
import { columnFor } from '../queries/results.js';
import { viewUsedBy } from '../queries/tables.js';
import { lockingRows } from './positions.js';

type Values = ReadonlyMap<Column, Expression>;

/** A table, or a view whose INSTEAD OF triggers take the change. */
export interface Base {
  readonly table: Table;
  readonly isView: boolean;
  /** The rows that can be changed. */
  readonly relation: Relation;
  /** One for each column of `table`. No other part of the statement defines them. */
  readonly columns: readonly Column[];
  /** Absent for a view. */
  readonly rowId: Column | undefined;
  /** What the columns of the target stand for. */
  readonly values: Values;
  /** The conditions of the views on the way, and which of them a new row must meet. */
  readonly conditions: readonly { readonly test: Expression; readonly checked: boolean; readonly own: boolean }[];
}

export const substituted = (node: Expression, values: Values): Expression =>
  bottomUp({ expression: (part) => (part.kind === 'column' && values.get(part.column)) || part }).expression(node);

export const readingAs = (columns: readonly Column[], others: readonly Column[]): Values =>
  new Map(columns.map((column, position) => [column, readColumn(others[position] ?? column)]));

function scanned(scan: TableScan, at: Expression | undefined): Base {
  // All the uses of a view share its scan.
  const columns = scan.columns.map((column) => columnFor(column, column));
  const relation = lockingRows({ ...scan, columns, ...(at && { at }) });
  const values = readingAs(scan.columns, columns);
  return { table: scan.table, isView: false, relation, columns, rowId: relation.rowId, values, conditions: [] };
}

/** LOCAL checks the view's own condition, and CASCADED also those of the views below it. */
function leavingView(base: Base, option: 'cascaded' | 'local' | undefined): Base {
  const conditions = base.conditions.map(({ test, checked, own }) => ({
    test,
    checked: checked || option === 'cascaded' || (option === 'local' && own),
    own: false,
  }));
  return { ...base, conditions };
}

export interface Search {
  readonly stopsAt: (view: Table) => boolean;
  /** The one row of WHERE CURRENT OF. */
  readonly at: Expression | undefined;
}

function throughProjection(node: Relation & { kind: 'project' }, search: Search): Base | Relation {
  const view = viewUsedBy(node);
  if (view && search.stopsAt(view.table)) {
    const columns = node.bindings.map(({ column }) => column);
    const { table } = view;
    return { table, isView: true, relation: node, columns, rowId: undefined, values: new Map(), conditions: [] };
  }
  const base = findBase(node.input, search);
  if ('kind' in base) return base;
  const values = new Map(node.bindings.map(({ column, value }) => [column, substituted(value, base.values)]));
  return { ...(view ? leavingView(base, view.checkOption) : base), values };
}

/** Returns the relation that stands in the way if there is no base. */
export function findBase(node: Relation, search: Search): Base | Relation {
  if (node.kind === 'table') return scanned(node, search.at);
  if (node.kind === 'project') return throughProjection(node, search);
  if (node.kind !== 'filter' && node.kind !== 'sort' && node.kind !== 'limit' && node.kind !== 'window') return node;
  const base = findBase(node.input, search);
  if ('kind' in base) return base;
  const relation = rewriteRelation(node, {
    ...bottomUp({}),
    relation: () => base.relation,
    expression: (value) => substituted(value, base.values),
  });
  const added = relation.kind === 'filter' ? [{ test: relation.condition, checked: false, own: true }] : [];
  return { ...base, relation, conditions: [...base.conditions, ...added] };
}
