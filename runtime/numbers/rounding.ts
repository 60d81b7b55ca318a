import type { Exact } from '../types.js';
import { add, divide, multiply, powerOfTen, remainder, subtract } from './exact.js';
import { finite } from './float.js';
import { MORE_DIGITS_THAN_ANY_TYPE, readNumeral } from './numeral.js';

/** What ROUND, TRUNCATE, CEILING and FLOOR do. */
export type Direction = 'half-up' | 'down' | 'ceiling' | 'floor';

export const absExact = (value: Exact): Exact => (value < 0 ? -value : value);

export const signOfExact = (value: Exact): number => Math.sign(Number(value));

function stepsAwayFromZero(rest: Exact, unit: Exact, direction: Direction): boolean {
  if (direction === 'half-up') return multiply(absExact(rest), 2) >= unit;
  return direction === 'ceiling' ? rest > 0 : direction === 'floor' && rest < 0;
}

/** Removes the last `count` digits. */
export function dropDigits(value: Exact, count: number, direction: Direction): Exact {
  const unit = powerOfTen(count);
  const kept = divide(value, unit);
  if (!stepsAwayFromZero(remainder(value, unit), unit, direction)) return kept;
  return value < 0 ? subtract(kept, 1) : add(kept, 1);
}

/** Rounds to a number of decimal places, which may be negative, and keeps the scale. */
export function roundExact(value: Exact, places: number, scale: number, direction: Direction): Exact {
  const count = Math.min(scale - places, MORE_DIGITS_THAN_ANY_TYPE);
  return count <= 0 ? value : multiply(dropDigits(value, count, direction), powerOfTen(count));
}

/** Rounds the shortest decimal form, so that 1.005E0 becomes 1.01, although the nearest double is a little less. */
export function roundDouble(value: number, places: number, direction: Direction): number {
  if (places === 0 && direction === 'down') return Math.trunc(value) + 0;
  if (places === 0) return Math.sign(value) * Math.round(Math.abs(value)) + 0;
  const { negative, digits, exponent } = readNumeral(`${value}`);
  const coefficient = roundExact(BigInt(digits), places, -exponent, direction);
  return finite(Number(`${negative ? '-' : ''}${coefficient}e${exponent}`));
}

export const ceilingOfDouble = (value: number): number => Math.ceil(value) + 0;
export const floorOfDouble = (value: number): number => Math.floor(value);
