import { KeyTable } from './key-table.js';

const NONE = -1;

/** Finds the rows that have a key, in the order in which they were added. Rows count from 0, and -1 means none. */
export class RowIndex {
  readonly #keys = new KeyTable();
  /** By key. */
  readonly #first: number[] = [];
  readonly #last: number[] = [];
  /** By row. */
  readonly #next: number[] = [];

  /** Adds the next row. */
  add(key: unknown): void {
    const id = this.#keys.add(key);
    const row = this.#next.push(NONE) - 1;
    if (id === this.#first.length) this.#first.push(row);
    else this.#next[this.#last[id] ?? 0] = row;
    this.#last[id] = row;
  }

  pair(first: unknown, second: unknown): number {
    return this.#keys.pair(first, second);
  }

  first(key: unknown): number {
    const id = this.#keys.find(key);
    return id === NONE ? NONE : (this.#first[id] ?? NONE);
  }

  next(row: number): number {
    return this.#next[row] ?? NONE;
  }

  /** The row that decides `key IN (rows)`: one with the key or, failing that, one for which the test is unknown. */
  witness(key: unknown): number {
    if (key === null) return this.#next.length > 0 ? 0 : NONE;
    const row = this.first(key);
    return row === NONE ? this.first(null) : row;
  }
}
