import type { DialectName } from '../conditions/sql-error.js';

/** Starts the name of each temporary object in a statement. A session puts a tag of its own in its place. */
export const SESSION_MARK = '<session> ';

/** One statement of PostgreSQL's SQL. A connection prepares each text once. */
export interface SqlText {
  readonly text: string;
}

/** Parameters and columns travel as PostgreSQL's text. */
export type TextRow = readonly (string | null)[];

export interface Changed {
  readonly count: number;
  /** What RETURNING gave. */
  readonly rows: TextRow[];
}

/** An ATOMIC block that has begun. Both methods do nothing once it has ended. */
export interface Atomic {
  undo(): Promise<void>;
  /** Keeps what has not been undone. */
  end(): void;
}

/** What the database knows of an open cursor over tables. */
export interface OpenCursor {
  readonly withHold: boolean;
  readRest(): Promise<void>;
  /** Called when the end of a transaction closes it. */
  close(): void;
}

/**
 * A session's tables. It connects on first use, and all its statements belong to the transaction of the current call.
 * A statement that fails undoes only itself, and throws an `SqlError` with Db2's codes.
 */
export interface Database {
  readonly hasConnected: boolean;
  /** Changes whenever a transaction ends or is rolled back in part, after which earlier readings may be wrong. */
  readonly generation: number;

  /** For a statement that changes and locks nothing. */
  query(statement: SqlText, parameters: TextRow): Promise<TextRow[]>;
  /** The rows of such a statement, some at a time. A small result takes one round trip. */
  batches(statement: SqlText, parameters: TextRow): AsyncIterable<TextRow[]>;
  /** For INSERT, UPDATE, DELETE and SELECT FOR UPDATE. */
  change(statement: SqlText, parameters: TextRow): Promise<Changed>;
  /** Runs one statement of DDL. */
  define(text: string): Promise<void>;

  /** Undoes the statements of `work` if it throws. Calls may nest. */
  atomically<Result>(work: () => Promise<Result>): Promise<Result>;
  beginAtomic(): Atomic;
  /** Calls `action` if a rollback takes away what has been changed so far. */
  ifUndone(action: () => void): void;
  /** Gives `work` a transaction of its own, which is committed unless it throws. */
  autonomously<Result>(work: (database: Database) => Promise<Result>): Promise<Result>;
  /** With `hold`, every cursor stays open. */
  commit(hold?: boolean): Promise<void>;
  rollback(hold?: boolean): Promise<void>;
  savepoint(name: string, isUnique?: boolean): void;
  releaseSavepoint(name: string): void;
  /** With no name, the latest one. */
  rollbackToSavepoint(name?: string): Promise<void>;

  /** Notes that `cursor` is open, and that the `batches` which `read` leaves unfinished belong to it. */
  readFor<Result>(cursor: OpenCursor, read: () => Promise<Result>): Promise<Result>;
  /** Moves the remaining rows of every open cursor into memory. */
  finishCursors(): Promise<void>;
  /** Frees what a closed cursor had not read. */
  forget(cursor: OpenCursor): void;
}

/** What the session itself does with its database. */
export interface OwnDatabase extends Database {
  /** Whose codes the errors get. */
  dialect: DialectName;
  /** Runs one call, and ends its transaction unless it is inside `transaction`. */
  call<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Runs several calls that stand or fall together. It may nest. */
  transaction<Result>(work: () => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
