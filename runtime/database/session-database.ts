import { SqlError } from '../conditions/sql-error.js';
import type { OwnDatabase } from '../session/database.js';
import type { Driver } from './drivers/driver.js';
import { transactionLost } from './faults.js';
import { UnitOfWork } from './unit-of-work.js';

/**
 * A failed procedure keeps its earlier changes, as in Db2. But the caller answers a deadlock by calling again, and an
 * error of JavaScript stops a routine at a point that its author could not foresee.
 */
const keepsChanges = (error: unknown): boolean => error instanceof SqlError && error.sqlstate !== '57033';

/** Starts a driver on first use, and tries again on the next use if that failed. */
class LazyDriver {
  readonly #load: () => Promise<Driver>;
  #driver: Driver | undefined;

  constructor(load: () => Promise<Driver>) {
    this.#load = load;
  }

  async get(): Promise<Driver> {
    this.#driver ??= await this.#load();
    return this.#driver;
  }

  async close(): Promise<void> {
    await this.#driver?.close();
  }
}

/** Ties transactions to the calls on a session. */
export class SessionDatabase extends UnitOfWork implements OwnDatabase {
  readonly #driver: LazyDriver;
  /** Set during a call too, whose external routines may make calls of their own. */
  #inTransaction = false;

  constructor(load: () => Promise<Driver>) {
    const driver = new LazyDriver(load);
    super(() => driver.get());
    this.#driver = driver;
  }

  call<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.#inTransaction ? work() : this.#outermost(work, keepsChanges);
  }

  async transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#inTransaction) return this.undoingFailure('nested', work);
    const whole = async (): Promise<Result> => {
      const result = await work();
      // `work` swallowed the error. To commit what it did afterwards would keep half a transaction.
      if (this.wasVictim) throw transactionLost();
      return result;
    };
    return this.#outermost(whole, () => false);
  }

  async #outermost<Result>(work: () => Promise<Result>, commitsAfter: (error: unknown) => boolean): Promise<Result> {
    this.#inTransaction = true;
    try {
      return await this.finishing(work, commitsAfter);
    } finally {
      this.#inTransaction = false;
    }
  }

  async close(): Promise<void> {
    const cleanUp = this.names.cleanUp();
    // A connection that is lost has no temporary tables left.
    if (cleanUp) await this.call(() => this.define(cleanUp)).catch(() => undefined);
    await this.link.close();
    await this.#driver.close();
  }
}
