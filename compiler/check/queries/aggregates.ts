// Calls of aggregate functions. Each registers its folds with the SELECT that it belongs to, and reads their columns.
import type { AggregateBuiltin } from '../../builtins/aggregates/define.js';
import { aggregateRows, bindOverRows } from '../../builtins/aggregates/index.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { integer, literal, logical, readColumn, unsupported } from '../../ir/build.js';
import type { Expression, Fold } from '../../ir/index.js';
import { isCollection, SMALLINT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { compare } from '../../values/compare.js';
import { type Context, quietly, siteAt } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { findCandidates } from '../resolve/candidates.js';
import { checkFunctionCall } from '../resolve/functions.js';
import { systemNameOf } from '../resolve/system-names.js';
import { checkSortKey } from './order.js';
import { scopesOf } from './row-scope.js';
import { sameExpression } from './same-expression.js';
import { addFold, type FoldClauses, insideAggregate, summaryFor } from './summary.js';
import { checkWindowCall, isWindowFunction } from './windows.js';

export function isAggregateCall(node: Ast.Call): boolean {
  const name = systemNameOf(node.name);
  if (name === 'MIN' || name === 'MAX') return node.args.length === 1;
  return name === 'GROUPING' || aggregateRows(name).length > 0 || (node.over !== undefined && isWindowFunction(name));
}

function checkClauses(node: Ast.Call, name: string, [row]: readonly AggregateBuiltin[], context: Context): FoldClauses {
  const orderBy = (node.orderBy ?? []).map((key) => checkSortKey(key, context));
  if (node.star && !row?.countsRows) fail(node.span, problems.invalidFunctionClause(name, '*', false));
  if (orderBy.length > 0 && !row?.order) fail(node.span, problems.invalidFunctionClause(name, 'ORDER BY', false));
  if (node.truncation && !row?.truncates) fail(node.span, problems.invalidFunctionClause(name, 'ON OVERFLOW', false));
  if (row?.order === 'one-key' && orderBy.length !== 1) {
    fail(node.span, problems.invalidFunctionClause(name, 'WITHIN GROUP with one sort key', true));
  }
  return { distinct: node.distinct === true, filter: node.filter && checkCondition(node.filter, context), orderBy };
}

/** ARRAY_AGG takes a list of values as an element of an array of rows. */
function checkOperand(node: Ast.Expression, context: Context): Expression {
  const type = context.rows?.arrayType;
  if (node.kind !== 'row' || !type) return checkExpression(node, context);
  return checkValueFor(node, isCollection(type) ? type.element : type, 'storage', context);
}

/** Checks the parts of a call in `context`, then asks `foldsFor` where its folds go. */
export function checkFolds(
  node: Ast.Call,
  context: Context,
  foldsFor: (operands: readonly Expression[], clauses: FoldClauses) => Fold[],
): Expression {
  const { span, truncation } = node;
  const name = systemNameOf(node.name);
  const rows = aggregateRows(name);
  const operands = node.star ? [integer(1)] : node.args.map(({ value }) => checkOperand(value, context));
  const clauses = checkClauses(node, name, rows, context);
  const folds = foldsFor(operands, clauses);
  if (clauses.orderBy.some(({ value }) => value.type.kind === 'unknown')) return unsupported(span, name, operands);
  return bindOverRows(rows, {
    ...siteAt(context, span),
    name,
    operands,
    keywords: [],
    orderBy: clauses.orderBy,
    arrayType: context.rows?.arrayType,
    truncation: truncation && {
      ...truncation,
      filler: truncation.filler && checkExpression(truncation.filler, context),
    },
    fold: (request) => addFold(folds, request, clauses, name, context, span),
  });
}

/** GROUPING(key) is 1 in the rows of a grouping set that lacks the key. */
function checkGroupingFunction({ args, span }: Ast.Call, context: Context): Expression {
  const [value, ...rest] = args.map((argument) => checkExpression(argument.value, insideAggregate(context)));
  if (!value || rest.length > 0) fail(span, problems.invalidFunctionClause('GROUPING', 'one argument', true));
  const { keys, sets, set } = summaryFor('GROUPING', [value], span, context).grouping;
  if (value.type.kind === 'unknown') return unsupported(span, 'GROUPING', [value], SMALLINT);
  const key = keys.findIndex((each) => sameExpression(each.value, value));
  if (key < 0) fail(span, problems.ungroupedColumn('The argument of GROUPING'));
  const site = siteAt(context, span);
  const lacking = sets.flatMap((each, at) =>
    each.includes(key) ? [] : [compare('=', readColumn(set), integer(at), site)],
  );
  const branches = [{ when: logical('or', lacking), result: literal(1, SMALLINT) }];
  return { kind: 'case', type: SMALLINT, nullable: false, branches, otherwise: literal(0, SMALLINT) };
}

/** A user may have a scalar function with an aggregate's name, such as a MEDIAN of an array. */
function meansUserFunction(node: Ast.Call, context: Context): boolean {
  if (findCandidates('function', node.name, context).routines.length === 0) return false;
  const hasRows = scopesOf(context.rows).some(({ summary }) => summary);
  return !hasRows || !quietly(context, (trial) => checkFolds(node, insideAggregate(trial), () => []));
}

export function checkAggregateCall(node: Ast.Call, context: Context): Expression {
  const name = systemNameOf(node.name);
  if (name === 'GROUPING') return checkGroupingFunction(node, context);
  if (node.over) return checkWindowCall(node, node.over, context);
  if (meansUserFunction(node, context)) return checkFunctionCall(node, context);
  return checkFolds(node, insideAggregate(context), (operands) => summaryFor(name, operands, node.span, context).folds);
}
