// DOUBLE arithmetic. Db2 has no infinity, NaN or negative zero in it. Adding 0 turns -0 into 0.
import { nonZero } from './exact.js';
import { overflow } from './overflow.js';

export const finite = (value: number): number => (Number.isFinite(value) ? value + 0 : overflow('DOUBLE'));

export const addDoubles = (a: number, b: number): number => finite(a + b);
export const subtractDoubles = (a: number, b: number): number => finite(a - b);
export const multiplyDoubles = (a: number, b: number): number => finite(a * b);
export const divideDoubles = (a: number, b: number): number => finite(a / nonZero(b));
export const modDoubles = (a: number, b: number): number => (a % nonZero(b)) + 0;
export const negateDouble = (value: number): number => 0 - value;
