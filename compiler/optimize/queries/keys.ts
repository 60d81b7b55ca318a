// Finds the tests of a condition that a hash table can answer.

import { columnsOf, columnsReadBy } from '../../ir/columns.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import type { Column, Comparison, Expression, MatchKey, Relation } from '../../ir/index.js';
import { isFunctionOf, isSteady, mayRaise, type Position } from './position.js';

function asEquality(test: Expression): Comparison | undefined {
  if (test.kind === 'comparison') return test.operator === '=' ? test : undefined;
  return test.kind === 'not' && test.operand.kind === 'comparison' && test.operand.operator === '<>'
    ? test.operand
    : undefined;
}

/** The test as a key, if it equates something of the `own` columns with something of the others. */
export function asKey(test: Expression, own: readonly Column[], position: Position): MatchKey | undefined {
  const equality = asEquality(test);
  if (!equality) return undefined;
  const readsOwn = (side: Expression): boolean => [...columnsReadBy(side)].some((column) => own.includes(column));
  const { left, right, comparer } = equality;
  const [value, probe] = readsOwn(left) ? [left, right] : [right, left];
  const fits = readsOwn(value) && !readsOwn(probe) && isFunctionOf(own, value, position) && isSteady(probe, position);
  return fits ? { value, probe, comparer } : undefined;
}

export interface Split {
  /** The tests that can be applied while the table is built. */
  readonly local: Expression[];
  readonly keys: MatchKey[];
  /** The tests for each match. */
  readonly rest: Expression[];
}

/**
 * A key is computed for every row that passes the local tests. So one that can fail or warn must have no other test
 * before it, which might be its guard, and nothing moves past such a test.
 */
export function splitCondition(condition: Expression | undefined, input: Relation, position: Position): Split {
  const own = columnsOf(input);
  const split: Split = { local: [], keys: [], rest: [] };
  let isSettled = false;
  for (const test of conjunctsOf(condition)) {
    const isRisky = mayRaise((walk) => walk.expression(test), position) || !isSteady(test, position);
    const canMove: boolean = !isSettled && (!isRisky || split.keys.length + split.rest.length === 0);
    const isLocal: boolean = canMove && isFunctionOf(own, test, position);
    const key = canMove && !isLocal ? asKey(test, own, position) : undefined;
    if (isLocal) split.local.push(test);
    else if (key) split.keys.push(key);
    else split.rest.push(test);
    isSettled ||= isRisky && !isLocal;
  }
  return split;
}
