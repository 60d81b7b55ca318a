// What the keys and indexes of a table mean for the way in which it is changed.
import { isLive } from '../../catalog/entries.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Cell, Column, Expression, IndexDefinition, KeyConstraint, Table } from '../../ir/index.js';
import { type Context, contextOf, quietly } from '../context.js';
import { defineIndex } from '../definitions/indexes.js';
import { definitionOf } from '../definitions/table-definition.js';
import { isShape } from '../definitions/table-shape.js';
import { entriesOf, foreignKeys, isSameTable } from './relatives.js';
import type { ChangeTarget } from './target.js';

export const keysOf = (table: Table): KeyConstraint[] =>
  isShape(table) ? definitionOf(table).constraints.filter((constraint) => 'keys' in constraint) : [];

const indexesOf = (table: Table, context: Context): IndexDefinition[] =>
  entriesOf('index', context).flatMap((entry) => {
    const { node, name } = entry;
    if (node.kind !== 'createIndex' || !isLive(entry)) return [];
    const index = quietly(contextOf(entry, context.run), (quiet) => defineIndex(node, name, quiet));
    return index && isSameTable(index.table, table) ? index : [];
  });

const namesOf = (columns: Iterable<Column>): string[] => Array.from(columns, ({ name }) => name);

/** Whether an index is likely to find the target's rows that meet a condition. It decides only how fast a MERGE is. */
export function usesIndex(condition: Expression, { base }: ChangeTarget, context: Context): boolean {
  if (!base) return false;
  const reads = columnsReadBy(condition);
  const firsts = [...keysOf(base.table), ...indexesOf(base.table, context)].map(({ keys }) => keys[0]?.value);
  const leading = namesOf(columnsReadBy(...firsts));
  return base.columns.some((column) => reads.has(column) && leading.includes(column.name));
}

/**
 * Whether an UPDATE may give a row the key that another is about to give up, where PostgreSQL would not wait for that.
 * It checks at once a key that a foreign key refers to, and a unique index with an expression or a condition.
 */
export function shiftsStrictKey(cells: readonly Cell[], table: Table, context: Context): boolean {
  const varying = cells.filter(({ value }) => columnsReadBy(value).size > 0);
  const changed = namesOf(varying.flatMap(({ position }) => table.columns[position] ?? []));
  const isChanged = (columns: Iterable<Column>): boolean => namesOf(columns).some((name) => changed.includes(name));
  const isStrict = ({ unique, condition, keys }: IndexDefinition): boolean =>
    unique !== undefined &&
    (condition !== undefined || keys.some(({ value }) => value.kind !== 'column')) &&
    isChanged(columnsReadBy(...keys.map(({ value }) => value)));
  if (changed.length === 0) return false;
  return (
    indexesOf(table, context).some(isStrict) ||
    (keysOf(table).some(({ columns }) => isChanged(columns)) &&
      foreignKeys(table, context).some(([, key]) => isSameTable(key.parent, table) && isChanged(key.parentColumns)))
  );
}
