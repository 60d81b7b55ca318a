// Finds the table behind a view or a fullselect that is changed.
import { readColumn } from '../../ir/build.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import type { Column, Expression, Relation, Table, TableScan } from '../../ir/index.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import { bottomUp } from '../../ir/walk.js';
import { columnFor } from '../queries/results.js';
import { viewUsedBy } from '../queries/tables.js';
import type { ResolvedView } from '../resolve/objects.js';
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
  /** The conditions on the way to the table. */
  readonly tests: readonly Expression[];
  /** The first view on the way. */
  readonly view?: ResolvedView | undefined;
}

export function substituted(node: Expression, values: Values): Expression {
  const replaced = (part: Expression): Expression => (part.kind === 'column' && values.get(part.column)) || part;
  return node.kind === 'column' ? replaced(node) : bottomUp({ expression: replaced }).expression(node);
}

export const readingAs = (columns: readonly Column[], others: readonly Column[]): Values =>
  new Map(columns.map((column, position) => [column, readColumn(others[position] ?? column)]));

function scanned(scan: TableScan): Base {
  // All the uses of a view share its scan.
  const columns = scan.columns.map((column) => columnFor(column, column));
  const relation = lockingRows({ ...scan, columns });
  const values = readingAs(scan.columns, columns);
  return { table: scan.table, isView: false, relation, columns, rowId: relation.rowId, values, tests: [] };
}

/** Whether a view takes the change itself. */
type StopsAt = (view: Table) => boolean;

function throughProjection(node: Relation & { kind: 'project' }, stopsAt: StopsAt): Base | Relation {
  const view = viewUsedBy(node);
  if (view && stopsAt(view.table)) {
    const columns = node.bindings.map(({ column }) => column);
    const { table } = view;
    return { table, isView: true, relation: node, columns, rowId: undefined, values: new Map(), tests: [] };
  }
  const base = findBase(node.input, stopsAt);
  if ('kind' in base) return base;
  const own = node.bindings.map(({ column, value }) => [column, substituted(value, base.values)] as const);
  // A subquery over the same view defines the columns inside it too, and must keep them.
  return view ? { ...base, values: new Map(own), view } : { ...base, values: new Map([...base.values, ...own]) };
}

/** Returns the relation that stands in the way if there is no base. */
export function findBase(node: Relation, stopsAt: StopsAt): Base | Relation {
  if (node.kind === 'table') return scanned(node);
  if (node.kind === 'project') return throughProjection(node, stopsAt);
  if (node.kind !== 'filter' && node.kind !== 'sort' && node.kind !== 'limit' && node.kind !== 'window') return node;
  const base = findBase(node.input, stopsAt);
  if ('kind' in base) return base;
  const relation = rewriteRelation(node, {
    ...bottomUp({}),
    relation: () => base.relation,
    expression: (value) => substituted(value, base.values),
  });
  return {
    ...base,
    relation,
    tests: [...base.tests, ...(relation.kind === 'filter' ? conjunctsOf(relation.condition) : [])],
  };
}
