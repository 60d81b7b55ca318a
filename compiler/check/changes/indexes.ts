import { isLive } from '../../catalog/entries.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Column, Expression } from '../../ir/index.js';
import { type Context, contextOf, quietly } from '../context.js';
import { checkIndex } from '../definitions/constraints.js';
import { definitionOf } from '../definitions/table-definition.js';
import { isShape, type TableShape } from '../definitions/table-shape.js';
import { entriesOf, isSameTable } from './reactions.js';
import type { Target } from './target.js';

/** The columns with which an index of the table begins. */
function leadingColumns(table: TableShape, context: Context): Column[] {
  const indexes = entriesOf('index', context).flatMap((entry) => {
    const { node, name } = entry;
    if (node.kind !== 'createIndex' || !isLive(entry)) return [];
    const index = quietly(contextOf(entry, context.run), (quiet) => checkIndex(node, name, quiet));
    return index && isSameTable(index.table, table) ? index : [];
  });
  const keys = definitionOf(table).constraints.flatMap((constraint) => ('keys' in constraint ? constraint : []));
  return [...keys, ...indexes].flatMap(({ keys: [first] }) => [...columnsReadBy(first?.value)]);
}

/** Whether an index is likely to find the target's rows that meet a condition. It decides only how fast a MERGE is. */
export function usesIndex(condition: Expression, { base }: Target, context: Context): boolean {
  if (!base || !isShape(base.table)) return false;
  const reads = columnsReadBy(condition);
  const leading = leadingColumns(base.table, context);
  return base.columns.some((column) => reads.has(column) && leading.some(({ name }) => name === column.name));
}
