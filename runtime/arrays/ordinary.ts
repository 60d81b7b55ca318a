// Generated code reads and writes elements itself, and calls these when the quick test fails.
import { raise } from '../conditions/raise.js';
import type { Exact } from '../types.js';
import { BAD_SUBSCRIPT, badSubscript, checkCapacity, nullSubscript, tooManyElements } from './faults.js';
import type { ArrayShape } from './limits.js';

/** Explains why `array[index - 1]` gave no value: the element is null, or there is no such element. */
export const nullElement = (array: readonly unknown[], index: Exact): null =>
  index >= 1 && index <= array.length ? null : badSubscript(index, array.length);

/** Raises unless an element may be assigned at `index`. */
export function checkSubscript(index: Exact | null, shape: ArrayShape): number {
  if (index === null) nullSubscript();
  if (index < 1 || index > shape.maximum) badSubscript(index, shape.maximum);
  checkCapacity(index, shape);
  return Number(index);
}

/** The array, created and filled with nulls as needed so that `array[index - 1]` can be assigned without a hole. */
export function makeRoom(array: unknown[] | null, index: Exact | null, shape: ArrayShape): unknown[] {
  const before = checkSubscript(index, shape) - 1;
  if (before > 0 && !array?.length) return new Array(before + 1).fill(null);
  const elements = array ?? [];
  while (elements.length < before) elements.push(null);
  return elements;
}

/** Makes room for `count` elements that a loop is about to append. Until it has, the array may have holes. */
export function reserve(array: unknown[] | null, count: Exact | null, shape: ArrayShape): unknown[] | null {
  if (count === null || count < 1) return array;
  if (array !== null && array.length > 0) return array;
  return new Array(Math.min(Number(count), shape.capacity ?? shape.maximum));
}

/** For an array that a query fills. */
export function checkCardinality(count: number, shape: ArrayShape): void {
  if (count > (shape.capacity ?? shape.maximum)) refuseCardinality(count, shape);
}

function refuseCardinality(count: number, shape: ArrayShape): void {
  if (count > shape.maximum) {
    raise(
      BAD_SUBSCRIPT,
      `The query gives more elements than ${shape.name} can hold: the valid range is 1 to ${shape.maximum}`,
    );
  }
  checkCapacity(count, shape);
}

export const fitArray = (array: unknown[], maximum: number): unknown[] =>
  array.length <= maximum ? array : tooManyElements(array.length, maximum);

function lengthAfterTrim({ length }: readonly unknown[], count: Exact): number {
  if (count >= 0 && count <= length) return length - Number(count);
  return raise(BAD_SUBSCRIPT, `TRIM_ARRAY cannot remove ${count} elements: the valid range is 0 to ${length}`);
}

export const trimArray = (array: readonly unknown[], count: Exact): unknown[] =>
  array.slice(0, lengthAfterTrim(array, count));

export function trimInPlace(array: unknown[], count: Exact): unknown[] {
  // `pop` keeps the storage, so that a stack which grows and shrinks does not reallocate.
  if (count === 1 && array.length > 0) array.pop();
  else array.length = lengthAfterTrim(array, count);
  return array;
}
