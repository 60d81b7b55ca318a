// ARRAY_FIRST and its kin, for both kinds of array.
import type { AssociativeArray, Key } from './associative.js';

type Collection = unknown[] | AssociativeArray;

function keyAt(array: Collection, position: number): Key | null {
  if (position < 0 || position >= array.length) return null;
  return Array.isArray(array) ? position + 1 : (array.entries()[position]?.key ?? null);
}

const rank = (array: Collection, key: Key, orEqual: boolean): number =>
  Array.isArray(array)
    ? Math.min(Math.max(Number(key) - (orEqual ? 0 : 1), 0), array.length)
    : array.rank(key, orEqual);

export const arrayFirst = (array: Collection): Key | null => keyAt(array, 0);

export const arrayLast = (array: Collection): Key | null => keyAt(array, array.length - 1);

export const arrayNext = (array: Collection, key: Key): Key | null => keyAt(array, rank(array, key, true));

export const arrayPrior = (array: Collection, key: Key): Key | null => keyAt(array, rank(array, key, false) - 1);

export function arrayExists(array: Collection | null, key: Key | null): boolean {
  if (array === null || key === null) return false;
  return Array.isArray(array) ? Number(key) >= 1 && Number(key) <= array.length : array.has(key);
}
