import { MAX_ELEMENTS } from '../../runtime/arrays/limits.js';
import type { Arithmetic, Expression, Range } from './expressions.js';
import { type SqlType, scaleOf, sourceOf } from './types.js';

const signed = (bits: bigint): Range => ({ min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n });
const INTEGER_RANGES = { smallint: signed(16n), integer: signed(32n), bigint: signed(64n) };

export const SAFE: Range = { min: BigInt(Number.MIN_SAFE_INTEGER), max: BigInt(Number.MAX_SAFE_INTEGER) };
export const INT32: Range = INTEGER_RANGES.integer;

export const exactly = (value: bigint): Range => ({ min: value, max: value });
export const within = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;
export const includes = (range: Range, value: bigint): boolean => range.min <= value && value <= range.max;

export const least = (...values: bigint[]): bigint => values.reduce((a, b) => (a < b ? a : b));
export const greatest = (...values: bigint[]): bigint => values.reduce((a, b) => (a > b ? a : b));
const magnitude = ({ min, max }: Range): bigint => greatest(-min, max);

export const union = (a: Range, b: Range): Range => ({ min: least(a.min, b.min), max: greatest(a.max, b.max) });

/** Empty, with `min` above `max`, if the ranges do not meet. */
export const intersection = (a: Range, b: Range): Range => ({
  min: a.min > b.min ? a.min : b.min,
  max: a.max < b.max ? a.max : b.max,
});

const decimalRanges: Range[] = [];

function decimalRange(precision: number): Range {
  const max = 10n ** BigInt(precision) - 1n;
  return { min: -max, max };
}

/** The values that an exact type can hold. */
export function typeRange(type: SqlType): Range {
  const source = sourceOf(type);
  if (source.kind === 'decimal') {
    const range = decimalRanges[source.precision] ?? decimalRange(source.precision);
    decimalRanges[source.precision] = range;
    return range;
  }
  if (source.kind === 'smallint' || source.kind === 'integer' || source.kind === 'bigint')
    return INTEGER_RANGES[source.kind];
  throw new TypeError(`${source.kind} is not an exact type`);
}

/** The cardinalities that an array can have. */
export const lengthRange = (type: SqlType): Range => ({
  min: 0n,
  max: BigInt(type.kind === 'array' ? Math.min(type.maxCardinality, MAX_ELEMENTS) : MAX_ELEMENTS),
});

/** Moves the decimal point, cutting toward zero. */
function shifted(range: Range, places: number): Range {
  if (places === 0) return range;
  const { min, max } = range;
  const factor = 10n ** BigInt(Math.abs(places));
  return places >= 0 ? { min: min * factor, max: max * factor } : { min: min / factor, max: max / factor };
}

/** How many places each operand, and then the result, moves to give a result of the right scale. */
export function arithmeticShifts({ operator, left, right, type }: Arithmetic): [number, number, number] {
  const [leftScale, rightScale, scale] = [scaleOf(left.type), scaleOf(right.type), scaleOf(type)];
  if (operator === '*') return [0, 0, scale - leftScale - rightScale];
  if (operator === '/') {
    const places = scale - leftScale + rightScale;
    return [Math.max(places, 0), Math.max(-places, 0), 0];
  }
  const common = Math.max(leftScale, rightScale);
  return [common - leftScale, common - rightScale, scale - common];
}

/** The possible results of whole-number arithmetic, before any check for overflow. */
export function combine(operator: Arithmetic['operator'], a: Range, b: Range): Range {
  if (operator === '+') return { min: a.min + b.min, max: a.max + b.max };
  if (operator === '-') return { min: a.min - b.max, max: a.max - b.min };
  if (operator === 'mod') {
    const bound = greatest(least(magnitude(a), magnitude(b) - 1n), 0n);
    return { min: a.min < 0n ? -bound : 0n, max: a.max > 0n ? bound : 0n };
  }
  const corners =
    operator === '*'
      ? [a.min * b.min, a.max * b.min, a.min * b.max, a.max * b.max]
      : [b.min, b.max, -1n, 1n]
          .filter((divisor) => divisor !== 0n && includes(b, divisor))
          .flatMap((divisor) => [a.min / divisor, a.max / divisor]);
  return corners.length === 0 ? exactly(0n) : { min: least(...corners), max: greatest(...corners) };
}

/** The values that an arithmetic or rescale node computes before it checks them against its type. */
export function uncheckedRange(node: Extract<Expression, { kind: 'arithmetic' | 'rescale' }>): Range {
  if (node.kind === 'rescale') return shifted(rangeOf(node.operand), scaleOf(node.type) - scaleOf(node.operand.type));
  const [left, right, result] = arithmeticShifts(node);
  const range = shifted(
    combine(node.operator, shifted(rangeOf(node.left), left), shifted(rangeOf(node.right), right)),
    result,
  );
  return node.marksRemainder ? { min: range.min - 1n, max: range.max + 1n } : range;
}

export const canOverflow = (node: Extract<Expression, { kind: 'arithmetic' | 'rescale' }>): boolean =>
  !within(node.range ?? uncheckedRange(node), typeRange(node.type));

function deriveRange(node: Expression): Range {
  if (node.kind === 'literal' && node.value !== null) return exactly(BigInt(node.value));
  if (node.kind === 'arithmetic' || node.kind === 'rescale') return uncheckedRange(node);
  if (node.kind === 'retype' && node.operand.type.kind !== 'untyped') return rangeOf(node.operand);
  if (node.kind === 'cached') return rangeOf(node.operand);
  if (node.kind === 'column' && node.column.countsTo) return { min: 1n, max: BigInt(node.column.countsTo) };
  if (node.kind === 'cardinality') return lengthRange(node.array.type);
  if (node.kind === 'apply' && node.operation.range) {
    return { min: BigInt(node.operation.range[0]), max: BigInt(node.operation.range[1]) };
  }
  return typeRange(node.type);
}

function rangeInType(node: Expression): Range {
  const limits = typeRange(node.type);
  const range = intersection(node.range ?? deriveRange(node), limits);
  return range.min > range.max ? limits : range;
}

// Without this, each node of a long sum would walk all those below it.
const known = new WeakMap<Expression, Range>();

/** The values that an expression of an exact type can have when it succeeds and is not null. */
export function rangeOf(node: Expression): Range {
  if (node.kind === 'literal' || node.kind === 'column' || node.kind === 'variable') return rangeInType(node);
  const range = known.get(node) ?? rangeInType(node);
  known.set(node, range);
  return range;
}
