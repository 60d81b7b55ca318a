// A comparison leaves a column bare wherever it can, because a conversion around it would hide it from its index.
import { apply } from '../ir/build.js';
import type { Comparison, ComparisonOperator, Expression, RuntimeName } from '../ir/index.js';
import { canOverflow, rangeOf, typeRange, within } from '../ir/range.js';
import { BIGINT, isExact, isInteger, scaleOf, sourceOf, WIRE_TEXT } from '../ir/types.js';
import { writeExpression } from './expressions.js';
import { equalityKey, orderKey, paddedBytes } from './order.js';
import { bound, isKnownBefore } from './parameters.js';
import type { Scope } from './scope.js';
import { changed, sql, type Term } from './term.js';
import { isFineTimestamp } from './types.js';

type Operator = Comparison['operator'];

const SPELLINGS: Partial<Record<Operator, string>> = {
  distinct: 'IS DISTINCT FROM',
  'not-distinct': 'IS NOT DISTINCT FROM',
};
const MIRRORED: Partial<Record<Operator, Operator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** A comparison whose operands can still be told apart, so that one of them can get a guard. */
export interface Compared {
  readonly left: Term;
  readonly right: Term;
  join(left: Term, right: Term): Term;
}

const joining =
  (operator: Operator): Compared['join'] =>
  (left, right) =>
    sql`(${left} ${SPELLINGS[operator] ?? operator} ${right})`;

const digitsOf = (node: Expression): number => `${typeRange(node.type).max}`.length;

/** Whether a conversion changes no value, and PostgreSQL can compare without it. */
function onlyWidens(node: Expression, operand: Expression): boolean {
  const [from, to] = [sourceOf(operand.type), sourceOf(node.type)];
  if (node.kind === 'rescale') return scaleOf(to) >= scaleOf(from) && !canOverflow(node);
  if (node.kind === 'retype')
    return isExact(from) ? isExact(to) && scaleOf(from) === scaleOf(to) : from.kind === to.kind;
  const runtime = node.kind === 'apply' && node.operation.runtime;
  if (runtime === 'exactToDecfloat') return to.kind === 'decfloat' && digitsOf(operand) <= to.precision;
  if (runtime !== 'rescaleTimestamp') return runtime === 'dateToTimestamp';
  return (
    from.kind === 'timestamp' && to.kind === 'timestamp' && to.precision >= from.precision && !isFineTimestamp(from)
  );
}

function bare(node: Expression): Expression {
  const [operand] = node.kind === 'apply' ? node.operands : ['operand' in node ? node.operand : undefined];
  return operand && onlyWidens(node, operand) ? bare(operand) : node;
}

/** The stored timestamp that gives the same answer as one that is too fine to be stored, or at the hour 24. */
const NEIGHBOURS: Partial<Record<Operator, RuntimeName>> = {
  '<': 'timestampAtOrAfter',
  '>=': 'timestampAtOrAfter',
  '<=': 'timestampAtOrBefore',
  '>': 'timestampAtOrBefore',
};

function compareTimestamps({ operator, left, right }: Comparison, scope: Scope): Compared {
  const join = joining(operator);
  const [first, second] = [bare(left), bare(right)];
  const isNative = ({ type }: Expression): boolean => !isFineTimestamp(sourceOf(type));
  if (isNative(first) && isKnownBefore(right, scope)) {
    const runtime = NEIGHBOURS[operator] ?? 'timestampOrNever';
    const encode = (value: Expression): Expression => apply({ runtime, total: true }, [value], WIRE_TEXT);
    return { left: writeExpression(first, scope), right: bound(right, 'timestamp', encode, scope), join };
  }
  const [a, b] = isNative(first) && isNative(second) ? [first, second] : [left, right];
  return { left: writeExpression(a, scope), right: writeExpression(b, scope), join };
}

const INCLUSIVE: Partial<Record<Operator, ComparisonOperator>> = {
  '=': '=',
  '<': '<=',
  '<=': '<=',
  '>': '>=',
  '>=': '>=',
};

/** PostgreSQL would turn an integer column into a `numeric`, so the index gets a bound that is an integer. */
function compareWithInteger(operator: Operator, left: Term, other: Expression, scope: Scope): Compared {
  const [right, join, inclusive] = [writeExpression(other, scope), joining(operator), INCLUSIVE[operator]];
  const type = sourceOf(other.type);
  if (isInteger(type) || !inclusive) return { left, right, join };
  if (isExact(type) && scaleOf(type) === 0 && within(rangeOf(other), typeRange(BIGINT))) {
    // The second test serves an index on the other side.
    const both: Compared['join'] = (a, b) => sql`(${join(a, sql`${b}::bigint`)} AND ${join(a, b)})`;
    return right.sources.size > 0 ? { left, right, join: both } : { left, right: sql`${right}::bigint`, join };
  }
  return { left, right, join: (a, b) => sql`(${a} ${inclusive} sqlpl.nearest_bigint(${b}) AND ${join(a, b)})` };
}

function compareNumbers({ operator, left, right }: Comparison, scope: Scope): Compared {
  const [a, b] = [bare(left), bare(right)];
  const isWhole = (node: Expression): boolean => isInteger(sourceOf(node.type)) && !isKnownBefore(node, scope);
  if (isWhole(a)) return compareWithInteger(operator, writeExpression(a, scope), b, scope);
  if (isWhole(b)) return compareWithInteger(MIRRORED[operator] ?? operator, writeExpression(b, scope), a, scope);
  return { left: writeExpression(a, scope), right: writeExpression(b, scope), join: joining(operator) };
}

function compareByKeys({ operator, left, right, comparer }: Comparison, scope: Scope): Compared {
  const [a, b, join] = [writeExpression(left, scope), writeExpression(right, scope), joining(operator)];
  const isEquality = !MIRRORED[operator];
  const own = sourceOf(bare(left).type);
  if (isEquality && own.kind === 'binary' && own.forBitData && own.form === 'fixed' && comparer.equal) {
    return { left: a, right: changed(b, (text) => paddedBytes(text, own)), join };
  }
  const key = (text: string): string => (isEquality ? equalityKey : orderKey)(text, left.type, comparer);
  return { left: changed(a, key), right: changed(b, key), join };
}

export function compared(node: Comparison, scope: Scope): Compared {
  const isMirrored = isKnownBefore(node.left, scope);
  const turned: Comparison = isMirrored
    ? { ...node, operator: MIRRORED[node.operator] ?? node.operator, left: node.right, right: node.left }
    : node;
  const type = sourceOf(node.left.type);
  if (type.kind === 'timestamp') return compareTimestamps(turned, scope);
  return isExact(type) || type.kind === 'decfloat' ? compareNumbers(turned, scope) : compareByKeys(turned, scope);
}

export function writeComparison(node: Comparison, scope: Scope): Term {
  const { left, right, join } = compared(node, scope);
  return join(left, right);
}
