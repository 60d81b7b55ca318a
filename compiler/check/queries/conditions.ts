// WHERE, ON and HAVING. SQL leaves the order of their tests open, and Db2 applies each as early as it can, so people
// rely on a simple test to guard a division or a function call elsewhere in the query. That order is therefore settled
// here, for every build, rather than in the planner.

import { columnsOf, columnsReadBy, freeColumns } from '../../ir/columns.js';
import { allOf, conjunctsOf } from '../../ir/conjuncts.js';
import { failsItself, relationFails } from '../../ir/effects/hazards.js';
import type { Column, Expression, Join, Project, Relation } from '../../ir/index.js';
import { bottomUp, walker } from '../../ir/walk.js';
import type { Context } from '../context.js';

export function isMovable(test: Expression): boolean {
  let movable = true;
  walker({
    expression: (node) => (movable &&= !failsItself(node) && !(node.kind === 'apply' && node.operation.volatile)),
    relation: (node) => (movable &&= !relationFails(node)),
  }).expression(test);
  return movable;
}

const relatesColumns = (test: Expression): boolean =>
  test.kind === 'comparison' &&
  test.operator === '=' &&
  [test.left, test.right].every((side) => columnsReadBy(side).size > 0);

/** The tests that can fail come last, as in `10 / n > 1 AND n <> 0`. An equality that could be hashed keeps its place. */
function ordered(tests: readonly Expression[]): Expression | undefined {
  if (tests.length < 2) return tests[0];
  const movable = tests.map(isMovable);
  const firstRisk = movable.indexOf(false);
  const early = tests.filter((test, position) => movable[position] || (position === firstRisk && relatesColumns(test)));
  return allOf([...early, ...without(tests, early)]);
}

/** The tests that can move to one side of a join, because they read nothing of the `other`. */
const testsBeside = (other: Relation, tests: readonly Expression[]): Expression[] =>
  tests.filter((test) => !reads(columnsReadBy(test), other) && isMovable(test));

const without = (tests: readonly Expression[], moved: readonly Expression[]): Expression[] =>
  tests.filter((test) => !moved.includes(test));

const reads = (columns: ReadonlySet<Column>, node: Relation): boolean =>
  columnsOf(node).some((column) => columns.has(column));

/** In `FROM a, b, c WHERE a.k = c.k AND b.k = c.k`, `c` is joined before `b`, so that `a` and `b` make no product. */
function connected(join: Join, tests: readonly Expression[]): Join {
  const { left: product, right: c } = join;
  if (join.type !== 'inner' || product.kind !== 'join' || product.type !== 'inner' || product.condition) return join;
  const { left: a, right: b } = product;
  const links = (one: Relation, other: Relation, third: Relation): boolean =>
    testsBeside(third, tests).some(
      (test) => relatesColumns(test) && [one, other].every((side) => reads(columnsReadBy(test), side)),
    );
  const isLateral = reads(
    freeColumns((walk) => walk.relation(c)),
    b,
  );
  if (isLateral || join.condition || links(a, b, c) || !links(a, c, b)) return join;
  return { ...join, left: { ...product, right: c }, right: b };
}

/** The test in terms of the input, if it reads no value that the node computes. */
function belowProject(test: Expression, { bindings }: Project): Expression | undefined {
  let canMove = isMovable(test);
  const moved = bottomUp({
    expression(node): Expression {
      // A subquery may use the same view, and so the same columns, as the input.
      canMove &&= node.kind !== 'exists' && node.kind !== 'any-row';
      const value = node.kind === 'column' ? bindings.find(({ column }) => column === node.column)?.value : undefined;
      canMove &&= !value || value.kind === 'column';
      return value ?? node;
    },
  }).expression(test);
  return canMove ? moved : undefined;
}

function restrictedProject(node: Project, tests: readonly Expression[]): Relation {
  const below = tests.map((test) => belowProject(test, node));
  const input = restricted(
    node.input,
    below.filter((test) => test !== undefined),
  );
  return filter(
    { ...node, input },
    tests.filter((_, position) => !below[position]),
  );
}

/** Adds the tests of an ON clause to a join. */
export function joinedOn(written: Join, tests: readonly Expression[]): Join {
  const join = connected(written, tests);
  const toLeft = join.type === 'inner' ? testsBeside(join.right, tests) : [];
  const toRight = join.type === 'full' ? [] : testsBeside(join.left, without(tests, toLeft));
  const condition = ordered([...conjunctsOf(join.condition), ...without(tests, [...toLeft, ...toRight])]);
  return { ...join, left: restricted(join.left, toLeft), right: restricted(join.right, toRight), condition };
}

function restricted(input: Relation, tests: readonly Expression[]): Relation {
  if (tests.length === 0) return input;
  if (input.kind === 'filter') return restricted(input.input, [...conjunctsOf(input.condition), ...tests]);
  if (input.kind === 'project') return restrictedProject(input, tests);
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

/** Where and when each test is applied matters only to a build. */
export const filteredFor = ({ run }: Context, input: Relation, condition: Expression | undefined): Relation =>
  run.onlyChecks && condition ? { kind: 'filter', input, condition } : filtered(input, condition);
