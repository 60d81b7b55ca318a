// Which columns a piece of IR defines, and which it reads.

import type { Expression } from './expressions.js';
import type { Join } from './index.js';
import { writesIn } from './reactions.js';
import type { Relation } from './relations.js';
import type { Column } from './symbols.js';
import { type Visit, walker } from './walk.js';

const columnOf = ({ column }: { readonly column: Column }): Column => column;

/** The columns that the node itself defines. */
export function ownColumns(node: Relation): readonly Column[] {
  switch (node.kind) {
    case 'unnest':
      return [...node.arrays.map(({ element }) => element), ...(node.position ? [node.position] : [])];
    case 'table':
      return node.rowId ? [...node.columns, node.rowId] : node.columns;
    case 'project':
      return node.bindings.map(columnOf);
    case 'aggregate':
      return [...node.keys.map(columnOf), node.set, ...node.folds.map(columnOf)];
    case 'window':
      return [...node.folds, ...node.navigations].map(columnOf);
    case 'recursion':
      return [...node.columns, node.cycle?.mark, node.search?.position].filter((column) => column !== undefined);
    default:
      return 'columns' in node ? node.columns : [];
  }
}

/** The columns that are in scope above a relation. */
export function columnsOf(node: Relation): readonly Column[] {
  if (node.kind === 'join') return [...columnsOf(node.left), ...columnsOf(node.right)];
  if (node.kind === 'aggregate' || !('input' in node)) return ownColumns(node);
  return [...columnsOf(node.input), ...ownColumns(node)];
}

/** The columns that something reads but does not define. Call as `freeColumns((walk) => walk.relation(node))`. */
export function freeColumns(visit: Visit): Set<Column> {
  const reads = new Set<Column>();
  const defined: Column[] = [];
  visit(
    walker({
      expression(node) {
        if (node.kind === 'column') reads.add(node.column);
        if (node.kind === 'let') defined.push(node.column);
      },
      relation(node) {
        defined.push(...ownColumns(node));
        if (node.kind === 'change') defined.push(...writesIn(node).flatMap(({ reaction }) => reaction.table.columns));
      },
    }),
  );
  for (const column of defined) reads.delete(column);
  return reads;
}

export const columnsReadBy = (...nodes: readonly (Expression | undefined)[]): Set<Column> =>
  freeColumns((walk) => nodes.map((node) => node && walk.expression(node)));

export const visibleColumns = <Item extends Pick<Column, 'name' | 'marks'>>(columns: readonly Item[]): Item[] =>
  columns.filter(({ marks }) => marks === undefined);

/** The columns that are read above a node. Only these are computed, stored or fetched. */
export type Needed = ReadonlySet<Column>;

export const andReads = (needed: Iterable<Column>, ...nodes: readonly (Expression | undefined)[]): Needed =>
  new Set([...needed, ...columnsReadBy(...nodes)]);

export const neededOf = (node: Relation, needed: Needed): Column[] =>
  columnsOf(node).filter((column) => needed.has(column));

/** Whether the right side reads a column of the left one. */
export function isLateral({ left, right }: Join): boolean {
  const reads = freeColumns((walk) => walk.relation(right));
  return columnsOf(left).some((column) => reads.has(column));
}
