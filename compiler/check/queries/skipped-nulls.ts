// Warning 01003. Counting the nulls costs time, so it is done only where a handler would take the warning.
import { apply, integer } from '../../ir/build.js';
import { allOf } from '../../ir/conjuncts.js';
import type { Expression, Fold } from '../../ir/index.js';
import { BIGINT, BOOLEAN } from '../../ir/types.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { hasGeneralHandler, hasHandlerFor } from '../statements/handlers.js';
import { isMovable } from './conditions.js';
import { scopesOf } from './row-scope.js';
import { addFold } from './summary.js';

const isWatched = (context: Context): boolean =>
  scopesOf(context.rows).every(({ sources }) => sources.length === 0) &&
  (hasGeneralHandler('sqlwarning', context) || hasHandlerFor('01003', context));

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
