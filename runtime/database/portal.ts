import type { SqlError } from '../conditions/sql-error.js';
import type { OpenCursor, TextRow } from '../session/database.js';
import type { Command, Reply } from './drivers/driver.js';
import { resultLost } from './faults.js';
import type { Traces } from './transaction.js';

/** Runs statements, and gives their error instead of throwing it. */
export type Attempt = (commands: readonly Command[], traces: Traces) => Promise<[Reply, SqlError | undefined]>;

const BATCH_ROWS = 1000;

let count = 0;

/** The result of a query, which the server holds while it is read in batches. */
export class Portal {
  readonly name = `sqlpl_rows_${count++}`;
  readonly time: number;
  readonly owner: OpenCursor | undefined;
  /** It was declared WITH HOLD, and a commit does not close it. */
  readonly isHeld: boolean;
  hasMore = true;
  readonly #attempt: Attempt;
  #opening: Command | undefined;
  readonly #waiting: TextRow[][] = [];
  #failure: SqlError | undefined;

  constructor(
    query: Command & { text: string },
    time: number,
    owner: OpenCursor | undefined,
    isHeld: boolean,
    attempt: Attempt,
  ) {
    this.time = time;
    this.owner = owner;
    this.#attempt = attempt;
    this.isHeld = isHeld;
    this.#opening = this.isHeld
      ? { ...query, text: `DECLARE ${this.name} NO SCROLL CURSOR WITH HOLD FOR ${query.text}`, once: true }
      : { ...query, portal: this.name, limit: BATCH_ROWS };
  }

  /** Undefined at the end. An error comes after the rows that were found before it. */
  async next(): Promise<TextRow[] | undefined> {
    if (this.#waiting.length === 0 && this.hasMore) await this.#fetch();
    const rows = this.#waiting.shift();
    if (!rows && this.#failure) throw this.#failure;
    return rows;
  }

  /** Moves the remaining rows into memory, because the server is about to drop them. */
  async drain(): Promise<void> {
    while (this.hasMore) await this.#fetch();
  }

  /** The server has dropped the remaining rows. */
  abandon(): void {
    if (this.hasMore) this.#failure = resultLost();
    this.hasMore = false;
  }

  async #fetch(): Promise<void> {
    const opening = this.#opening;
    this.#opening = undefined;
    const [reply, failure] = await this.#attempt(this.#commands(opening), this.#traces(opening));
    this.hasMore = !failure && (this.isHeld ? reply.rows.length === BATCH_ROWS : reply.hasMore);
    this.#failure = failure;
    if (reply.rows.length > 0) this.#waiting.push(reply.rows);
  }

  #commands(opening: Command | undefined): Command[] {
    if (!this.isHeld) return [opening ?? { portal: this.name, limit: BATCH_ROWS }];
    const fetch = { text: `FETCH ${BATCH_ROWS} FROM ${this.name}`, once: true };
    return opening ? [opening, fetch] : [fetch];
  }

  #traces(opening: Command | undefined): Traces {
    if (!opening) return 'none';
    return this.isHeld ? 'some' : 'whileSuspended';
  }
}
