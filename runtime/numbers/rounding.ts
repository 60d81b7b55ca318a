import type { Exact } from '../types.js';
import { add, divide, multiply, powerOfTen, remainder, subtract } from './exact.js';
import { finite } from './float.js';
import { MORE_DIGITS_THAN_ANY_TYPE, readNumeral } from './numeral.js';
import { SAFE_POWERS } from './overflow.js';

/** What ROUND, TRUNCATE, CEILING and FLOOR do. */
export type Direction = 'half-up' | 'down' | 'ceiling' | 'floor';

export const absExact = (value: Exact): Exact => (value < 0 ? -value : value);

export const signOfExact = (value: Exact): number => Math.sign(Number(value));

function stepsAwayFromZero(rest: Exact, unit: Exact, direction: Direction): boolean {
  if (direction === 'half-up') return multiply(absExact(rest), 2) >= unit;
  return direction === 'ceiling' ? rest > 0 : direction === 'floor' && rest < 0;
}

function dropAnyDigits(value: Exact, count: number, direction: Direction): Exact {
  const unit = powerOfTen(count);
  const kept = divide(value, unit);
  if (!stepsAwayFromZero(remainder(value, unit), unit, direction)) return kept;
  return value < 0 ? subtract(kept, 1) : add(kept, 1);
}

function cutNumber(value: number, unit: number, direction: Direction): number {
  const isLowered = direction === 'floor' || (direction === 'down' && value > 0);
  return isLowered ? Math.floor(value / unit) : Math.ceil(value / unit) + 0;
}

/** Half of any unit in `SAFE_POWERS` can be added to a value below this exactly. */
const ROUNDABLE = 8e15;

/** Removes the last `count` digits. Adding half a unit needs no branch on the digits, which a processor cannot predict. */
export function dropDigits(value: Exact, count: number, direction: Direction): Exact {
  const unit = count > 0 ? SAFE_POWERS[count] : undefined;
  if (typeof value !== 'number' || unit === undefined || Math.abs(value) > ROUNDABLE)
    return dropAnyDigits(value, count, direction);
  if (direction !== 'half-up') return cutNumber(value, unit, direction);
  return Math.trunc((value < 0 ? value - unit / 2 : value + unit / 2) / unit) + 0;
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
