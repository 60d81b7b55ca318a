import { SqlError } from '../conditions/sql-error.js';
import type { Cursor } from '../cursors/cursor.js';
import type { MonitorHook, QueryRecord } from './records.js';

export type Heading = Omit<QueryRecord, 'milliseconds' | 'rows' | 'sqlstate'>;

/** Times one run of a query, and reports it once. */
export class Trace {
  readonly #heading: Heading;
  #report: MonitorHook | undefined;
  #rows = 0;
  #milliseconds = 0;
  /** Undefined while a cursor waits for its next FETCH. */
  #since: number | undefined = performance.now();

  constructor(heading: Heading, report: MonitorHook) {
    this.#heading = heading;
    this.#report = report;
  }

  count(rows = 1): void {
    this.#rows += rows;
  }

  pause(): void {
    if (this.#since !== undefined) this.#milliseconds += performance.now() - this.#since;
    this.#since = undefined;
  }

  resume(): void {
    this.#since ??= performance.now();
  }

  /** `rows` are those that have not been counted yet. */
  end(rows = 0, error?: unknown): void {
    this.pause();
    const report = this.#report;
    this.#report = undefined;
    const failure = error instanceof SqlError && { sqlstate: error.sqlstate };
    report?.({ ...this.#heading, milliseconds: this.#milliseconds, rows: this.#rows + rows, ...failure });
  }

  /** For a cursor that holds all its rows. */
  endWith({ rowCount, failure }: Cursor): void {
    this.end(rowCount, failure);
  }
}
