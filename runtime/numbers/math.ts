// The functions of DOUBLE.
import { divisionByZero } from './exact.js';
import { outOfDomain } from './faults.js';
import { finite } from './float.js';

const defined = (name: string, value: number, result: number): number =>
  Number.isFinite(result) ? result + 0 : outOfDomain(name, value);

export const absDouble = (value: number): number => Math.abs(value);
export const signOfDouble = (value: number): number => Math.sign(value);
export const squareRoot = (value: number): number => defined('SQRT', value, Math.sqrt(value));
export const exponential = (value: number): number => finite(Math.exp(value));
export const naturalLog = (value: number): number => defined('LN', value, Math.log(value));
export const commonLog = (value: number): number => defined('LOG10', value, Math.log10(value));

/** Db2 for i gives 2.9999999999999996 for LOG10(1000). */
export const commonLogByQuotient = (value: number): number => defined('LOG10', value, Math.log(value) / Math.LN10);

export const sine = (angle: number): number => Math.sin(angle);
export const cosine = (angle: number): number => Math.cos(angle);
export const tangent = (angle: number): number => Math.tan(angle);
export const cotangent = (angle: number): number =>
  angle === 0 ? divisionByZero() : finite(Math.cos(angle) / Math.sin(angle));
export const arcSine = (value: number): number => defined('ASIN', value, Math.asin(value));
export const arcCosine = (value: number): number => defined('ACOS', value, Math.acos(value));
export const arcTangent = (value: number): number => Math.atan(value);

/** Db2 takes x first, unlike JavaScript. */
export const arcTangent2 = (x: number, y: number): number => Math.atan2(y, x);

export const hyperbolicSine = (value: number): number => finite(Math.sinh(value));
export const hyperbolicCosine = (value: number): number => finite(Math.cosh(value));
export const hyperbolicTangent = (value: number): number => Math.tanh(value);
export const hyperbolicArcTangent = (value: number): number => defined('ATANH', value, Math.atanh(value));

export const randomDouble = (): number => Math.random();

/** Only the first seed of a series counts. The multipliers are those of MurmurHash3's finalizer. */
export function seededRandomDouble(series: { last?: number }, seed: number): number {
  series.last = ((series.last ?? seed) + 0x9e3779b9) | 0;
  let bits = series.last;
  for (const multiplier of [0x85ebca6b, 0xc2b2ae35]) bits = Math.imul(bits ^ (bits >>> 16), multiplier);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
