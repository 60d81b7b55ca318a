import { endInsideAtomic, noSavepoint, savepointExists } from './faults.js';
import type { Transaction } from './transaction.js';

export interface Savepoint {
  /**
   * `named` is from a SAVEPOINT statement. Each of the others starts a level, inside which older names are hidden.
   * `nested` is an inner `session.transaction`, and `autonomous` a procedure that has no connection of its own.
   */
  readonly kind: 'named' | 'atomic' | 'nested' | 'autonomous';
  /** When it was set, by the clock of `UnitOfWork`. */
  time: number;
  name?: string | undefined;
  readonly isUnique?: boolean;
}

/** Db2's savepoints, oldest first. The position of each is its depth in the `Transaction`. */
export class Savepoints {
  readonly #transaction: Transaction;
  readonly #all: Savepoint[] = [];

  constructor(transaction: Transaction) {
    this.#transaction = transaction;
  }

  /** The innermost procedure whose transaction is only a savepoint. */
  get autonomous(): Savepoint | undefined {
    return this.#all.findLast(({ kind }) => kind === 'autonomous');
  }

  has(savepoint: Savepoint): boolean {
    return this.#all.includes(savepoint);
  }

  add(savepoint: Savepoint): Savepoint {
    this.#all.push(savepoint);
    this.#transaction.mark();
    return savepoint;
  }

  /** A name that is used again passes to the new savepoint. Those set in between stay. */
  addNamed(name: string, isUnique: boolean, time: number): void {
    const old = this.#visible().find((savepoint) => savepoint.name === name);
    if (old && (old.isUnique || isUnique)) throw savepointExists(name);
    if (old) old.name = undefined;
    if (old && old === this.#all.at(-1)) this.release(old);
    this.add({ kind: 'named', time, name, isUnique });
  }

  find(name: string | undefined): Savepoint {
    const found = this.#visible().findLast((savepoint) => savepoint.name === (name ?? savepoint.name ?? ''));
    if (!found) throw noSavepoint(name ?? null);
    return found;
  }

  /** Releases the later ones too. */
  release(savepoint: Savepoint): void {
    const depth = this.#all.lastIndexOf(savepoint);
    if (depth < 0) return;
    this.#all.length = depth;
    this.#transaction.release(depth);
  }

  async rollbackTo(savepoint: Savepoint): Promise<void> {
    const depth = this.#all.lastIndexOf(savepoint);
    this.#all.length = depth + 1;
    await this.#transaction.rollbackTo(depth);
  }

  checkCanEnd(statement: 'COMMIT' | 'ROLLBACK'): void {
    const level = this.#all.findLast(({ kind }) => kind === 'atomic' || kind === 'autonomous');
    if (level?.kind === 'atomic') throw endInsideAtomic(statement);
  }

  /** The end of a transaction removes the named savepoints. The others start afresh in the next one. */
  restart(now: number, from = this.#all[0]): void {
    if (!from) return;
    const kept = this.#all.slice(this.#all.indexOf(from)).filter(({ kind }) => kind !== 'named');
    this.release(from);
    for (const savepoint of kept) this.add(Object.assign(savepoint, { time: now }));
  }

  #visible(): Savepoint[] {
    return this.#all.slice(this.#all.findLastIndex(({ kind }) => kind !== 'named') + 1);
  }
}
