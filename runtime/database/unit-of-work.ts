import type { DialectName, SqlError } from '../conditions/sql-error.js';
import { keepWarning, takeWarning } from '../conditions/warnings.js';
import type { Atomic, Changed, Database, OpenCursor, SqlText, TextRow } from '../session/database.js';
import type { Command, Driver, Reply, ServerError } from './drivers/driver.js';
import { ROLLED_BACK } from './faults.js';
import { Journal } from './journal.js';
import { Link } from './link.js';
import { OpenResults } from './open-results.js';
import { PrivateNames } from './private-names.js';
import { type Savepoint, Savepoints } from './savepoints.js';
import { restrictQuery, toSqlError } from './server-errors.js';
import { type Traces, Transaction } from './transaction.js';

/** Db2's rules for statements, savepoints and cursors, on one connection. */
export class UnitOfWork implements Database {
  dialect: DialectName = 'i';
  generation = 0;
  /** A deadlock or a timeout has rolled the transaction back since the last `finish`. */
  protected wasVictim = false;
  protected readonly link: Link;
  protected readonly names = new PrivateNames();
  readonly #driver: () => Promise<Driver>;
  readonly #transaction: Transaction;
  readonly #savepoints: Savepoints;
  readonly #results: OpenResults;
  readonly #journal = new Journal();
  /** Orders savepoints, cursors and changes, so that a rollback can tell what came after its savepoint. */
  #clock = 0;
  #undoActions: { readonly time: number; readonly action: () => void }[] = [];

  constructor(driver: () => Promise<Driver>) {
    this.#driver = driver;
    this.link = new Link(driver);
    this.#transaction = new Transaction(this.link);
    this.#savepoints = new Savepoints(this.#transaction);
    this.#results = new OpenResults(this.link, this.#attempt.bind(this), () => ++this.#clock);
  }

  get hasConnected(): boolean {
    return this.link.hasConnected;
  }

  async query({ text }: SqlText, parameters: TextRow): Promise<TextRow[]> {
    return (await this.#run({ text: this.names.own(text), parameters }, 'none')).rows;
  }

  batches({ text }: SqlText, parameters: TextRow): AsyncIterable<TextRow[]> {
    return this.#results.batches(this.names.own(text), parameters);
  }

  change({ text }: SqlText, parameters: TextRow): Promise<Changed> {
    return this.#run({ text: this.names.own(text), parameters }, 'some');
  }

  async define(text: string): Promise<void> {
    await this.#run({ text: this.names.own(text), once: true }, 'some');
    if (/\bCREATE (?:TEMP|TABLE pg_temp\.)/.test(text)) await this.link.pin();
  }

  atomically<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.undoingFailure('atomic', work);
  }

  beginAtomic(): Atomic {
    const savepoint = this.#savepoints.add({ kind: 'atomic', time: ++this.#clock });
    return { undo: () => this.#undo(savepoint), end: () => this.#savepoints.release(savepoint) };
  }

  ifUndone(action: () => void): void {
    this.#undoActions.push({ time: ++this.#clock, action });
  }

  async autonomously<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    if (!(await this.link.isConcurrent())) {
      return this.undoingFailure('autonomous', async () => {
        const result = await work(this);
        await this.commit(true);
        return result;
      });
    }
    const own = new UnitOfWork(this.#driver);
    own.dialect = this.dialect;
    try {
      return await own.finishing(
        () => work(own),
        () => false,
      );
    } finally {
      await own.link.close();
    }
  }

  async commit(hold = false): Promise<void> {
    this.#savepoints.checkCanEnd('COMMIT');
    const { autonomous } = this.#savepoints;
    if (!hold) this.#results.closeCursors('unheld', autonomous?.time);
    if (autonomous) this.#journal.commit(autonomous.time);
    else {
      await this.#results.saveRows('commit');
      await this.#commit();
    }
    this.#savepoints.restart(++this.#clock, autonomous);
  }

  async rollback(hold = false): Promise<void> {
    this.#savepoints.checkCanEnd('ROLLBACK');
    const { autonomous } = this.#savepoints;
    if (!hold) this.#results.closeCursors('all', autonomous?.time);
    if (autonomous) return this.#undo(autonomous);
    await this.#results.saveRows('rollback');
    await this.#rollback();
  }

  savepoint(name: string, isUnique = false): void {
    this.#savepoints.addNamed(name, isUnique, ++this.#clock);
  }

  releaseSavepoint(name: string): void {
    this.#savepoints.release(this.#savepoints.find(name));
  }

  async rollbackToSavepoint(name?: string): Promise<void> {
    await this.#undo(this.#savepoints.find(name));
  }

  readFor<Result>(cursor: OpenCursor, read: () => Promise<Result>): Promise<Result> {
    return this.#results.readFor(cursor, read);
  }

  finishCursors(): Promise<void> {
    return this.#results.finishCursors();
  }

  forget(cursor: OpenCursor): void {
    this.#results.forget(cursor);
  }

  protected async undoingFailure<Result>(kind: Savepoint['kind'], work: () => Promise<Result>): Promise<Result> {
    const savepoint = this.#savepoints.add({ kind, time: ++this.#clock });
    try {
      return await work();
    } catch (error) {
      await this.#undo(savepoint);
      throw error;
    } finally {
      this.#savepoints.release(savepoint);
    }
  }

  /** Runs `work`, ends the transaction and gives the connection back. */
  protected async finishing<Result>(
    work: () => Promise<Result>,
    commitsAfter: (error: unknown) => boolean,
  ): Promise<Result> {
    let result: Result;
    try {
      result = await work();
    } catch (error) {
      await this.#finish(commitsAfter(error), this.link.isLost);
      throw error;
    }
    await this.#finish(true, false);
    return result;
  }

  async #finish(commits: boolean, isLossKnown: boolean): Promise<void> {
    try {
      this.#closeResults();
      this.#savepoints.restart(++this.#clock);
      if (!commits) await this.#rollback();
      await this.#commit();
    } catch (error) {
      if (!isLossKnown) throw error;
    } finally {
      // Unless it was committed, it went with the connection.
      this.#noteUndone(0);
      this.wasVictim = false;
      this.#journal.clear();
      this.link.release();
    }
  }

  async #run(command: Command, traces: Traces): Promise<Reply> {
    const [reply, failure] = await this.#attempt([command], traces);
    if (failure) throw failure;
    if (traces === 'some' && this.#savepoints.autonomous) this.#journal.record(command, ++this.#clock);
    return reply;
  }

  async #attempt(commands: readonly Command[], traces: Traces): Promise<[Reply, SqlError | undefined]> {
    // Other sessions run while this one waits, and their warnings must not become this statement's.
    const reply = keepWarning(takeWarning(this.dialect), await this.#transaction.run(commands, traces));
    const failure = reply.error && (await this.#translated(reply.error, commands[0]?.text ?? ''));
    if (failure?.sqlstate === ROLLED_BACK.sqlstate && reply.error?.code !== 'DB200') {
      this.wasVictim = true;
      this.#closeResults();
      await this.#rollback();
    }
    return [reply, failure];
  }

  async #translated(error: ServerError, text: string): Promise<SqlError> {
    const query = restrictQuery(error, text);
    const isRestrict = query && (await this.#transaction.run([query], 'none')).rows.length > 0;
    return toSqlError(isRestrict ? Object.assign(error, { code: '23001' }) : error, text, this.dialect);
  }

  async #undo(savepoint: Savepoint): Promise<void> {
    // The loss of the connection has undone everything, and its error must not be replaced.
    if (this.link.isLost || !this.#savepoints.has(savepoint)) return;
    await this.#results.saveRows('rollback', savepoint.time);
    await this.#savepoints.rollbackTo(savepoint);
    await this.#redo(savepoint.time);
  }

  async #commit(): Promise<void> {
    this.generation++;
    const reply = await this.#transaction.commit();
    this.#journal.clear();
    if (reply?.error) throw toSqlError(reply.error, 'COMMIT', this.dialect);
    this.#undoActions = [];
  }

  async #rollback(): Promise<void> {
    this.#savepoints.restart(++this.#clock);
    await this.#transaction.rollback();
    await this.#redo(0);
  }

  #noteUndone(since: number): void {
    for (const { time, action } of this.#undoActions) if (time > since) action();
    this.#undoActions = this.#undoActions.filter(({ time }) => time <= since);
  }

  async #redo(since: number): Promise<void> {
    this.generation++;
    this.#noteUndone(since);
    for (const command of this.#journal.rollback(since, ++this.#clock)) {
      const { error } = await this.#transaction.run([command], 'some');
      if (error) throw toSqlError(error, command.text ?? '', this.dialect);
    }
  }

  #closeResults(): void {
    this.#results.closeCursors('all');
    this.#results.closePortals();
  }
}
