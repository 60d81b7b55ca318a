// Bitwise operations on two's complement values of any width.
import type { Exact } from '../types.js';
import { subtract, toExact } from './exact.js';

const isInt32 = (value: Exact): value is number => typeof value === 'number' && (value | 0) === value;

export const bitAnd = (a: Exact, b: Exact): Exact =>
  isInt32(a) && isInt32(b) ? a & b : toExact(BigInt(a) & BigInt(b));
export const bitOr = (a: Exact, b: Exact): Exact => (isInt32(a) && isInt32(b) ? a | b : toExact(BigInt(a) | BigInt(b)));
export const bitXor = (a: Exact, b: Exact): Exact =>
  isInt32(a) && isInt32(b) ? a ^ b : toExact(BigInt(a) ^ BigInt(b));
export const bitNot = (value: Exact): Exact => subtract(-1, value);
export const bitAndNot = (a: Exact, b: Exact): Exact => bitAnd(a, bitNot(b));
