import { Decimal } from 'decimal.js';
import type { OverflowCause } from '../overflow.js';
import { decfloatCondition } from './conditions.js';

/** decimal.js drops trailing zeros and has one NaN, so the rest of IEEE 754's decimal format is kept beside it. */
export interface Decfloat {
  readonly value: Decimal;
  /** The power of ten of the last digit: -2 for 1.50. */
  readonly exponent: number;
  readonly negative: boolean;
  readonly signaling: boolean;
}

const ROUNDING_MODES = { up: 0, down: 1, ceiling: 2, floor: 3, 'half-up': 4, 'half-down': 5, 'half-even': 6 } as const;

export type Rounding = keyof typeof ROUNDING_MODES;

export const roundingMode = (rounding: Rounding): Decimal.Rounding => ROUNDING_MODES[rounding];

/** How the result of an operation is rounded, and whether an overflow or a zero divisor is an error or a warning. */
export interface DecfloatContext {
  readonly precision: 16 | 34;
  readonly rounding: Rounding;
  readonly traps: boolean;
  /** Chooses the SQLCODE of an overflow. The default is `arithmetic`. */
  readonly cause?: OverflowCause;
}

let calculators: Map<number, Decimal.Constructor> | undefined;

/** A private copy of decimal.js, which the application's own `Decimal.set` cannot affect. */
export function calculator({ precision, rounding }: { precision: number; rounding: Rounding }): Decimal.Constructor {
  const key = precision * 10 + roundingMode(rounding);
  calculators ??= new Map();
  const found = calculators.get(key) ?? Decimal.clone({ defaults: true, precision, rounding: roundingMode(rounding) });
  calculators.set(key, found);
  return found;
}

/** Its precision holds the product of any two DECFLOAT values. */
export const wideDecimal = (value: Decimal.Value): Decimal =>
  new (calculator({ precision: 70, rounding: 'half-even' }))(value);

export const decfloat = (value: Decimal, exponent: number): Decfloat => ({
  value,
  exponent: value.isFinite() ? exponent : 0,
  negative: value.isNegative(),
  signaling: false,
});

export const decfloatNaN = (negative = false, signaling = false): Decfloat => ({
  value: wideDecimal(Number.NaN),
  exponent: 0,
  negative,
  signaling,
});

/** The exponent of the last digit that is not zero. */
export const reducedExponent = (value: Decimal): number => value.e - value.sd() + 1;

/** The bounds of `Decfloat.exponent`. */
export const exponentLimits = (precision: 16 | 34): readonly [number, number] =>
  precision === 16 ? [-398, 369] : [-6176, 6111];

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** Rounds a result to the context, with the exponent nearest to `preferred` that loses no further digit. */
export function rounded(result: Decimal, preferred: number, context: DecfloatContext): Decfloat {
  if (!result.isFinite()) return decfloat(result, 0);
  const { precision } = context;
  const mode = roundingMode(context.rounding);
  const [lowest, highest] = exponentLimits(precision);
  if (result.isZero()) return decfloat(result, clamp(preferred, lowest, highest));

  if (result.e - precision + 1 < lowest && reducedExponent(result) < lowest) {
    decfloatCondition('underflow', context);
    return decfloat(result.toNearest(`1e${lowest}`, mode), lowest);
  }
  const value = result.toSignificantDigits(precision, mode);
  const fullExponent = value.e - precision + 1;
  if (fullExponent > highest) {
    decfloatCondition('overflow', context);
    return decfloat(value.times(Number.POSITIVE_INFINITY), 0);
  }
  return decfloat(value, clamp(preferred, Math.max(fullExponent, lowest), Math.min(reducedExponent(value), highest)));
}

/** The preferred exponent of a result that is not exact, which shows all its digits. */
export const ALL_DIGITS = Number.NEGATIVE_INFINITY;

/** The result of an operation on a NaN, or undefined if no operand is one. */
export function propagatedNaN(context: DecfloatContext, a: Decfloat, b = a): Decfloat | undefined {
  if (a.signaling || b.signaling) {
    decfloatCondition('signaling NaN', context);
    return decfloatNaN(a.signaling ? a.negative : b.negative);
  }
  if (a.value.isNaN()) return a;
  return b.value.isNaN() ? b : undefined;
}

export function invalidOperation(context: DecfloatContext): Decfloat {
  decfloatCondition('invalid operation', context);
  return decfloatNaN();
}
