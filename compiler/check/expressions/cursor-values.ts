import { notAssignable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, read } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, Operation, Query, RowType, SqlType, Variable } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { withRowId } from '../changes/positions.js';
import { type Context, siteAt } from '../context.js';
import { checkQuery } from '../queries/index.js';
import { projected } from '../queries/results.js';
import { resolveType } from '../resolve/types.js';
import { innerScope, valueScope } from '../scope.js';
import { resolveStatement } from '../statements/dynamic.js';
import { columnTypesFor, rowAs } from './typed-values.js';

const CURSOR_OVER_STATEMENT: Operation = {
  runtime: 'cursorOverStatement',
  session: true,
  total: true,
  volatile: true,
  takesNull: true,
};

/** The rows of a strongly typed cursor have the types and names of the fields of its row type. */
function shapedAs(query: Query, row: RowType, context: Context): Query {
  const value = rowAs(query, row, 'storage', siteAt(context, query.span));
  if (value.kind !== 'construct') return query;
  const bindings = row.fields.map((field, position) => ({
    column: { ...field, nullable: true },
    value: value.items[position] ?? value,
  }));
  return { ...projected(query.relation, bindings), span: query.span };
}

export function checkCursorValue(node: Ast.CursorConstructor, type: SqlType, context: Context): Expression {
  if (type.kind !== 'cursor' && type.kind !== 'unknown') fail(node.span, notAssignable('A cursor', describeType(type)));
  if (node.source.kind === 'prepared') {
    if (type.kind === 'cursor' && type.row) fail(node.span, notAssignable('A prepared statement', describeType(type)));
    const statement = read(resolveStatement(node.source.name, context));
    return apply(CURSOR_OVER_STATEMENT, [statement], type, ['variable', { withHold: node.hold }]);
  }

  const scope = innerScope(context.scope ?? valueScope(), []);
  const parameters = node.parameters.map(({ name, type: typeNode, span }) => {
    const variable: Variable = {
      name: name?.name ?? '',
      spelling: name?.spelling ?? '',
      type: resolveType(typeNode, context),
      span,
    };
    scope.values.set(variable.name, { kind: 'variable', variable, role: 'parameter' });
    return variable;
  });
  const row = type.kind === 'cursor' ? type.row : undefined;
  const query = checkQuery(node.source, { ...context, scope }, row && columnTypesFor(row));
  return {
    kind: 'cursor-value',
    type,
    nullable: false,
    parameters,
    withHold: node.hold,
    query: withRowId(row ? shapedAs(query, row, context) : query),
  };
}
