// Where generated code runs an operator, the tests above it still go down to the tables, so that indexes find the rows.

import { logical, readColumn } from '../ir/build.js';
import { columnsOf, columnsReadBy, isLateral } from '../ir/columns.js';
import { allOf, conjunctsOf, where } from '../ir/conjuncts.js';
import { isRepeatable } from '../ir/effects/repeatable.js';
import type { Column, Expression, Filter, Join, Relation } from '../ir/index.js';
import { readsTable } from '../ir/tables.js';
import { bottomUp } from '../ir/walk.js';
import { relatesSides } from './joins.js';
import { failsForSome, readsAny, type Splitter } from './split.js';

/** Whether the database can find the rows of `side` that match one row of the other side. */
function canLookUp(side: Relation, node: Join, splitter: Splitter): boolean {
  const parts = readsTable((walk) => walk.relation(side)) ? splitter.split(side) : undefined;
  const keys = conjunctsOf(node.condition).filter((test) => relatesSides(test, node));
  return parts !== undefined && keys.some((test) => splitter.filtered(parts, [test]).core !== parts.core);
}

/** The tests in a relation that read none of its columns, such as `n <> 0`. They may protect a later `k = 6 / n`. */
function guardsIn(node: Relation): Expression[] {
  if (node.kind === 'join') return node.type === 'full' ? [] : guardsIn(node.left);
  if (node.kind !== 'filter') return node.kind === 'project' ? guardsIn(node.input) : [];
  return [...guardsIn(node.input), ...conjunctsOf(node.condition).filter((test) => !readsAny(test, columnsOf(node)))];
}

/** A join asks the database for the matches of each left row. */
function asLookups(node: Join, splitter: Splitter): Join {
  if (node.type === 'full') return node;
  const isTurned =
    node.type === 'inner' &&
    !isLateral(node) &&
    !canLookUp(node.right, node, splitter) &&
    canLookUp(node.left, node, splitter);
  const join = isTurned ? { ...node, left: node.right, right: node.left } : node;
  const tests = [...(isTurned ? guardsIn(node.left) : []), ...conjunctsOf(join.condition)];
  const early = join.type === 'inner' ? tests.filter((test) => isLeftOnly(test, join, splitter)) : [];
  const rest = tests.filter((test) => !early.includes(test));
  return { ...join, left: where(join.left, early), right: where(join.right, rest), condition: undefined };
}

const canMove = (test: Expression, input: Relation, { program }: Splitter): boolean =>
  !failsForSome(test, columnsOf(input)) && isRepeatable(test, program);

const isLeftOnly = (test: Expression, { left, right }: Join, splitter: Splitter): boolean =>
  canMove(test, left, splitter) && !readsAny(test, columnsOf(right));

/** A column, perhaps in a wider type. */
const isColumn = (node: Expression): boolean =>
  node.kind === 'retype' || node.kind === 'rescale' ? isColumn(node.operand) : node.kind === 'column';

/** Unlike LENGTH or LIKE, a comparison gives one answer for all the values of a group. */
function isKeyTest(test: Expression, input: Relation): boolean {
  const isFixed = (node: Expression): boolean => !readsAny(node, columnsOf(input));
  if (test.kind !== 'comparison') return isFixed(test);
  return [test.left, test.right].every((side) => isColumn(side) || isFixed(side));
}

/** The test over other columns, if `sourceOf` has one for each column of `node` that it reads. */
function renamed(test: Expression, node: Relation, sourceOf: (column: Column) => Expression | undefined): Expression[] {
  const own = columnsOf(node).filter((column) => columnsReadBy(test).has(column));
  if (!own.every((column) => sourceOf(column)?.kind === 'column')) return [];
  const replace = (part: Expression): Expression =>
    (part.kind === 'column' && own.includes(part.column) && sourceOf(part.column)) || part;
  return [bottomUp({ expression: replace }).expression(test)];
}

/** The same rows, less some for which one of the comparisons is not true. */
function restricted(node: Relation, tests: readonly Expression[]): Relation {
  const below = (input: Relation, sourceOf: (column: Column) => Expression | undefined): Relation =>
    where(
      input,
      tests.flatMap((test) => renamed(test, node, sourceOf)),
    );
  switch (node.kind) {
    case 'sort':
    case 'distinct':
      return { ...node, input: where(node.input, tests) };
    case 'project':
      return {
        ...node,
        input: below(
          node.input,
          (column) => node.bindings.find((each) => each.column === column)?.value ?? readColumn(column),
        ),
      };
    case 'aggregate':
      return node.sets.length > 1
        ? node
        : { ...node, input: below(node.input, (column) => node.keys.find((key) => key.column === column)?.value) };
    case 'set-operation': {
      const operands = node.operands.map((operand) => {
        const sourceOf = (column: Column): Expression | undefined => {
          const own = operand.columns[node.columns.indexOf(column)];
          return own && readColumn(own);
        };
        return { ...operand, relation: below(operand.relation, sourceOf) };
      });
      return { ...node, operands };
    }
    default:
      return node;
  }
}

function narrowedFilter(node: Filter, splitter: Splitter): Relation {
  const { input } = node;
  const tests = conjunctsOf(node.condition);
  if (input.kind === 'filter') {
    return narrowedFilter({ ...input, condition: logical('and', [input.condition, node.condition]) }, splitter);
  }
  if (input.kind !== 'join' || input.type === 'full') {
    const keys = tests.filter((test) => isKeyTest(test, input) && canMove(test, input, splitter));
    return { ...node, input: restricted(input, keys) };
  }
  if (input.type === 'inner') {
    return asLookups({ ...input, condition: allOf([...conjunctsOf(input.condition), ...tests]) }, splitter);
  }
  const early = tests.filter((test) => isLeftOnly(test, input, splitter));
  return { ...node, input: { ...input, left: where(input.left, early) } };
}

/** A node that gives the same `needed` columns, and asks less of its inputs. */
export function narrowed(node: Relation, needed: ReadonlySet<Column>, splitter: Splitter): Relation {
  if (node.kind === 'join') return asLookups(node, splitter);
  if (node.kind === 'filter') return narrowedFilter(node, splitter);
  return node.kind === 'project'
    ? { ...node, bindings: node.bindings.filter(({ column }) => needed.has(column)) }
    : node;
}
