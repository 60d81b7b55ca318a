import { columnsReadBy } from '../ir/columns.js';
import type { AnyRow, Exists, Expression, Relation, Subquery } from '../ir/index.js';
import { compared } from './comparisons.js';
import { writeExpression } from './expressions.js';
import { isKnownBefore } from './parameters.js';
import { writeOpen, writeQuery, writeRelation } from './relations.js';
import { nested, type Scope } from './scope.js';
import { over, printSelect } from './select.js';
import { canFail, seenFrom, sql, type Term, term } from './term.js';

/** Writes a subquery, whose own tables do not count among the sources of the result. */
function enclosed(scope: Scope, write: (inner: Scope) => Term): Term {
  const outerSources = scope.statement.sources;
  return seenFrom(outerSources, write(nested(scope)));
}

const writeExists = (relation: Relation, scope: Scope): Term =>
  enclosed(scope, (inner) => sql`(EXISTS (${printSelect(writeRelation(relation, new Set(), inner), [])}))`);

const existsWhere = ({ relation }: AnyRow, condition: Expression, scope: Scope): Term =>
  writeExists({ kind: 'filter', input: relation, condition }, scope);

/** IN and NOT IN as tests of a filter, in the forms that PostgreSQL can turn into joins. */
export function writeSearch(node: Expression, scope: Scope): Term | undefined {
  if (isKnownBefore(node, scope)) return undefined;
  if (node.kind === 'any-row') return existsWhere(node, node.condition, scope);
  if (node.kind !== 'not' || node.operand.kind !== 'any-row' || node.operand.condition.nullable) return undefined;
  return sql`(NOT ${existsWhere(node.operand, node.operand.condition, scope)})`;
}

function writeAnyRow({ relation, condition }: AnyRow, scope: Scope): Term {
  const outerSources = scope.statement.sources;
  const readsOwn = ({ sources }: Term): boolean => [...sources].some((source) => source > outerSources);
  return enclosed(scope, (inner) => {
    const select = writeOpen(relation, columnsReadBy(condition), inner);
    const among = (probe: Term, value: Term): Term => sql`(${probe} IN (${printSelect(select, [value])}))`;
    if (condition.kind !== 'comparison') return among(term('true'), writeExpression(condition, over(select, inner)));
    const { left, right, join } = compared(condition, over(select, inner));
    const [probe, value] = readsOwn(left) ? [right, left] : [left, right];
    const test = join(left, right);
    // With the probe outside, the rows are hashed once.
    const isHashed = test.text === `(${left.text} = ${right.text})` && !readsOwn(probe) && !canFail(probe);
    return isHashed ? among(probe, value) : among(term('true'), test);
  });
}

export function writeSubquery(node: Subquery | Exists | AnyRow, scope: Scope): Term {
  if (node.kind === 'any-row') return writeAnyRow(node, scope);
  if (node.kind === 'exists') return writeExists(node.relation, scope);
  return enclosed(scope, (inner) => sql`(${writeQuery(node.query, inner).query})`);
}
