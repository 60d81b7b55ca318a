// Generated code keeps rows as one list for each column, so it is the row numbers that are sorted.
import type { Exact } from '../types.js';

export type RowOrder = (a: number, b: number) => number;

/** For the types whose held values JavaScript can compare. */
export const compareValues = <Value extends Exact | string | boolean>(a: Value, b: Value): number =>
  a < b ? -1 : Number(a > b);

// For two values of which at least one is null.

export const nullsLast = (a: unknown, b: unknown): number => Number(a === null) - Number(b === null);

export const nullsFirst = (a: unknown, b: unknown): number => nullsLast(b, a);

export function allRows(count: number): number[] {
  const rows = new Array<number>(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** Rows that tie keep their order. */
export const sortedRows = (count: number, order: RowOrder): number[] => allRows(count).sort(order);

const SMALLEST_BATCH = 16;

/** Finds the first rows of a sort. Most rows then cost the caller one comparison, with `last`. */
export class BestRows {
  /** No row that sorts after this one, or ties with it, is wanted. It is -1 until there are enough rows to say. */
  last = -1;
  readonly #rows: number[] = [];
  readonly #wanted: number;
  readonly #order: RowOrder;

  constructor(wanted: number, order: RowOrder) {
    this.#wanted = wanted;
    this.#order = order;
  }

  add(row: number): void {
    if (this.#rows.push(row) >= Math.max(2 * this.#wanted, SMALLEST_BATCH)) this.last = this.sorted().at(-1) ?? -1;
  }

  sorted(): readonly number[] {
    this.#rows.sort(this.#order).splice(this.#wanted);
    return this.#rows;
  }
}
