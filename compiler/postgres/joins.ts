import { andReads, columnsOf, columnsReadBy, freeColumns, isLateral, type Needed, neededOf } from '../ir/columns.js';
import { conjunctsOf } from '../ir/conjuncts.js';
import type { Expression, Join, Relation } from '../ir/index.js';
import type { Passed } from './conditions.js';
import { filtered, writeOpen } from './relations.js';
import type { Scope } from './scope.js';
import { type Fences, over, printSelect, type Select, wrapped } from './select.js';
import { canFail, chain, sql, type Term, term } from './term.js';
import { baseType } from './types.js';
import { untranslatable } from './untranslatable.js';

/** Whether a relation has only stored columns, which are null in a row that an outer join adds. */
const isStored = (node: Relation): boolean =>
  node.kind === 'filter' ? isStored(node.input) : ['table', 'common', 'unnest'].includes(node.kind);

const together = (a: Passed, b: Passed): Passed => ({
  tests: [...a.tests, ...b.tests],
  guards: [...a.guards, ...b.guards],
});

function combined(left: Select, right: Select, join: (left: Term, right: Term) => Term): Select {
  const [first, second] = [left.from, right.from];
  const both =
    first &&
    second &&
    ((fences: Fences) => join(first(fences), right.joins ? sql`(${second(fences)})` : second(fences)));
  const kinds = [left.joins, right.joins, both && ('inner' as const)];
  return {
    from: both ?? first ?? second,
    joins: kinds.includes('outer') ? 'outer' : kinds.find(Boolean),
    on: [...(left.on ?? []), ...(right.on ?? [])],
    where: [...left.where, ...right.where],
    passed: together(left.passed, right.passed),
    order: left.order,
    locks: [...left.locks, ...right.locks],
  };
}

/** The right side with the join's condition, which the tests of the left side protect too. */
const matching = (left: Select, right: Select, { condition }: Join, scope: Scope): Select =>
  filtered({ ...right, passed: together(left.passed, right.passed) }, condition, scope);

/** PostgreSQL has a full join only where it can hash or merge. */
function hasKey({ left, right, condition }: Join): boolean {
  const readsOnly = (side: Relation, value: Expression): boolean => {
    const reads = [...columnsReadBy(value)];
    return reads.length > 0 && reads.every((column) => columnsOf(side).includes(column));
  };
  return conjunctsOf(condition).some(
    (test) =>
      test.kind === 'comparison' &&
      test.operator === '=' &&
      ((readsOnly(left, test.left) && readsOnly(right, test.right)) ||
        (readsOnly(right, test.left) && readsOnly(left, test.right))),
  );
}

function writeOuterJoin(node: Join, left: Select, right: Select, scope: Scope): Select {
  const matches = matching(left, right, node, scope);
  const on = chain(matches.where, 'AND');
  if (node.type === 'full' && (canFail(on) || !hasKey(node))) return untranslatable();
  const joined = combined(left, matches, (a, b) => sql`${a} ${node.type.toUpperCase()} JOIN ${b} ON ${on}`);
  // Always true. A later test that stands behind it has to wait for the join.
  const isJoined = sql`(num_nulls(${on}) >= 0)`;
  const guards = node.type === 'full' ? [] : left.passed.guards;
  const passed = { tests: [...left.passed.tests, isJoined], guards };
  return { ...joined, joins: 'outer', on: [...(joined.on ?? []), on], where: left.where, passed };
}

function writeExceptionJoin(node: Join, needed: Needed, left: Select, right: Select, scope: Scope): Select {
  const lacksMatch = sql`(NOT EXISTS (${printSelect(matching(left, right, node, scope), [])}))`;
  for (const column of neededOf(node.right, needed)) scope.columns.set(column, term(`NULL::${baseType(column.type)}`));
  return {
    ...left,
    where: [...left.where, lacksMatch],
    passed: together(left.passed, { tests: [lacksMatch], guards: [] }),
  };
}

export function writeJoin(node: Join, needed: Needed, scope: Scope): Select {
  const { type } = node;
  const lateral = freeColumns((walk) => walk.relation(node.right));
  const read = andReads([...needed, ...lateral], node.condition);
  const side = (relation: Relation, at: Scope, mustWrap: (select: Select) => boolean): Select => {
    const select = writeOpen(relation, read, at);
    return mustWrap(select) ? wrapped(select, neededOf(relation, read), at) : select;
  };
  const left = side(node.left, scope, ({ from }) => type === 'full' || (type === 'left' && !from));

  const right = side(node.right, type === 'full' ? scope : over(left, scope), ({ joins, locks }) => {
    // PostgreSQL locks no rows on the outer side of a join, except in a subquery.
    if (type === 'left') return !isStored(node.right) || locks.length > 0;
    return type === 'full' || (type === 'inner' && joins !== undefined && isLateral(node));
  });
  if (type === 'exception') return writeExceptionJoin(node, needed, left, right, scope);
  if (type !== 'inner') return writeOuterJoin(node, left, right, scope);
  return filtered(
    combined(left, right, (a, b) => sql`${a} CROSS JOIN ${b}`),
    node.condition,
    scope,
  );
}
