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
import { checkExpression } from '../expressions/index.js';
import { anonymousRow, fieldsOf } from '../expressions/rows.js';
import { checkValueFor, columnTypesFor, constructRow } from '../expressions/typed-values.js';
import { checkQuery } from '../queries/index.js';
import type { BodyContext } from './common.js';

function pipeValues(values: readonly Expression[], row: RowType, span: Span, context: BodyContext): Statement {
  const converted = constructRow(values, row, 'storage', siteAt(context, span));
  return { kind: 'pipe', values: converted.kind === 'construct' ? converted.items : values, span };
}

function pipeQuery({ query: node, span }: Ast.Subquery, row: RowType, context: BodyContext): Statement {
  const query = checkQuery(node, context, columnTypesFor(row));
  const body = query.open ? [] : [pipeValues(query.columns.map(readColumn), row, span, context)];
  return { kind: 'for', label: undefined, query, body, span };
}

function pipeRow(nodes: readonly Ast.Expression[], row: RowType, span: Span, context: BodyContext): Statement {
  const [first] = nodes;
  if (nodes.length === 1 && row.fields.length > 1 && first?.kind === 'subquery') return pipeQuery(first, row, context);
  const values = nodes.map((node) => checkExpression(node, context));
  const [only] = values.length === 1 ? values : [];
  if (only?.type.kind === 'unknown') return { kind: 'pipe', values, span };
  return pipeValues(only?.type.kind === 'row' ? fieldsOf(only) : values, row, span, context);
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
