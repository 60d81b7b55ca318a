// WHERE, ON and HAVING. SQL leaves the order of their tests open, and Db2 applies each as early as it can, so people
// rely on a simple test to guard a division or a function call elsewhere in the query. That order is therefore settled
// here, for every build, rather than in the planner.
import { columnsOf, columnsReadBy } from '../../ir/columns.js';
import { allOf, conjunctsOf } from '../../ir/conjuncts.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { Expression, Join, Relation } from '../../ir/index.js';
import { walker } from '../../ir/walk.js';

function isMovable(test: Expression): boolean {
  let isVolatile = false;
  walker({
    expression(node) {
      isVolatile ||= node.kind === 'apply' && node.operation.volatile === true;
    },
  }).expression(test);
  return !isVolatile && !hazardsOf((walk) => walk.expression(test)).fails;
}

const relatesColumns = (test: Expression): boolean =>
  test.kind === 'comparison' &&
  test.operator === '=' &&
  [test.left, test.right].every((side) => columnsReadBy(side).size > 0);

/** The tests that can fail come last, as in `10 / n > 1 AND n <> 0`. An equality that could be hashed keeps its place. */
function ordered(tests: readonly Expression[]): Expression | undefined {
  const isEarly = (test: Expression, position: number): boolean =>
    isMovable(test) || (relatesColumns(test) && tests.slice(0, position).every(isMovable));
  return allOf([...tests.filter(isEarly), ...tests.filter((test, position) => !isEarly(test, position))]);
}

/** The tests that can move to one side of a join, because they read nothing of the `other`. */
function testsBeside(other: Relation, tests: readonly Expression[]): Expression[] {
  const columns = columnsOf(other);
  return tests.filter((test) => {
    const reads = columnsReadBy(test);
    return !columns.some((column) => reads.has(column)) && isMovable(test);
  });
}

const without = (tests: readonly Expression[], moved: readonly Expression[]): Expression[] =>
  tests.filter((test) => !moved.includes(test));

/** Adds the tests of an ON clause to a join. */
export function joinedOn(join: Join, tests: readonly Expression[]): Join {
  const toLeft = join.type === 'inner' ? testsBeside(join.right, tests) : [];
  const toRight = join.type === 'full' ? [] : testsBeside(join.left, without(tests, toLeft));
  const condition = ordered([...conjunctsOf(join.condition), ...without(tests, [...toLeft, ...toRight])]);
  return { ...join, left: restricted(join.left, toLeft), right: restricted(join.right, toRight), condition };
}

function restricted(input: Relation, tests: readonly Expression[]): Relation {
  if (tests.length === 0) return input;
  if (input.kind === 'filter') return restricted(input.input, [...conjunctsOf(input.condition), ...tests]);
  if (input.kind !== 'join' || input.type === 'full') return filter(input, tests);
  if (input.type === 'inner') return joinedOn(input, tests);
  const toLeft = testsBeside(input.right, tests);
  return filter({ ...input, left: restricted(input.left, toLeft) }, without(tests, toLeft));
}

function filter(input: Relation, tests: readonly Expression[]): Relation {
  const condition = ordered(tests);
  return condition ? { kind: 'filter', input, condition } : input;
}

export const filtered = (input: Relation, condition: Expression | undefined): Relation =>
  restricted(input, conjunctsOf(condition));
