// WHERE and ON, where false and unknown are the same. PostgreSQL makes its tests in any order and at any level of a
// join, so one that can fail is put in a CASE behind those that Db2's user wrote to protect it.
import type { Expression } from '../ir/index.js';
import { compared } from './comparisons.js';
import { withoutLet, writeExpression, writeLogical } from './expressions.js';
import { given, isKnownBefore } from './parameters.js';
import type { Scope } from './scope.js';
import { writeSearch } from './subqueries.js';
import { canFail, chain, list, sharesSource, sql, type Term } from './term.js';

/** What is known about the rows that reach a place in a query. */
export interface Passed {
  readonly tests: readonly Term[];
  /** Those that generated code can make too. */
  readonly guards: readonly Expression[];
}

export const NOTHING_PASSED: Passed = { tests: [], guards: [] };

export const after = ({ guards }: Passed, scope: Scope): Scope => ({ ...scope, guards: [...scope.guards, ...guards] });

function writeTest(node: Expression, scope: Scope): Term {
  if (isKnownBefore(node, scope)) return writeExpression(node, scope);
  if (node.kind === 'let') return writeTest(withoutLet(node, scope), scope);
  if (node.kind === 'and' || node.kind === 'or') return writeLogical(node, scope, writeTest);
  return writeSearch(node, scope) ?? writeExpression(node, scope);
}

function behind(tests: readonly Term[], value: Term): Term {
  if (!canFail(value) || tests.length === 0) return value;
  const exits = tests.map((test) => sql`WHEN ${test} IS NOT TRUE THEN NULL`);
  return sql`CASE ${list(exits, ' ')} ELSE ${value} END`;
}

/** The test as it is, and as it can stand anywhere. */
function writeGuarded(node: Expression, tests: readonly Term[], scope: Scope): [plain: Term, guarded: Term] {
  if (node.kind !== 'comparison' || isKnownBefore(node, scope)) {
    const test = writeTest(node, scope);
    return [test, behind(tests, test)];
  }
  const { left, right, join } = compared(node, scope);
  const test = join(left, right);
  const joinsTables = [left, right].every(({ sources }) => sources.size > 0) && !sharesSource(left, right);
  const hasKey = node.operator === '=' || !canFail(left) || !canFail(right);
  if (!joinsTables || !hasKey) return [test, behind(tests, test)];
  // As in `a.id = b.id + 1`: the sum is needed before the rows of `a` are, if an index or a hash is to find them.
  const before = (other: Term): Term[] => tests.filter((each) => !sharesSource(each, other));
  return [test, join(behind(before(right), left), behind(before(left), right))];
}

function conjunctsIn(node: Expression, scope: Scope): Expression[] {
  if (isKnownBefore(node, scope)) return [node];
  if (node.kind === 'let') return conjunctsIn(withoutLet(node, scope), scope);
  return node.kind === 'and' ? node.operands.flatMap((operand) => conjunctsIn(operand, scope)) : [node];
}

export interface Filtered {
  readonly where: readonly Term[];
  readonly passed: Passed;
}

export function writeConjuncts(node: Expression | undefined, before: Passed, scope: Scope): Filtered {
  const where: Term[] = [];
  let passed = before;
  for (const conjunct of node ? conjunctsIn(node, scope) : []) {
    const [plain, guarded] = writeGuarded(conjunct, passed.tests, after(passed, scope));
    where.push(guarded);
    passed = { tests: [...passed.tests, plain], guards: given(conjunct, { ...scope, guards: passed.guards }).guards };
  }
  return { where, passed };
}

export const writeCondition = (node: Expression, scope: Scope): Term =>
  chain(writeConjuncts(node, NOTHING_PASSED, scope).where, 'AND');
