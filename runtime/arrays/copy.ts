import type { AssociativeArray } from './associative.js';

type Collection = unknown[] | AssociativeArray;

/** Copies an array, and `depth - 1` levels of arrays inside it. Rows are never changed in place, so they are shared. */
export function copyArray(array: Collection | null, depth = 1): Collection | null {
  if (array === null) return null;
  if (depth > 1) return array.map((inner: unknown) => copyArray(inner as Collection | null, depth - 1));
  return Array.isArray(array) ? array.slice() : array.map((element) => element);
}

/** A row with one field changed. The other fields of a null row are null. */
export function withField(row: readonly unknown[] | null, width: number, position: number, value: unknown): unknown[] {
  const fields = row === null ? new Array<unknown>(width).fill(null) : row.slice();
  fields[position] = value;
  return fields;
}
