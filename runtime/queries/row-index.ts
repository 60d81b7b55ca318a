import { KeyTable } from './key-table.js';
import { allRows } from './sort.js';

const NONE = -1;

interface Chains {
  /** By key. */
  readonly first: number[];
  readonly last: number[];
  /** By row. */
  readonly next: number[];
}

/** Finds the rows that have a key, in the order in which they were added. Rows count from 0, and -1 means none. */
export class RowIndex {
  readonly #keys = new KeyTable();
  /** Until a key repeats, each key's id is its row. */
  #chains: Chains | undefined;

  /** Adds the next row. */
  add(key: unknown): void {
    const { size } = this.#keys;
    const id = this.#keys.add(key);
    if (id === size && !this.#chains) return;
    this.#chains ??= { first: allRows(size), last: allRows(size), next: allRows(size).fill(NONE) };
    const { first, last, next } = this.#chains;
    const row = next.push(NONE) - 1;
    if (id === size) first.push(row);
    else next[last[id] ?? 0] = row;
    last[id] = row;
  }

  pair(first: unknown, second: unknown): number {
    return this.#keys.pair(first, second);
  }

  first(key: unknown): number {
    const id = this.#keys.find(key);
    return id !== NONE && this.#chains ? (this.#chains.first[id] ?? NONE) : id;
  }

  next(row: number): number {
    return this.#chains?.next[row] ?? NONE;
  }

  /** The row that decides `key IN (rows)`: one with the key or, failing that, one for which the test is unknown. */
  witness(key: unknown): number {
    if (key === null) return this.#keys.size > 0 ? 0 : NONE;
    const row = this.first(key);
    return row === NONE ? this.first(null) : row;
  }
}
