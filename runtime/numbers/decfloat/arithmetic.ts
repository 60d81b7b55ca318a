import type { Decimal } from 'decimal.js';
import { decfloatCondition } from './conditions.js';
import {
  ALL_DIGITS,
  calculator,
  type Decfloat,
  type DecfloatContext,
  invalidOperation,
  propagatedNaN,
  rounded,
  wideDecimal,
} from './value.js';

function resultOf(result: Decimal, exponent: number, a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat {
  if (!result.isNaN()) return rounded(result, exponent, context);
  return propagatedNaN(context, a, b) ?? invalidOperation(context);
}

export const addDecfloats = (a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat =>
  resultOf(calculator(context).add(a.value, b.value), Math.min(a.exponent, b.exponent), a, b, context);

export const subtractDecfloats = (a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat =>
  resultOf(calculator(context).sub(a.value, b.value), Math.min(a.exponent, b.exponent), a, b, context);

export const multiplyDecfloats = (a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat =>
  resultOf(wideDecimal(a.value).times(b.value), a.exponent + b.exponent, a, b, context);

export function divideDecfloats(a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat {
  // 0 / 0 is an invalid operation, but Db2 for i reports it as a zero divisor.
  if (b.value.isZero() && a.value.isFinite() && (context.traps || !a.value.isZero()))
    decfloatCondition('division by zero', context);
  const quotient = calculator(context).div(a.value, b.value);
  const isExact = wideDecimal(quotient).times(b.value).equals(a.value);
  return resultOf(quotient, isExact ? a.exponent - b.exponent : ALL_DIGITS, a, b, context);
}

export function modDecfloats(a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat {
  if (b.value.isZero() && context.traps) decfloatCondition('division by zero', context);
  const exponent = b.value.isFinite() ? Math.min(a.exponent, b.exponent) : a.exponent;
  const remainder = wideDecimal(a.value).mod(b.value).abs();
  return resultOf(a.negative ? remainder.negated() : remainder, exponent, a, b, context);
}

export function powerOfDecfloat(a: Decfloat, b: Decfloat, context: DecfloatContext): Decfloat {
  if (a.value.isNaN() || b.value.isNaN()) return propagatedNaN(context, a, b) ?? a;
  if (a.value.isZero() && b.value.lessThan(0)) decfloatCondition('division by zero', context);
  const result = calculator(context).pow(a.value, b.value);
  if (!result.isFinite() && !result.isNaN() && a.value.isFinite() && b.value.isFinite() && !a.value.isZero())
    decfloatCondition('overflow', context);
  if (result.isZero()) return rounded(result, 0, context);
  const isExact = b.value.isInteger() && wideDecimal(a.value).pow(b.value).equals(result);
  return resultOf(result, isExact ? a.exponent * b.value.toNumber() : ALL_DIGITS, a, b, context);
}

export const negateDecfloat = (a: Decfloat): Decfloat => ({ ...a, value: a.value.negated(), negative: !a.negative });
