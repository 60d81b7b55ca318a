import { raise } from '../conditions/raise.js';
import type { SqlError } from '../conditions/sql-error.js';
import type { RowDescriptor } from '../jdbc/descriptors.js';
import type { Exact, ScalarType } from '../types.js';

export type Row = readonly unknown[];

/** The columns of a query, for those who cannot know them at compile time. */
export interface RowShape {
  /** Null for a column that is no scalar. */
  readonly types: readonly (ScalarType | null)[];
  /** Their names and declared types, where a type map or a prepared call may need them. */
  readonly row?: RowDescriptor;
  readonly publish: (row: Row) => object;
  /** The hidden values after each row, by which WHERE CURRENT OF finds it in its table. */
  readonly marks?: { readonly table: string; readonly count: number };
}

/** Runs the query of a cursor variable. */
export type CursorSource = (cursor: Cursor, ...operands: unknown[]) => void | Promise<void>;

export interface CursorTraits {
  readonly withHold?: boolean;
  readonly scrollable?: boolean;
}

/** The rest of a query over tables. */
export interface Feed {
  readonly isDone: boolean;
  /** Adds some more rows to the cursor's values. */
  read(): Promise<void>;
  readRest(): Promise<void>;
  release(): void;
}

const NOT_OPEN = { sqlstate: '24501', sqlcode: -501 };

/**
 * A query over arrays runs when its cursor opens, so later changes to the arrays cannot reach the rows. A query over
 * tables has a `feed`, and the cursor holds one batch of its rows at a time.
 */
export class Cursor {
  readonly name: string;
  readonly source: CursorSource | undefined;
  readonly traits: CursorTraits;
  /** Set while the cursor is open. */
  shape: RowShape | undefined;
  /** The values of all the rows, one row after another. That saves an array for each row. */
  values: unknown[] = [];
  /** Where the row that the latest FETCH found starts in `values`, or -1. */
  start = -1;
  fetched = 0;
  toClient = false;
  feed: Feed | undefined;
  #width = 1;
  /** 0 is before the first row. */
  #position = 0;
  #failure: SqlError | undefined;

  constructor(name: string, source?: CursorSource, traits: CursorTraits = {}) {
    this.name = name;
    this.source = source;
    this.traits = traits;
  }

  /** Returns the list that the query adds its values to. */
  open(shape: RowShape): unknown[] {
    if (this.shape) raise({ sqlstate: '24502', sqlcode: -502 }, `The cursor ${this.name} is already open`);
    this.shape = shape;
    this.fetched = 0;
    this.#position = 0;
    this.#width = shape.types.length + (shape.marks?.count ?? 0);
    return this.values;
  }

  /** Db2 computes a row when it is fetched, so an error in the query waits behind the rows before it. */
  failAtEnd(failure: SqlError): void {
    // A deadlock closes the cursor that met it.
    if (!this.shape) throw failure;
    this.#failure = failure;
  }

  /** Whether `refill` must come before the next FETCH. */
  get isStarved(): boolean {
    return this.#position * this.#width >= this.values.length && this.feed?.isDone === false;
  }

  async refill(): Promise<void> {
    this.values.length = 0;
    this.#position = 0;
    await this.feed?.read();
  }

  /** Returns where the row starts in `values`, or -1 if there is none. */
  next(): number {
    const start = this.#position * this.#width;
    if (start >= this.values.length) return this.#moveTo(this.#position + 1);
    this.#position++;
    this.fetched++;
    this.start = start;
    return start;
  }

  move(from: 'absolute' | 'relative' | 'end', offset: Exact): number {
    const fromEnd = from === 'end' || (from === 'absolute' && offset < 0);
    if (fromEnd) return this.#moveTo(this.rowCount + 1 + Number(offset), true);
    return this.#moveTo((from === 'relative' ? this.#position : 0) + Number(offset));
  }

  close(): void {
    this.checkOpen();
    this.discard();
  }

  /** Closes it if it is open. */
  discard(): void {
    this.feed?.release();
    this.feed = undefined;
    this.shape = undefined;
    this.start = -1;
    this.values = [];
    this.#failure = undefined;
  }

  /** The rows that were not fetched, as a caller in JavaScript gets them. */
  publish(): object[] {
    const { publish } = this.checkOpen();
    if (this.#failure) throw this.#failure;
    const rows: object[] = [];
    for (let start = this.#position * this.#width; start < this.values.length; start += this.#width) {
      rows.push(publish(this.values.slice(start, start + this.#width)));
    }
    return rows;
  }

  /** The error that waits behind the rows. */
  get failure(): SqlError | undefined {
    return this.#failure;
  }

  /** The rows that it holds now. */
  get rowCount(): number {
    return this.values.length / this.#width;
  }

  checkOpen(): RowShape {
    return this.shape ?? raise(NOT_OPEN, `The cursor ${this.name} is not open`);
  }

  #moveTo(position: number, needsAllRows = position > this.rowCount): number {
    this.checkOpen();
    const failure = this.#failure;
    if (failure && needsAllRows) {
      // The error is raised once, or a FETCH loop with a CONTINUE handler would never see "not found".
      this.#failure = undefined;
      throw failure;
    }
    this.#position = Math.min(Math.max(position, 0), this.rowCount + 1);
    this.start = position >= 1 && position <= this.rowCount ? (position - 1) * this.#width : -1;
    if (this.start >= 0) this.fetched++;
    return this.start;
  }
}

/** For a cursor variable, which may have no value. */
export const someCursor = (cursor: Cursor | null): Cursor => cursor ?? raise(NOT_OPEN, 'The cursor is not open');

export function openCursorValue(cursor: Cursor | null, ...operands: unknown[]): void | Promise<void> {
  if (!cursor?.source) raise({ sqlstate: '34000', sqlcode: -504 }, 'The cursor variable has no query');
  return cursor.source(cursor, ...operands);
}

export const cursorIsOpen = (cursor: Cursor | null): boolean => cursor?.shape !== undefined;

export const cursorIsFound = (cursor: Cursor | null): boolean => cursor !== null && cursor.start >= 0;

export const cursorRowCount = (cursor: Cursor): number =>
  cursor.shape ? cursor.fetched : raise(NOT_OPEN, `The cursor ${cursor.name} is not open`);

export function discardCursors(...cursors: Cursor[]): void {
  for (const cursor of cursors) cursor.discard();
}

/** DB2_NUMBER_ROWS after an OPEN, which may have failed. */
export const openedRows = (cursor: Cursor): number => cursor.rowCount;
