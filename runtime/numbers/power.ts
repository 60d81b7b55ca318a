import type { Exact, IntegerType } from '../types.js';
import { fitsExact } from './convert.js';
import { divisionByZero, toExact } from './exact.js';
import { outOfDomain, resultOverflow } from './faults.js';
import { finite } from './float.js';

export function powerOfDouble(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) return divisionByZero();
  const result = base ** exponent;
  return Number.isNaN(result) ? outOfDomain('POWER', base) : finite(result);
}

/** A negative exponent gives a fraction, which is cut. */
export function powerOfInteger(base: Exact, exponent: Exact, type: IntegerType): Exact {
  if (base === 0 && exponent < 0) return divisionByZero();
  if (exponent === 0 || base === 1) return 1;
  if (base === -1) return BigInt(exponent) % 2n === 0n ? 1 : -1;
  if (base === 0 || exponent < 0) return 0;
  if (exponent >= 64) return resultOverflow(type);
  const result = toExact(BigInt(base) ** BigInt(exponent));
  return fitsExact(result, type) ? result : resultOverflow(type);
}
