import type { RowOrder } from './sort.js';

/** An offset in rows, which is infinite for UNBOUNDED, or how a row compares with the current row's limit. */
type Bound = number | RowOrder;

/** Walks the rows of a window in order. Positions count from 0 over all partitions, and each end is exclusive. */
export class WindowRows {
  /** The row at each position. */
  readonly rows: readonly number[];
  position = -1;
  row = -1;
  partitionStart = 0;
  partitionEnd = 0;
  peersStart = 0;
  peersEnd = 0;
  /** How many groups of peers the partition has had, counting this one. */
  peerGroups = 0;
  frameStart = 0;
  frameEnd = 0;
  readonly #partition: RowOrder | null;
  readonly #order: RowOrder | null;
  readonly #start: Bound;
  readonly #end: Bound;

  constructor(rows: readonly number[], partition: RowOrder | null, order: RowOrder | null, start: Bound, end: Bound) {
    this.#partition = partition;
    this.#order = order;
    this.#start = start;
    this.#end = end;
    this.rows = rows;
  }

  advance(): boolean {
    const position = ++this.position;
    if (position >= this.rows.length) return false;
    this.row = this.rows[position] ?? 0;
    if (position === this.partitionEnd) {
      this.partitionStart = position;
      this.partitionEnd = this.#skip(position, this.rows.length, this.#partition, true);
      this.peerGroups = 0;
    }
    if (position === this.peersEnd) {
      this.peersStart = position;
      this.peersEnd = this.#skip(position + 1, this.partitionEnd, this.#order, true);
      this.peerGroups++;
    }
    this.frameStart = this.#locate(this.#start, this.frameStart, false);
    this.frameEnd = this.#locate(this.#end, this.frameEnd, true);
    return true;
  }

  /** A bound never moves back, so the search goes on from where it was. */
  #locate(bound: Bound, previous: number, isEnd: boolean): number {
    const { partitionStart, partitionEnd } = this;
    if (bound === this.#order) return isEnd ? this.peersEnd : this.peersStart;
    if (typeof bound !== 'number') return this.#skip(Math.max(previous, partitionStart), partitionEnd, bound, isEnd);
    return Math.min(Math.max(this.position + bound + (isEnd ? 1 : 0), partitionStart), partitionEnd);
  }

  /** Passes the rows that sort before the current one and, if asked, those that tie with it. */
  #skip(from: number, end: number, order: RowOrder | null, passesTies: boolean): number {
    if (!order) return end;
    let position = from;
    for (; position < end; position++) {
      const sign = order(this.rows[position] ?? 0, this.row);
      if (sign > 0 || (sign === 0 && !passesTies)) break;
    }
    return position;
  }
}
