import { readColumn } from '../../ir/build.js';
import type { IndexDefinition, ObjectName } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { resolveTable } from '../resolve/objects.js';
import { overRow } from './column-values.js';
import { columnOf } from './columns.js';
import { indexKey } from './constraints.js';

/** Undefined if the table is not known. */
export function defineIndex(node: Ast.CreateIndex, name: ObjectName, context: Context): IndexDefinition | undefined {
  const resolved = resolveTable(node.table, context);
  if (resolved.kind !== 'table') return undefined;
  const { table } = resolved;
  const row = overRow(table, context);
  const keys = node.keys.map(({ value, descending, span }) => {
    const [column, ...more] = value.kind === 'name' ? value.parts : [];
    const checked = column && more.length === 0 ? readColumn(columnOf(table, column)) : checkExpression(value, row);
    return { ...indexKey(checked, span, context), descending };
  });
  const nulls = node.nullsDistinct ? 'nulls-distinct' : 'nulls-equal';
  const condition = node.where && checkCondition(node.where, row);
  return { kind: 'index', name, table, keys, unique: node.unique ? nulls : undefined, condition };
}
