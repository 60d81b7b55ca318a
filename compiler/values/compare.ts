import * as problems from '../diagnostics/catalogue/values.js';
import { fail } from '../diagnostics/reporter.js';
import { describeType } from '../ir/describe-type.js';
import type { Comparer, Comparison, Expression, SqlType } from '../ir/index.js';
import { BOOLEAN, INTEGER, isCollection, isExact, isScalar, scaleOf, sourceOf } from '../ir/types.js';
import { commonType } from './common-type.js';
import { convert } from './convert.js';
import { MAX_PRECISION, timestamp } from './datetime/types.js';
import { asSource, distinctHint } from './distinct.js';
import { typedLike } from './markers.js';
import { atScale } from './numbers/convert.js';
import { DECFLOAT34 } from './numbers/types.js';
import type { Site } from './site.js';
import { comparisonType, stringComparer } from './strings/compare.js';
import { isAnyString, isText } from './strings/types.js';
import { suitedTo } from './strings/unify.js';
import { anyUnknown, unknownResult } from './unknown.js';

const DECFLOAT_COMPARER: Comparer = { order: 'compareDecfloats', equal: 'decfloatsEqual', key: 'decfloatKey' };

export function comparerFor(type: SqlType, site: Site): Comparer {
  const source = sourceOf(type);
  if (isAnyString(source)) return stringComparer(source, site.settings);
  if (source.kind === 'decfloat') return DECFLOAT_COMPARER;
  return isScalar(source) || source.kind === 'unknown' || source.kind === 'untyped' ? {} : refuse(type, type, site);
}

export function compare(operator: Comparison['operator'], a: Expression, b: Expression, site: Site): Expression {
  if (anyUnknown(a, b)) return unknownResult([a, b], site, BOOLEAN);
  const first = typedLike(b, a, site);
  const second = typedLike(a, b, site);
  const [left, right] = inOneRepresentation(suitedTo(second, first), suitedTo(first, second), site);
  const nullable = operator !== 'distinct' && operator !== 'not-distinct' && (left.nullable || right.nullable);
  return { kind: 'comparison', type: BOOLEAN, nullable, operator, left, right, comparer: comparerFor(left.type, site) };
}

function inOneRepresentation(a: Expression, b: Expression, site: Site): [Expression, Expression] {
  const common = commonType([a.type, b.type], site) ?? refuse(a.type, b.type, site);
  const left = asSource(a);
  const right = asSource(b);
  if (isExact(left.type) && isExact(right.type)) {
    // The common type could be too narrow, and a comparison never overflows.
    const scale = Math.max(scaleOf(left.type), scaleOf(right.type));
    return [atScale(left, left.type, scale), atScale(right, right.type, scale)];
  }
  const type = widened(sourceOf(common), [left, right]);
  return [convert(left, type, 'implicit', site), convert(right, type, 'implicit', site)];
}

/** A type in which neither operand loses a digit, and a binary string gains no padding. */
function widened(type: SqlType, operands: readonly Expression[]): SqlType {
  if (type.kind === 'untyped') return INTEGER;
  if (type.kind === 'string') return comparisonType(type, operands);
  if (type.kind === 'binary' && !type.forBitData && type.form === 'fixed') return { ...type, form: 'varying' };
  if (type.kind === 'decfloat') return DECFLOAT34;
  if (type.kind === 'timestamp' && operands.some((operand) => fractionDigits(operand) > type.precision))
    return timestamp(MAX_PRECISION);
  return type;
}

/** The most digits of a second's fraction that an operand can have as text. */
function fractionDigits(operand: Expression): number {
  if (!isText(operand.type)) return 0;
  return operand.kind === 'literal' && operand.type.kind === 'string'
    ? (/\d*(?= *$)/.exec(`${operand.value}`)?.[0].length ?? 0)
    : MAX_PRECISION;
}

function refuse(left: SqlType, right: SqlType, site: Site): never {
  return fail(site.span, problems.notComparable(describeType(left), describeType(right), hintFor(left, right)));
}

function hintFor(left: SqlType, right: SqlType): string | undefined {
  if (isCollection(left) || isCollection(right)) return 'Compare the elements instead.';
  return left.kind === 'row' || right.kind === 'row' ? 'Compare the fields instead.' : distinctHint(left, right);
}
