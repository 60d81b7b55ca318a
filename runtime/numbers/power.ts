import type { Exact, IntegerType } from '../types.js';
import { divide, divisionByZero, multiply, powerOfTen, toExact } from './exact.js';
import { outOfDomain, resultOverflow } from './faults.js';
import { finite } from './float.js';
import { fitsExact } from './overflow.js';

export function powerOfDouble(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) return divisionByZero();
  const estimate = base ** exponent;
  if (Number.isNaN(estimate)) return outOfDomain('POWER', base);
  const isWhole = Number.isSafeInteger(base) && Number.isInteger(exponent) && Math.abs(base) > 1;
  return finite(isWhole && estimate !== 0 && Number.isFinite(estimate) ? wholePower(base, exponent) : estimate);
}

/** `**` can be one digit off, and gives 0.000009999999999999999 for 10 to the -5. */
function wholePower(base: number, exponent: number): number {
  let power: Exact = 1;
  for (let count = Math.abs(exponent); count > 0; count--) power = multiply(power, base);
  if (exponent >= 0) return Number(power);
  return typeof power === 'number' ? 1 / power : Number(`${divide(powerOfTen(400), power)}e-400`);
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
