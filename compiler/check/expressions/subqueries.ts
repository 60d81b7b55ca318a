import * as problems from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Expression, Query, SqlType } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkQuery } from '../queries/index.js';
import { construct, rowTypeOf } from './rows.js';

/** The same rows with one column, which is computed from the query's. */
export function projecting({ relation: input, span }: Query, value: Expression): Query {
  if (value.kind === 'column') return { relation: input, columns: [value.column], span };
  const column = newColumn('value', value);
  return { relation: { kind: 'project', input, bindings: [{ column, value }] }, columns: [column], span };
}

/** Reads the one column that a query must have. */
export function onlyColumn({ columns, open, span }: Query): Expression {
  if (columns.length > 1) fail(span, problems.severalColumns(columns.length));
  const [column] = columns;
  return readColumn(column && !open ? column : newColumn('', { type: UNKNOWN, nullable: true }));
}

/** `value` for the query's one row, or null if it has none. */
export const scalarSubquery = (query: Query, value: Expression): Expression => ({
  kind: 'scalar',
  type: value.type,
  nullable: true,
  query: projecting(query, value),
});

/** The query's one row as a value, or null if it has none. */
export function checkRowSubquery(node: Ast.Subquery, context: Context, wanted?: readonly SqlType[]): Expression {
  const query = checkQuery(node.query, context, wanted);
  const row = scalarSubquery(query, construct(query.columns.map(readColumn), rowTypeOf(query.columns)));
  return query.open ? unsupported(node.span, 'A query of unknown columns', [row]) : row;
}

export function checkScalarSubquery(node: Ast.Subquery, context: Context): Expression {
  const query = checkQuery(node.query, context);
  return scalarSubquery(query, onlyColumn(query));
}
