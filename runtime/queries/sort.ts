// Generated code keeps rows as one list for each column, so it is the row numbers that are sorted.
import type { Exact } from '../types.js';

export type RowOrder = (a: number, b: number) => number;

/** For the types whose held values JavaScript can compare. */
export const compareValues = <Value extends Exact | string | boolean>(a: Value, b: Value): number =>
  a < b ? -1 : Number(a > b);

// For two values of which at least one is null.

export const nullsLast = (a: unknown, b: unknown): number => Number(a === null) - Number(b === null);

export const nullsFirst = (a: unknown, b: unknown): number => nullsLast(b, a);

/** Rows that tie keep their order. */
export function sortedRows(count: number, order: RowOrder): number[] {
  const rows: number[] = [];
  for (let row = 0; row < count; row++) rows.push(row);
  return rows.sort(order);
}

/** The start of `sortedRows`. Most rows cost one comparison, with the last of the best so far. */
export function firstRows(count: number, wanted: number, order: RowOrder): number[] {
  const best: number[] = [];
  const room = Math.max(2 * wanted, 64);
  let worst: number | undefined;
  for (let row = 0; row < count; row++) {
    if (worst !== undefined && order(row, worst) >= 0) continue;
    if (best.push(row) < room) continue;
    best.sort(order).length = wanted;
    worst = best.at(-1);
  }
  return best.sort(order).slice(0, wanted);
}
