// Warning 01003. Counting the nulls costs time, so it is done only where a handler would take the warning.
import { apply, integer } from '../../ir/build.js';
import { allOf } from '../../ir/conjuncts.js';
import type { Expression, Fold } from '../../ir/index.js';
import { BIGINT, BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { type Context, quietly } from '../context.js';
import { lookUp } from '../scope.js';
import { resolveCondition } from '../statements/handlers.js';
import { addFold } from './aggregates.js';
import { isMovable } from './conditions.js';
import { scopesOf } from './row-scope.js';

function takesWarning(node: Ast.HandlerCondition, context: Context): boolean {
  if (node.kind === 'conditionName')
    return quietly(context, (quiet) => resolveCondition(node, quiet))?.sqlstate === '01003';
  return node.kind === 'sqlwarning' || (node.kind === 'sqlstate' && node.value === '01003');
}

const isWatched = (context: Context): boolean =>
  scopesOf(context.rows).every(({ sources }) => sources.length === 0) &&
  lookUp(context.scope, ({ handled }) => handled?.find((node) => takesWarning(node, context))) !== undefined;

const skipsNulls = ({ function: made, operands }: Fold): boolean =>
  made.kind !== 'array' &&
  !(made.kind === 'accumulator' && made.takesNull) &&
  operands.some(({ nullable }) => nullable) &&
  operands.every(isMovable);

/** A test of each group that is always true, and warns if one of the folds skipped a row. It adds folds of its own. */
export function skippedNullsTest(folds: Fold[], span: Span, context: Context): Expression | undefined {
  if (!isWatched(context)) return undefined;
  const tests = folds.filter(skipsNulls).map(({ operands, filter }) => {
    const clauses = { distinct: false, filter, orderBy: [] };
    const counts = [[integer(1)], operands].map((counted) =>
      addFold(folds, { function: { kind: 'count' }, operands: counted, type: BIGINT }, clauses, 'COUNT', context, span),
    );
    return apply({ runtime: 'noteSkippedNulls', total: true, warns: true }, counts, BOOLEAN);
  });
  return allOf(tests);
}
