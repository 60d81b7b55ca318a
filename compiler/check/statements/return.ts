// RETURN and PIPE.
import * as problems from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, RowType, Statement } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { tryConvert } from '../../values/convert.js';
import { siteAt } from '../context.js';
import { checkExpression, checkExpressions } from '../expressions/index.js';
import { anonymousRow, fieldsOf, isRecord } from '../expressions/rows.js';
import { checkRowSubquery } from '../expressions/subqueries.js';
import { checkValueFor, columnTypesFor, constructRow } from '../expressions/typed-values.js';
import { checkQuery } from '../queries/index.js';
import { type BodyContext, withValue } from './common.js';

function pipeValues(values: readonly Expression[], row: RowType, span: Span, context: BodyContext): Statement {
  const converted = constructRow(values, row, 'storage', siteAt(context, span));
  return { kind: 'pipe', values: converted.kind === 'construct' ? converted.items : values, span };
}

function pipeQuery({ query: node, span }: Ast.Subquery, row: RowType, context: BodyContext): Statement {
  const query = checkQuery(node, context, columnTypesFor(row));
  const body = query.open ? [] : [pipeValues(query.columns.map(readColumn), row, span, context)];
  return { kind: 'for', label: undefined, query, body, span };
}

/** A subquery gives one row: it is all nulls if the query finds none, and several are an error. */
function checkPiped(node: Ast.Expression, row: RowType, context: BodyContext): Expression {
  if (node.kind !== 'subquery' || row.fields.length === 1) return checkExpression(node, context);
  return checkRowSubquery(node, context, columnTypesFor(row));
}

function pipeRow(nodes: readonly Ast.Expression[], row: RowType, span: Span, context: BodyContext): Statement {
  const pipe = (values: readonly Expression[]): Statement => pipeValues(values, row, span, context);
  const [node] = nodes;
  if (!node || nodes.length > 1) return pipe(checkExpressions(nodes, context));
  const value = checkPiped(node, row, context);
  if (value.type.kind === 'unknown') return { kind: 'pipe', values: [value], span };
  if (node.kind === 'null') return pipe(row.fields.map(() => value));
  if (!isRecord(value.type)) return pipe([value]);
  if (value.kind === 'variable') return pipe(fieldsOf(value));
  return withValue('row', value, span, (whole) => [pipe(fieldsOf(whole))]);
}

export function checkPipe({ values, span }: Ast.Pipe, context: BodyContext): Statement {
  const returns = context.scope.owner.routine?.returns;
  if (returns?.kind !== 'table') fail(span, problems.misplacedPipe());
  return pipeRow(values, anonymousRow(returns.columns), span, context);
}

function returnRows({ value, span }: Ast.Return, row: RowType, context: BodyContext): Statement[] {
  const end: Statement = { kind: 'return', value: undefined, span };
  if (!value || value.kind === 'null') return [end];
  if (value.kind === 'subquery') return [pipeQuery(value, row, context), end];
  return [pipeRow(value.kind === 'row' ? value.items : [value], row, span, context), end];
}

function checkStatus(node: Ast.Expression, context: BodyContext): Expression {
  const value = checkExpression(node, context);
  return (
    tryConvert(value, INTEGER, 'storage', siteAt(context, node.span)) ??
    fail(node.span, problems.returnStatus(describeType(value.type)))
  );
}

export function checkReturn(node: Ast.Return, context: BodyContext): Statement | Statement[] {
  const { value, span } = node;
  const returns = context.scope.owner.routine?.returns;
  if (returns?.kind === 'table') return returnRows(node, anonymousRow(returns.columns), context);
  if (returns?.kind !== 'scalar') return { kind: 'return', value: value && checkStatus(value, context), span };
  if (!value) fail(span, problems.returnValue());
  return { kind: 'return', value: checkValueFor(value, returns.type, 'storage', context), span };
}
