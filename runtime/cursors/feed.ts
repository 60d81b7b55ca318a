import type { Trace } from '../monitor/trace.js';
import type { Database, OpenCursor } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import type { Cursor, Feed, RowShape } from './cursor.js';

class TableFeed implements Feed, OpenCursor {
  isDone = false;
  readonly withHold: boolean;
  readonly #database: Database;
  readonly #cursor: Cursor;
  readonly #query: AsyncIterator<void>;
  readonly #trace: Trace | undefined;

  constructor(database: Database, cursor: Cursor, query: AsyncIterator<void>, trace: Trace | undefined) {
    this.#trace = trace;
    this.#database = database;
    this.#cursor = cursor;
    this.withHold = cursor.traits.withHold === true;
    this.#query = query;
  }

  async read(): Promise<void> {
    const held = this.#cursor.rowCount;
    this.#trace?.resume();
    const { done = false } = await this.#database.readFor(this, () => this.#query.next());
    this.isDone = done;
    this.#trace?.count(this.#cursor.rowCount - held);
    if (done) this.#trace?.end(0, this.#cursor.failure);
    else this.#trace?.pause();
  }

  async readRest(): Promise<void> {
    while (!this.isDone) await this.read();
  }

  release(): void {
    this.#database.forget(this);
    this.#trace?.end();
  }

  close(): void {
    this.#cursor.discard();
  }
}

/**
 * Opens a cursor and reads its first rows. `query` adds values to `rows`, and yields whenever it has added a batch. It
 * gets the variables that it reads as `captured`, because the routine goes on changing them.
 */
export async function openOverTables<Captured extends unknown[]>(
  { database }: SessionState,
  cursor: Cursor,
  shape: RowShape,
  trace: Trace | undefined,
  query: (rows: unknown[], ...captured: Captured) => AsyncIterator<void>,
  ...captured: Captured
): Promise<void> {
  const rows = cursor.open(shape);
  cursor.feed = new TableFeed(database, cursor, query(rows, ...captured), trace);
  await (cursor.traits.scrollable ? cursor.feed.readRest() : cursor.feed.read());
}

/** For the cursor of a FOR loop, whose rows never leave the routine. */
export const unpublishedRows = (width: number): RowShape => ({
  types: Array(width).fill(null),
  publish: (row) => row,
});

/** A caller in JavaScript gets whole lists. */
export async function readCursors(...cursors: readonly (Cursor | null)[]): Promise<void> {
  for (const cursor of cursors) await cursor?.feed?.readRest();
}

export async function openedRowsOfTables(_: SessionState, cursor: Cursor): Promise<number> {
  await readCursors(cursor);
  return cursor.rowCount;
}
