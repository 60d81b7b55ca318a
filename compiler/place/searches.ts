import { isNull, literal, logical } from '../ir/build.js';
import { columnsOf } from '../ir/columns.js';
import { conjunctsOf, where } from '../ir/conjuncts.js';
import type { AnyRow, Expression } from '../ir/index.js';
import { readsAny } from './split.js';

/** IN, ANY or ALL as searches for one row: a row that makes it true or, failing that, one that makes it unknown. */
export function asSearches({ relation, condition, type }: AnyRow): Expression {
  const exists = (test?: Expression): Expression => ({
    kind: 'exists',
    type,
    nullable: false,
    relation: where(relation, conjunctsOf(test)),
  });
  if (!condition.nullable) return exists(condition);
  const parts = condition.kind === 'comparison' ? [condition.left, condition.right] : [condition];
  const unknowns = parts
    .filter(({ nullable }) => nullable)
    .map((part) =>
      readsAny(part, columnsOf(relation)) ? exists(isNull(part)) : logical('and', [isNull(part), exists()]),
    );
  const branches = [
    { when: exists(condition), result: literal(true, type) },
    { when: logical('or', unknowns), result: literal(null, type) },
  ];
  return { kind: 'case', type, nullable: true, branches, otherwise: literal(false, type) };
}
