import { showValue } from '../boundary/faults.js';
import { invalidSlice } from './faults.js';

/** As a count, it asks for all the elements from an offset on. */
export const RETRIEVE_ALL_DATA = -1;

/** The positions from `start` up to `end`, counted from 0. */
export interface Slice {
  readonly start: number;
  readonly end: number;
}

function atLeast(lowest: number, value: unknown, what: string): number {
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  if (isWhole && Number(value) >= lowest) return Number(value);
  return invalidSlice(`The ${what} must be a whole number of at least ${lowest}, not ${showValue(value)}`);
}

const upTo = (start: number, count: unknown, length: number): Slice => ({
  start,
  end: count === undefined ? length : Math.min(start + atLeast(0, count, 'count'), length),
});

/** JDBC's way: the first element has the index 1. */
export const sliceFromIndex = (index: unknown, count: unknown, length: number): Slice =>
  upTo(atLeast(1, index, 'index') - 1, count, length);

/** Simba's way: the first element has the offset 0. */
export const sliceFromOffset = (offset: unknown, count: unknown, length: number): Slice =>
  upTo(atLeast(0, offset, 'offset'), count === RETRIEVE_ALL_DATA ? undefined : count, length);
