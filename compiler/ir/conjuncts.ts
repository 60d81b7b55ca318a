import { logical } from './build.js';
import type { Expression } from './expressions.js';
import type { Relation } from './index.js';

/** The tests that must all be true for a condition to be. */
export function conjunctsOf(condition: Expression | undefined): Expression[] {
  if (!condition) return [];
  if (condition.kind !== 'and') return [condition];
  const { operands } = condition;
  return operands.some(({ kind }) => kind === 'and') ? operands.flatMap(conjunctsOf) : [...operands];
}

export const allOf = (tests: readonly Expression[]): Expression | undefined =>
  tests.length > 0 ? logical('and', tests) : undefined;

export function where(input: Relation, tests: readonly Expression[]): Relation {
  const condition = allOf(tests);
  return condition ? { kind: 'filter', input, condition } : input;
}
