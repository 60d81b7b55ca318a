// The aggregates of one SELECT: which SELECT an aggregate belongs to, and the folds that it gathers.
import type { FoldRequest } from '../../builtins/aggregates/define.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Expression, Fold, Relation } from '../../ir/index.js';
import type { Span } from '../../syntax/source.js';
import { comparerFor } from '../../values/compare.js';
import { type Context, siteAt, withRows } from '../context.js';
import type { Grouping } from './grouping.js';
import { columnFor } from './results.js';
import { type RowScope, scopesOf } from './row-scope.js';
import { sameStructure } from './same-expression.js';

/** The grouping of one SELECT, and the aggregates that have been found in it so far. */
export interface Summary {
  readonly grouping: Grouping;
  readonly folds: Fold[];
  isUsed: boolean;
}

export type FoldClauses = Pick<Fold, 'filter' | 'orderBy'> & { readonly distinct: boolean };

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

/** An ARRAY_AGG with no order of its own takes that of another aggregate, so that parallel arrays line up. */
export function aggregated(input: Relation, { grouping, folds }: Summary): Relation {
  const orderBy = folds.find((fold) => fold.orderBy.length > 0)?.orderBy ?? [];
  const ordered = folds.map((fold) =>
    fold.function.kind === 'array' && fold.orderBy.length === 0 ? { ...fold, orderBy } : fold,
  );
  return { kind: 'aggregate', input, ...grouping, folds: ordered };
}
