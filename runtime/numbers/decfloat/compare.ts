import type { Decfloat } from './value.js';

/** Db2 orders -NaN < -SNAN < -INFINITY < numbers < INFINITY < SNAN < NAN. */
function rank({ value, negative, signaling }: Decfloat): number {
  if (!value.isNaN()) return 0;
  return (negative ? -1 : 1) * (signaling ? 1 : 2);
}

export function compareDecfloats(a: Decfloat, b: Decfloat): number {
  return a.value.isNaN() || b.value.isNaN() ? Math.sign(rank(a) - rank(b)) : a.value.comparedTo(b.value);
}

export const decfloatsEqual = (a: Decfloat, b: Decfloat): boolean => compareDecfloats(a, b) === 0;

export const decfloatKey = (a: Decfloat): string => (a.value.isNaN() ? `NaN${rank(a)}` : a.value.toString());

/** TOTALORDER also tells -0 from 0, and 1.0 from 1.00. */
export function totalOrder(a: Decfloat, b: Decfloat): number {
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  return compareDecfloats(a, b) || Math.sign(a.negative ? b.exponent - a.exponent : a.exponent - b.exponent) + 0;
}

/** COMPARE_DECFLOAT: 0 for equal, 1 for less, 2 for greater and 3 for unordered. */
export function decfloatRelation(a: Decfloat, b: Decfloat): number {
  if (a.value.isNaN() || b.value.isNaN()) return 3;
  const order = totalOrder(a, b);
  return order < 0 ? 1 : order * 2;
}
