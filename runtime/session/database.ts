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

/**
 * A session's tables. It connects on first use, and all its statements belong to the transaction of the current call.
 * A statement that fails undoes only itself, and throws an `SqlError` with Db2's codes.
 */
export interface Database {
  /** For a statement that changes and locks nothing. */
  query(statement: SqlText, parameters: TextRow): Promise<TextRow[]>;
  /** For INSERT, UPDATE, DELETE and SELECT FOR UPDATE. */
  change(statement: SqlText, parameters: TextRow): Promise<Changed>;
  /** Runs one statement of DDL. */
  define(text: string): Promise<void>;
  /** Undoes the statements of `work` if it throws. Calls may nest. */
  atomically<Result>(work: () => Promise<Result>): Promise<Result>;
}
