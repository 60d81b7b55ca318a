import type { DialectName } from '../conditions/sql-error.js';
import { optionsOf } from '../dynamic/compile.js';
import type { CompiledStatement } from '../dynamic/compiler.js';
import { type QueryResult, type QueryRow, withStatement } from '../dynamic/query.js';
import type { DynamicOptions } from '../dynamic/state.js';
import type { Externals, Slot } from '../externals/slot.js';
import type { JdbcConnection } from '../jdbc/connection.js';
import type { TypeDescriptor } from '../jdbc/descriptors.js';
import { Monitor } from '../monitor/monitor.js';
import type { MonitorHook } from '../monitor/records.js';
import type { OwnDatabase } from './database.js';
import { closeInTransaction, notASession, sessionClosed } from './faults.js';
import { Mutex } from './mutex.js';
import { initialState, type SessionState } from './state.js';

/** One connection's worth of state. Calls on it run one at a time, in the order in which they were made. */
export interface Session<Classes = unknown> extends JdbcConnection<Classes> {
  /**
   * Runs one statement of Db2's SQL, with a value for each `?`, in the schema and dialect of the program that was last
   * installed. Names and values have the forms that routines give and take.
   */
  query<Row = QueryRow>(sql: string, parameters?: readonly unknown[]): Promise<QueryResult<Row>>;
  /**
   * Runs the calls that `work` makes as one transaction, which is committed if `work` returns and rolled back if it
   * throws. Calls from elsewhere wait until then.
   */
  transaction<Result>(work: (session: Session<Classes>) => Result | Promise<Result>): Promise<Result>;
  /** Has `hook` called with a record of each query that starts from now on. `undefined` turns the monitor off. */
  monitor(hook: MonitorHook | undefined): void;
  /** Removes and returns the finished lines that DBMS_OUTPUT holds. It also works after a failed call or `close`. */
  takeOutput(): string[];
  /** Waits for the calls already made, and refuses later ones. Closing twice is harmless. */
  close(): Promise<void>;
}

/** Tells code that runs on behalf of a call or a transaction from code that only runs at the same time. */
export interface CallContext {
  run<Result>(token: object, work: () => Promise<Result>): Promise<Result>;
  isInside(token: object): boolean;
}

export class QueuedSession {
  /** The user-defined types that have been installed, by qualified name. */
  readonly types = new Map<string, TypeDescriptor>();
  readonly #state: SessionState;
  readonly #database: OwnDatabase;
  readonly #context: CallContext;
  readonly #queue = new Mutex();
  /** A transaction holds its turn until it ends, so the calls inside it have a queue of their own. Outermost first. */
  readonly #transactions: Mutex[] = [];
  #closed: Promise<void> | undefined;

  constructor(database: OwnDatabase, context: CallContext, externals: Externals, dynamic: DynamicOptions) {
    this.#state = initialState(database, externals, dynamic);
    this.#database = database;
    this.#context = context;
  }

  enqueue<Result>(
    work: (state: SessionState) => Promise<Result>,
    dialect: DialectName = 'i',
    slot?: Slot,
  ): Promise<Result> {
    const { externals } = this.#state;
    const run = (): Promise<Result> => {
      if (slot) externals.replaceIn(slot);
      return work(this.#state);
    };
    return this.#inTurn(() => {
      this.#database.dialect = dialect;
      return this.#context.run(this, () => this.#database.call(() => externals.during(run)));
    });
  }

  /** Runs one dynamic statement from JavaScript, as a call of its own. */
  protected enqueueStatement<Result>(
    sql: string,
    use: (statement: CompiledStatement, state: SessionState) => Promise<Result>,
  ): Promise<Result> {
    return this.enqueue(async (state) => {
      const options = await optionsOf(state);
      this.#database.dialect = options.dialect;
      return withStatement(state, sql, options, (statement) => use(statement, state));
    });
  }

  transaction<Result>(work: (session: this) => Result | Promise<Result>): Promise<Result> {
    return this.#inTurn(() => this.#database.transaction(() => this.lend(async () => work(this))));
  }

  /** Lets `work`, which runs in the session's turn, make calls of its own. */
  async lend<Result>(work: () => Promise<Result>): Promise<Result> {
    const queue = new Mutex();
    this.#transactions.push(queue);
    try {
      return await this.#context.run(queue, work);
    } finally {
      // Calls that `work` did not wait for still belong to it.
      await queue.whenIdle(() => this.#transactions.pop());
    }
  }

  monitor(hook: MonitorHook | undefined): void {
    this.#state.monitor = hook === undefined ? undefined : new Monitor(hook);
  }

  takeOutput(): string[] {
    return this.#state.output.lines.splice(0);
  }

  close(): Promise<void> {
    if (this.#transactionQueue()) return Promise.reject(closeInTransaction());
    this.#closed ??= this.#queue.run(() => this.#database.close());
    return this.#closed;
  }

  #transactionQueue(): Mutex | undefined {
    return this.#transactions.findLast((queue) => this.#context.isInside(queue));
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const queue = this.#transactionQueue();
    if (queue) return queue.run(work);
    return this.#closed ? Promise.reject(sessionClosed()) : this.#queue.run(work);
  }
}

export function checkSession(session: unknown): QueuedSession {
  if (session instanceof QueuedSession) return session;
  throw notASession();
}

/** Runs one call from JavaScript, after those that came before it. `dialect` chooses the codes of database errors. */
export const inSession = <Result>(
  session: unknown,
  work: (state: SessionState) => Promise<Result>,
  dialect?: DialectName,
  slot?: Slot,
): Promise<Result> => checkSession(session).enqueue(work, dialect, slot);
