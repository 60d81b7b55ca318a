// Calls of aggregate functions. Each registers its folds with the SELECT that it belongs to, and reads their columns.
import type { AggregateBuiltin, FoldRequest } from '../../builtins/aggregates/define.js';
import { aggregateRows, bindOverRows } from '../../builtins/aggregates/index.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { integer, literal, logical, readColumn, unsupported } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Expression, Fold, Relation } from '../../ir/index.js';
import { isCollection, SMALLINT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { compare, comparerFor } from '../../values/compare.js';
import { type Context, quietly, siteAt, withRows } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { findCandidates } from '../resolve/candidates.js';
import { checkFunctionCall } from '../resolve/functions.js';
import type { Grouping } from './grouping.js';
import { checkSortKey } from './order.js';
import { columnFor } from './results.js';
import { type RowScope, scopesOf } from './row-scope.js';
import { sameExpression, sameStructure } from './same-expression.js';
import { checkWindowCall, isWindowFunction } from './windows.js';

/** The grouping of one SELECT, and the aggregates that have been found in it so far. */
export interface Summary {
  readonly grouping: Grouping;
  readonly folds: Fold[];
  isUsed: boolean;
}

export type FoldClauses = Pick<Fold, 'filter' | 'orderBy'> & { readonly distinct: boolean };

const SYSTEM_SCHEMAS = ['SYSIBM', 'SYSFUN', 'QSYS2'];

/** The name of the built-in function that a call may mean. */
export function systemNameOf({ name: { parts } }: Pick<Ast.Call, 'name'>): string {
  const isSystem = parts.length === 1 || (parts.length === 2 && SYSTEM_SCHEMAS.includes(parts[0]?.name ?? ''));
  return isSystem ? (parts.at(-1)?.name ?? '') : '';
}

export function isAggregateCall(node: Ast.Call): boolean {
  const name = systemNameOf(node);
  if (name === 'MIN' || name === 'MAX') return node.args.length === 1;
  return name === 'GROUPING' || aggregateRows(name).length > 0 || (node.over !== undefined && isWindowFunction(name));
}

/** Adds a fold unless the list has the same one, and reads its result. */
export function addFold(
  folds: Fold[],
  request: FoldRequest,
  clauses: FoldClauses,
  name: string,
  context: Context,
  span: Span,
): Expression {
  const [first] = request.operands;
  const fold = {
    function: request.function,
    operands: request.operands,
    distinct: clauses.distinct && first ? comparerFor(first.type, siteAt(context, span)) : undefined,
    filter: clauses.filter,
    orderBy: request.orderBy ?? clauses.orderBy,
  };
  const twin = folds
    .filter((other) => other.function.kind === fold.function.kind)
    .find(({ column, ...other }) => sameStructure([other, column.type], [fold, request.type]));
  if (twin) return readColumn(twin.column);
  const { kind } = request.function;
  const hint = kind === 'accumulator' ? name : kind;
  const column = columnFor({ name: hint, spelling: hint }, { type: request.type, nullable: kind !== 'count' });
  folds.push({ ...fold, column });
  return readColumn(column);
}

/** An aggregate belongs to the innermost query whose columns it reads. */
function ownerOf(operands: readonly Expression[], context: Context): RowScope | undefined {
  const scopes = scopesOf(context.rows);
  if (scopes.length === 1) return scopes[0];
  if (operands.some(({ type }) => type.kind === 'unknown')) return scopes.find(({ summary }) => summary) ?? scopes[0];
  const reads = columnsReadBy(...operands);
  const defines = ({ sources }: RowScope): boolean =>
    sources.some(({ columns }) => columns.some(({ value }) => value.kind === 'column' && reads.has(value.column)));
  return scopes.find(defines) ?? scopes[0];
}

/** The summary that an aggregate of these operands joins. */
export function summaryFor(name: string, operands: readonly Expression[], span: Span, context: Context): Summary {
  const owner = ownerOf(operands, context);
  if (!owner?.summary)
    fail(span, owner?.inAggregate ? problems.nestedAggregate(name) : problems.misplacedAggregate(name, false));
  owner.summary.isUsed = true;
  return owner.summary;
}

export const insideAggregate = (context: Context): Context =>
  withRows(context, context.rows && { ...context.rows, summary: undefined, windows: undefined, inAggregate: true });

function checkClauses(node: Ast.Call, name: string, [row]: readonly AggregateBuiltin[], context: Context): FoldClauses {
  const orderBy = (node.orderBy ?? []).map((key) => checkSortKey(key, context));
  if (node.star && !row?.countsRows) fail(node.span, problems.invalidFunctionClause(name, '*', false));
  if (orderBy.length > 0 && !row?.order) fail(node.span, problems.invalidFunctionClause(name, 'ORDER BY', false));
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
  const { span } = node;
  const name = systemNameOf(node);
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
  const name = systemNameOf(node);
  if (name === 'GROUPING') return checkGroupingFunction(node, context);
  if (node.over) return checkWindowCall(node, node.over, context);
  if (meansUserFunction(node, context)) return checkFunctionCall(node, context);
  return checkFolds(node, insideAggregate(context), (operands) => summaryFor(name, operands, node.span, context).folds);
}

/** An ARRAY_AGG with no order of its own takes that of another aggregate, so that parallel arrays line up. */
export function aggregated(input: Relation, { grouping, folds }: Summary): Relation {
  const orderBy = folds.find((fold) => fold.orderBy.length > 0)?.orderBy ?? [];
  const ordered = folds.map((fold) =>
    fold.function.kind === 'array' && fold.orderBy.length === 0 ? { ...fold, orderBy } : fold,
  );
  return { kind: 'aggregate', input, ...grouping, folds: ordered };
}
