import type { SqlError } from '../conditions/sql-error.js';
import type { Command, Connection, Driver, Reply } from './drivers/driver.js';
import { cannotConnect, connectionLost } from './faults.js';

/** The connection of one call. It is taken at the first statement, and given back when the call ends. */
export class Link {
  hasConnected = false;
  /** Temporary tables live in the connection, so the session keeps it between calls. */
  #isPinned = false;
  readonly #driver: () => Promise<Driver>;
  #connection: Connection | undefined;
  #closing: string[] = [];
  /** Set from the loss of the connection to the end of the call, so that no handler can go on in a new transaction. */
  #loss: (() => SqlError) | undefined;

  constructor(driver: () => Promise<Driver>) {
    this.#driver = driver;
  }

  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  get hasPortalsToClose(): boolean {
    return this.#closing.length > 0;
  }

  /** It goes with the next round trip. */
  closePortal(name: string): void {
    this.#closing.push(name);
  }

  async send(commands: readonly Command[]): Promise<Reply> {
    if (this.#loss) throw this.#loss();
    this.#connection ??= await this.#connect();
    this.hasConnected = true;
    try {
      return await this.#connection.send(commands, this.#closing.splice(0));
    } catch (error) {
      throw this.lose(error, commands.at(-1)?.text === 'COMMIT');
    }
  }

  lose(error: unknown, wasCommitting = false): SqlError {
    this.#loss = () => connectionLost(error, wasCommitting);
    return this.#loss();
  }

  release(): void {
    if (this.#isPinned && !this.isLost) return;
    this.#connection?.release(this.isLost);
    this.#connection = undefined;
    this.#loss = undefined;
    this.#closing = [];
    this.#isPinned = false;
  }

  /** A connection that sessions take in turn cannot be kept. */
  async pin(): Promise<void> {
    this.#isPinned = await this.isConcurrent();
  }

  /** Gives a pinned connection back as it was found. */
  async close(): Promise<void> {
    if (!this.#isPinned) return;
    this.#isPinned = false;
    // If the connection is lost, so are the tables.
    await this.send([{ text: 'DISCARD TEMP', once: true }]).catch(() => {});
    this.release();
  }

  async isConcurrent(): Promise<boolean> {
    return (await this.#driver()).isConcurrent;
  }

  async #connect(): Promise<Connection> {
    try {
      return await (await this.#driver()).acquire();
    } catch (error) {
      this.#loss = () => cannotConnect(error);
      throw this.#loss();
    }
  }
}
