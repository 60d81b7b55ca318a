// Whole-number arithmetic that stays in `number` while that is exact.
import { raise } from '../conditions/raise.js';
import type { Exact } from '../types.js';

const isSafe = (value: number): boolean => Math.abs(value) <= 9007199254740991;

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

// The cases for `bigint` stand apart, so that each function stays small enough for V8 to inline.
const addWide = (left: Exact, right: Exact): Exact => toExact(BigInt(left) + BigInt(right));
const subtractWide = (left: Exact, right: Exact): Exact => toExact(BigInt(left) - BigInt(right));
const multiplyWide = (left: Exact, right: Exact): Exact => toExact(BigInt(left) * BigInt(right));
const divideWide = (left: Exact, right: Exact): Exact => toExact(BigInt(left) / BigInt(nonZero(right)));
const remainderWide = (left: Exact, right: Exact): Exact => toExact(BigInt(left) % BigInt(nonZero(right)));

export const add = (left: Exact, right: Exact): Exact =>
  typeof left === 'number' && typeof right === 'number' && isSafe(left + right) ? left + right : addWide(left, right);

export const subtract = (left: Exact, right: Exact): Exact =>
  typeof left === 'number' && typeof right === 'number' && isSafe(left - right)
    ? left - right
    : subtractWide(left, right);

// Adding 0 turns -0 into 0.

export const multiply = (left: Exact, right: Exact): Exact =>
  typeof left === 'number' && typeof right === 'number' && isSafe(left * right)
    ? left * right + 0
    : multiplyWide(left, right);

/** Cuts toward zero. */
export const divide = (left: Exact, right: Exact): Exact =>
  typeof left === 'number' && typeof right === 'number' && right !== 0
    ? Math.trunc(left / right) + 0
    : divideWide(left, right);

/** Has the sign of `left`. */
export const remainder = (left: Exact, right: Exact): Exact =>
  typeof left === 'number' && typeof right === 'number' && right !== 0
    ? (left % right) + 0
    : remainderWide(left, right);

/** Like `divide`, but an inexact quotient never ends in 0, so that it cannot pass for a shorter, exact one. */
export function divideMarked(left: Exact, right: Exact): Exact {
  if (typeof left !== 'number' || typeof right !== 'number' || right === 0) return divideMarkedWide(left, right);
  const cut = Math.trunc(left / right) + 0;
  if (cut !== Math.trunc(cut / 10) * 10 || cut * right === left) return cut;
  return cut + (left < 0 === right < 0 ? 1 : -1);
}

function divideMarkedWide(left: Exact, right: Exact): Exact {
  const cut = divideWide(left, right);
  if (remainder(cut, 10) !== 0 || multiply(cut, right) === left) return cut;
  return add(cut, left < 0 === right < 0 ? 1 : -1);
}
