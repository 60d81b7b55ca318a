// JSON_TABLE is an UNNEST of the rows that the runtime makes.
import type { JsonRows } from '../../../runtime/json/table.js';
import { apply, literal, newColumn, readColumn } from '../../ir/build.js';
import type { Binding, Column, Expression, Relation, SqlType } from '../../ir/index.js';
import { BIGINT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkExtraction } from './extraction.js';
import { arrayOf, checkConstantPath, checkDocument, checkTablePath, listOf, rowOf } from './operands.js';

interface TableColumn {
  readonly column: Column;
  readonly fallbacks: Expression;
}

/** Appends the columns to `all` in the order of the text, which is their order in the result. */
function checkColumns(
  nodes: readonly Ast.JsonColumn[],
  all: TableColumn[],
  table: Ast.JsonTable,
  context: Context,
): Omit<JsonRows, 'path'> {
  const add = ({ name, spelling }: Ast.Identifier, type: SqlType, fallbacks: Expression): number =>
    all.push({ column: { name, spelling, type, nullable: true }, fallbacks }) - 1;
  const ordinals: number[] = [];
  const values: JsonRows['values'][number][] = [];
  const nested: JsonRows[] = [];
  for (const node of nodes) {
    if (node.kind === 'ordinality') ordinals.push(add(node.name, BIGINT, literal(null, BIGINT)));
    else if (node.kind === 'nested') {
      nested.push({ path: checkConstantPath(node.path, context), ...checkColumns(node.columns, all, table, context) });
    } else {
      const type = resolveType(node.type, context);
      const path = node.path ? checkConstantPath(node.path, context) : `$.${JSON.stringify(node.name.name)}`;
      const { how, fallbacks } = checkExtraction(node, type, node.kind === 'formatted', context);
      const inherited = !node.onError && table.onError === 'error' && { raisesOnError: true };
      values.push({ ...how, ...inherited, path, at: add(node.name, type, fallbacks) });
    }
  }
  return { ordinals, values, nested };
}

export function checkJsonTable(node: Ast.JsonTable, context: Context): { relation: Relation; columns: Column[] } {
  const operands = [checkDocument(node.input, context), checkTablePath(node.path, context)];
  const all: TableColumn[] = [];
  const shape = checkColumns(node.columns, all, node, context);
  const columns = all.map(({ column }) => column);
  const element = newColumn('row', { type: rowOf(columns.map(({ type }) => type)), nullable: false });
  const array = apply(
    { runtime: 'jsonTable', warns: true },
    [...operands, listOf(all.map(({ fallbacks }) => fallbacks))],
    arrayOf(element.type),
    [shape, node.onError === 'error'],
  );
  const bindings = columns.map(
    (column, position): Binding => ({
      column,
      value: { kind: 'field', type: column.type, nullable: true, row: readColumn(element), position },
    }),
  );
  const input: Relation = { kind: 'unnest', arrays: [{ array, element }], position: undefined };
  return { relation: { kind: 'project', input, bindings }, columns };
}
