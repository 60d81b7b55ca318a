// What a new table takes over from the columns of the table that it is LIKE, or that it selects from.
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { resolveTable } from '../resolve/objects.js';
import { filledBy, type StoredColumn } from './table-shape.js';

function columnsOf({ table, span }: Ast.LikeTable, origin: Context): StoredColumn[] | undefined {
  const resolved = resolveTable(table, origin);
  return resolved.kind === 'unknown'
    ? undefined
    : resolved.table.columns.map((column) => ({ ...column, origin, span }));
}

function withAttributes(column: StoredColumn, model: StoredColumn | undefined, copies: Ast.CopyOptions): StoredColumn {
  const kind = model?.generator?.kind;
  const isGenerated =
    (kind === 'identity' && copies.identity) || (kind === 'rowChangeTimestamp' && copies.rowChangeTimestamp);
  const hidden = copies.hidden && model?.hidden;
  if (isGenerated) return filledBy({ ...column, hidden }, { default: undefined, generator: model?.generator });
  const ofType: Ast.Default | undefined = column.nullable ? undefined : { kind: 'default', span: column.span };
  const copied = copies.defaults ? model?.default : undefined;
  const value = copies.defaults === 'ofTypes' ? ofType : copied;
  return filledBy({ ...column, hidden }, { default: value, generator: undefined });
}

/** Undefined if the other table's columns are not known. */
export const likeColumns = (node: Ast.LikeTable, context: Context): StoredColumn[] | undefined =>
  columnsOf(node, context)?.map((column) =>
    withAttributes(column, column, { defaults: true, hidden: true, ...node.copies }),
  );

/** Applies the copy options to the columns of a query. One that is computed has no attributes to copy. */
export function withCopied(
  selected: readonly StoredColumn[],
  { model }: Ast.Selection,
  context: Context,
): readonly StoredColumn[] {
  const columns = model && columnsOf(model, context);
  if (!columns) return selected;
  const models = model.items.flatMap((item) => {
    if (item.kind === 'star') return columns.filter(({ hidden }) => !hidden);
    const name = item.value.kind === 'name' ? item.value.parts.at(-1)?.name : undefined;
    return [columns.find((column) => column.name === name || (column.systemName ?? column.name) === name)];
  });
  return selected.map((column, position) => withAttributes(column, models[position], model.copies));
}
