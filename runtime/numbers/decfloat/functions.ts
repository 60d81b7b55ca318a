import type { Decimal } from 'decimal.js';
import type { Exact } from '../../types.js';
import { toExact } from '../exact.js';
import { badBuckets } from '../faults.js';
import type { Direction } from '../rounding.js';
import { decfloatCondition } from './conditions.js';
import { fitDecfloat } from './convert.js';
import {
  ALL_DIGITS,
  calculator,
  type Decfloat,
  type DecfloatContext,
  decfloat,
  exponentLimits,
  invalidOperation,
  propagatedNaN,
  reducedExponent,
  rounded,
  roundingMode,
  wideDecimal,
} from './value.js';

export const absDecfloat = (a: Decfloat): Decfloat => ({ ...a, value: a.value.abs(), negative: false });

export const signOfDecfloat = (a: Decfloat): Decfloat =>
  a.value.isNaN() ? a : decfloat(wideDecimal(a.value.comparedTo(0)), 0);

export const normalizeDecfloat = (a: Decfloat, context: DecfloatContext): Decfloat =>
  propagatedNaN(context, a) ?? rounded(a.value, a.value.isZero() ? 0 : reducedExponent(a.value), context);

/** Gives `a` the exponent of `b`. */
export function quantize(a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat {
  const nan = propagatedNaN(context, a, b);
  if (nan) return nan;
  if (a.value.isFinite() !== b.value.isFinite()) return invalidOperation(context);
  if (!a.value.isFinite()) return a;
  const value = a.value.toNearest(`1e${b.exponent}`, roundingMode(context.rounding));
  const fits = value.isZero() || value.e - b.exponent < context.precision;
  return fits ? decfloat(value, b.exponent) : invalidOperation(context);
}

/** Keeps the exponent, as ROUND of a DECIMAL keeps the scale. */
export function roundDecfloat(a: Decfloat, places: number, direction: Direction, context: DecfloatContext): Decfloat {
  if (!a.value.isFinite() || -places <= a.exponent) return a;
  const unit = Math.min(-places, exponentLimits(34)[1] * 2);
  return rounded(a.value.toNearest(`1e${unit}`, roundingMode(direction)), a.exponent, context);
}

export const wholeDecfloat = (a: Decfloat, direction: Direction, context: DecfloatContext): Decfloat =>
  fitDecfloat(
    { ...a, value: a.value.toDecimalPlaces(0, roundingMode(direction)), exponent: Math.max(a.exponent, 0) },
    context,
  );

function inexact(a: Decfloat, result: Decimal, isExact: boolean, exponent: number, context: DecfloatContext): Decfloat {
  if (result.isNaN()) return propagatedNaN(context, a) ?? invalidOperation(context);
  return rounded(result, isExact ? exponent : ALL_DIGITS, context);
}

export function squareRootOfDecfloat(a: Decfloat, context: DecfloatContext): Decfloat {
  const root = calculator(context).sqrt(a.value);
  return inexact(a, root, wideDecimal(root).times(root).equals(a.value), Math.floor(a.exponent / 2), context);
}

export function exponentialOfDecfloat(a: Decfloat, context: DecfloatContext): Decfloat {
  const result = calculator(context).exp(a.value);
  if (a.value.isFinite() && !result.isFinite()) decfloatCondition('overflow', context);
  if (a.value.isFinite() && result.isZero()) decfloatCondition('underflow', context);
  return inexact(a, result, a.value.isZero() || !a.value.isFinite(), 0, context);
}

export const naturalLogOfDecfloat = (a: Decfloat, context: DecfloatContext): Decfloat =>
  inexact(a, calculator(context).ln(a.value), a.value.equals(1), 0, context);

export const commonLogOfDecfloat = (a: Decfloat, context: DecfloatContext): Decfloat =>
  inexact(a, calculator(context).log10(a.value), a.value.isFinite() && a.value.equals(`1e${a.value.e}`), 0, context);

/** Numbers the equal parts of a range from 1. What lies before it is 0, and what lies after it is `count + 1`. */
export function widthBucket(
  { value }: Decfloat,
  { value: from }: Decfloat,
  { value: to }: Decfloat,
  count: Exact,
): Exact {
  if (!value.isFinite() || !from.isFinite() || !to.isFinite()) return badBuckets('takes no special value');
  if (from.equals(to)) return badBuckets('needs two different bounds');
  if (count <= 0) return badBuckets('needs at least one bucket');
  const index = wideDecimal(value).minus(from).times(`${count}`).dividedBy(wideDecimal(to).minus(from));
  return toExact(BigInt(index.floor().clampedTo(-1, `${count}`).toFixed()) + 1n);
}
