// Whole-number arithmetic that stays in `number` while that is exact.
import { raise } from '../conditions/raise.js';
import type { Exact } from '../types.js';

const MAX_SAFE = Number.MAX_SAFE_INTEGER;

const isSafe = (value: Exact): boolean => value <= MAX_SAFE && value >= -MAX_SAFE;

export const toExact = (value: bigint): Exact =>
  value <= 9007199254740991n && value >= -9007199254740991n ? Number(value) : value;

const powers: Exact[] = [];

export function powerOfTen(exponent: number): Exact {
  powers[exponent] ??= toExact(10n ** BigInt(exponent));
  return powers[exponent];
}

export const DIVISION_BY_ZERO = { sqlstate: '22012', sqlcode: -802, luw: { sqlstate: '22012', sqlcode: -801 } };

export function divisionByZero(): never {
  return raise(DIVISION_BY_ZERO, 'Division by zero');
}

export const nonZero = <Divisor extends Exact>(divisor: Divisor): Divisor =>
  divisor === 0 ? divisionByZero() : divisor;

export function add(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number' && isSafe(left + right)) return left + right;
  return toExact(BigInt(left) + BigInt(right));
}

export function subtract(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number' && isSafe(left - right)) return left - right;
  return toExact(BigInt(left) - BigInt(right));
}

// Adding 0 turns -0 into 0.

export function multiply(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number' && isSafe(left * right)) return left * right + 0;
  return toExact(BigInt(left) * BigInt(right));
}

/** Cuts toward zero. */
export function divide(left: Exact, right: Exact): Exact {
  nonZero(right);
  if (typeof left === 'number' && typeof right === 'number') return Math.trunc(left / right) + 0;
  return toExact(BigInt(left) / BigInt(right));
}

/** Has the sign of `left`. */
export function remainder(left: Exact, right: Exact): Exact {
  nonZero(right);
  if (typeof left === 'number' && typeof right === 'number') return (left % right) + 0;
  return toExact(BigInt(left) % BigInt(right));
}

/** Like `divide`, but an inexact quotient never ends in 0, so that it cannot pass for a shorter, exact one. */
export function divideMarked(left: Exact, right: Exact): Exact {
  if (typeof left === 'number' && typeof right === 'number') {
    const cut = Math.trunc(left / nonZero(right)) + 0;
    if (cut * right === left || cut !== Math.trunc(cut / 10) * 10) return cut;
    return cut + (left < 0 === right < 0 ? 1 : -1);
  }
  const quotient = divide(left, right);
  if (multiply(quotient, right) === left || remainder(quotient, 10) !== 0) return quotient;
  return add(quotient, left < 0 === right < 0 ? 1 : -1);
}
