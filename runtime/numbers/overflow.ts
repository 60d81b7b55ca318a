import { raise } from '../conditions/raise.js';
import type { FaultCodes } from '../conditions/sql-error.js';
import type { Exact, ExactType } from '../types.js';
import { nonZero, powerOfTen } from './exact.js';

export type OverflowCause = 'arithmetic' | 'cast' | 'assignment' | 'column';

const SQLCODES = { arithmetic: -802, cast: -802, assignment: -304, column: -406 };

export const overflowCodes = (cause: OverflowCause = 'arithmetic'): FaultCodes => ({
  sqlstate: '22003',
  sqlcode: SQLCODES[cause],
  luw: { sqlstate: '22003', sqlcode: cause === 'arithmetic' ? -802 : -413 },
});

export function overflow(
  typeName: string,
  cause: OverflowCause = 'arithmetic',
  subject = cause === 'arithmetic' ? 'The result of an arithmetic operation' : 'The value',
): never {
  return raise(overflowCodes(cause), `${subject} is out of range for ${typeName}`);
}

export const SAFE_POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const fitsSmallint = (value: Exact): boolean => value >= -32768 && value <= 32767;
const fitsInteger = (value: Exact): boolean => value >= -2147483648 && value <= 2147483647;
const fitsBigint = (value: Exact): boolean => typeof value === 'number' || BigInt.asIntN(64, value) === value;

const fitsDecimal = (value: Exact, precision: number): boolean =>
  typeof value === 'number'
    ? precision > 15 || Math.abs(value) < (SAFE_POWERS[precision] ?? 0)
    : (value < 0n ? -value : value) < powerOfTen(precision);

export function fitsExact(value: Exact, type: ExactType): boolean {
  if (type.kind === 'decimal') return fitsDecimal(value, type.precision);
  if (type.kind === 'integer') return fitsInteger(value);
  return type.kind === 'smallint' ? fitsSmallint(value) : fitsBigint(value);
}

export const checkSmallint = (value: Exact, cause?: OverflowCause): Exact =>
  fitsSmallint(value) ? value : overflow('SMALLINT', cause);

/** Written so that V8 sees a 32-bit result. It also turns -0 into 0. */
export const checkInteger = (value: Exact, cause?: OverflowCause): number =>
  typeof value === 'number' && (value | 0) === value ? value | 0 : overflow('INTEGER', cause);

// Only -2147483648 / -1 overflows. This stands apart, since a global such as `Math` in a branch that has never run
// makes V8 keep the variables of the caller's loop on the stack.
const divideByAny = (left: number, right: number): number => checkInteger(Math.trunc(left / nonZero(right)));

/** `| 0` on the division itself lets V8 divide without floating point. */
export function divideIntegers(left: number, right: number): number {
  const quotient = (left / right) | 0;
  return right > 0 ? quotient : divideByAny(left, right);
}

export const checkBigint = (value: Exact, cause?: OverflowCause): Exact =>
  typeof value === 'number' || fitsBigint(value) ? value : overflow('BIGINT', cause);

/** Nobody declared the type of an intermediate result, so what it can hold says more than its name. */
const describeDecimal = (precision: number, scale: number, cause?: OverflowCause): string =>
  cause ? `DECIMAL(${precision},${scale})` : `a DECIMAL with ${precision - scale} digits before the point`;

export const checkDecimal = (value: Exact, precision: number, scale: number, cause?: OverflowCause): Exact =>
  fitsDecimal(value, precision) ? value : overflow(describeDecimal(precision, scale, cause), cause);
