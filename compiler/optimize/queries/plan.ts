import { integer } from '../../ir/build.js';
import { columnsOf, columnsReadBy, isLateral } from '../../ir/columns.js';
import { allOf, conjunctsOf, where } from '../../ir/conjuncts.js';
import { expressionHazards } from '../../ir/effects/hazards.js';
import type { AnyRow, Expression, Filter, Join, Relation, Subquery } from '../../ir/index.js';
import { type Rewriter, rewriteExpression } from '../../ir/rewrite.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { isScalar, sourceOf } from '../../ir/types.js';
import { someNode, type Visit } from '../../ir/walk.js';
import { isStable } from '../stability.js';
import { asKey, splitCondition } from './keys.js';
import { keepsOrder } from './order.js';
import { isExposed, isFunctionOf, isInvariant, mayRaise, type Position } from './position.js';
import { withoutFoldSorts, withoutSort, withShortSort } from './sorts.js';

const repeatedly = (position: Position): Position => ({ ...position, repeated: true });

const once = (position: Position): Position => ({ ...position, repeated: false });

const stopping = (position: Position): Position => ({ ...position, mayStop: true });

/** Adds to a filter, rather than stacking another on it. */
const withTests = (input: Relation, tests: readonly Expression[]): Relation =>
  input.kind === 'filter' ? where(input.input, [...conjunctsOf(input.condition), ...tests]) : where(input, tests);

/** A filter does not care whether IN is false or unknown, so there it is EXISTS. */
const asExists = (test: Expression): Expression =>
  test.kind === 'any-row'
    ? {
        kind: 'exists',
        type: test.type,
        nullable: false,
        relation: withTests(test.relation, conjunctsOf(test.condition)),
      }
    : test;

function planAnyRow(node: AnyRow, position: Position): Expression | undefined {
  const key = asKey(node.condition, columnsOf(node.relation), position);
  if (!key || !isInvariant(node.relation, position)) return undefined;
  return {
    ...node,
    relation: { kind: 'lookup', input: planRelation(node.relation, once(position)), keys: [key], witness: true },
  };
}

/** A correlated aggregate reads many rows for one value, and outer rows often ask for the same one. */
function remembered(node: Subquery, position: Position): Subquery {
  const given = [...columnsReadBy(node)].filter((column) => position.varying.has(column));
  const mayRepeat = given.length > 0 && given.every(({ type, countsTo }) => isScalar(sourceOf(type)) && !countsTo);
  const aggregates = someNode((walk) => walk.expression(node), { relation: ({ kind }) => kind === 'aggregate' });
  const isPure = isFunctionOf(given, node, position) && !isExposed(node, position) && !expressionHazards(node).warns;
  return mayRepeat && aggregates && isPure && isScalar(sourceOf(node.type)) ? { ...node, rememberedBy: given } : node;
}

function planExpression(node: Expression, outer: Position): Expression {
  const position = node.kind === 'exists' || node.kind === 'any-row' ? stopping(outer) : outer;
  if (node.kind === 'exists' && position.repeated && isInvariant(node.relation, position)) {
    const first: Relation = { kind: 'limit', input: node.relation, offset: undefined, count: integer(1) };
    return { ...node, relation: planRelation(first, position) };
  }
  const hashed = node.kind === 'any-row' && position.repeated ? planAnyRow(node, position) : undefined;
  const planned = hashed ?? rewriteExpression(node, plannerAt(position, position));
  return planned.kind === 'scalar' && position.repeated ? remembered(planned, position) : planned;
}

const plannerAt = (inputs: Position, expressions: Position): Rewriter => ({
  relation: (node) => planRelation(node, inputs),
  expression: (node) => planExpression(node, expressions),
  target: (node) => node,
  statement: (node) => node,
});

function planChildren(node: Relation, position: Position): Relation {
  const runsOnce = 'input' in node ? yieldsOneRow(node.input) : node.kind !== 'change';
  return rewriteRelation(node, plannerAt(position, runsOnce ? position : repeatedly(position)));
}

/** Where it runs many times over the same rows, a filter with equalities becomes a lookup. */
function planFilter({ input, condition }: Filter, position: Position): Relation {
  const tests = conjunctsOf(condition).map(asExists);
  const { local, keys, rest } = splitCondition(allOf(tests), input, position);
  if (!position.repeated || keys.length === 0 || !isInvariant(input, position))
    return planChildren(withTests(input, tests), position);
  const lookup: Relation = { kind: 'lookup', input: withTests(input, local), keys };
  const planned = rewriteRelation(lookup, plannerAt(once(position), position));
  return withTests(
    planned,
    rest.map((test) => planExpression(test, position)),
  );
}

/** The one row of a recursion goes outside, so that the other side can be hashed. The order of rows stays. */
function startsFromWorkingRow(node: Join, position: Position): boolean {
  const { type, left, right } = node;
  const scan = right.kind === 'filter' ? right.input : right;
  if (type !== 'inner' || scan.kind !== 'common' || !position.workingTables.has(scan.table)) return false;
  return !isLateral(node) && !mayRaise((walk) => [walk.relation(left), walk.relation(right)], position);
}

function planJoin(node: Join, position: Position): Relation {
  if (node.type === 'full') {
    const { local, keys, rest } = splitCondition(node.condition, node.right, position);
    const values: Visit = (walk) => keys.map(({ value }) => walk.expression(value));
    const isHashed = keys.length > 0 && (local.length === 0 || !mayRaise(values, position));
    const hashed = isHashed ? { ...node, keys, condition: allOf([...local, ...rest]) } : node;
    return rewriteRelation(hashed, plannerAt(position, repeatedly(position)));
  }
  const [left, right] = startsFromWorkingRow(node, position) ? [node.right, node.left] : [node.left, node.right];
  const matches = withTests(right, conjunctsOf(node.condition));
  return {
    ...node,
    left: planRelation(left, position),
    right: planRelation(matches, yieldsOneRow(left) ? position : repeatedly(position)),
    condition: undefined,
  };
}

/** Reading these again costs no more than reading a copy. */
function isCheap(node: Relation): boolean {
  if (node.kind === 'unnest') return node.arrays.every(({ array }) => array.kind === 'variable');
  return node.kind === 'common' || (node.kind === 'values' && node.rows.flat().every(({ kind }) => kind === 'literal'));
}

const PLAIN_SCAN = new Set<Relation['kind']>(['aggregate', 'project', 'filter', 'unnest']);

/** One row from plain scans, which nothing notices if it is never used. Before the loop it is twice as fast. */
function isHarmless(node: Relation): boolean {
  const visit: Visit = (walk) => walk.relation(node);
  return (
    yieldsOneRow(node) &&
    isStable(visit, new Set()) &&
    !someNode(visit, { relation: ({ kind }) => !PLAIN_SCAN.has(kind) })
  );
}

export function planRelation(node: Relation, position: Position): Relation {
  if (position.repeated && !isCheap(node) && isInvariant(node, position)) {
    return { kind: 'lookup', input: planRelation(node, once(position)), keys: [], isEarly: isHarmless(node) };
  }
  switch (node.kind) {
    case 'filter':
      return planFilter(node, position);
    case 'join':
      return planJoin(node, position);
    case 'limit':
      return planChildren(withShortSort(node, position), stopping(position));
    case 'sort': {
      const unsorted = withoutSort(node, position);
      return unsorted ? planRelation(unsorted, position) : planChildren(node, position);
    }
    case 'window':
      return planChildren({ ...node, isSorted: keepsOrder(node) }, position);
    case 'aggregate':
      return planChildren(withoutFoldSorts(node, position), position);
    case 'with': {
      const fixedTables = position.repeated ? position.fixedTables : new Set([...position.fixedTables, node.table]);
      return planChildren(node, { ...position, fixedTables });
    }
    case 'recursion': {
      const { start, step, table } = node;
      const stepping = { ...repeatedly(position), workingTables: new Set([...position.workingTables, table]) };
      return {
        ...node,
        start: { ...start, relation: planRelation(start.relation, position) },
        step: { ...step, relation: planRelation(step.relation, stepping) },
      };
    }
    default:
      return planChildren(node, position);
  }
}
