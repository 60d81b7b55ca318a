// DOUBLE arithmetic. Db2 has no infinity, NaN or negative zero in it. Adding 0 turns -0 into 0.
import { nonZero } from './exact.js';
import { overflow } from './overflow.js';

const inRange = (value: number): number => (Number.isFinite(value) ? value : overflow('DOUBLE'));

export const finite = (value: number): number => inRange(value) + 0;

// A sum is -0 only if an operand is.
export const addDoubles = (a: number, b: number): number => inRange(a + b);
export const subtractDoubles = (a: number, b: number): number => inRange(a - b);

export const multiplyDoubles = (a: number, b: number): number => inRange(a * b) + 0;
export const divideDoubles = (a: number, b: number): number => inRange(a / nonZero(b)) + 0;
export const modDoubles = (a: number, b: number): number => (a % nonZero(b)) + 0;
export const negateDouble = (value: number): number => 0 - value;
