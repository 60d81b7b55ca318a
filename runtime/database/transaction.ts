import type { Command, Reply } from './drivers/driver.js';
import { isStale } from './drivers/protocol.js';
import type { Link } from './link.js';

/** The settings on which the text of values depends. They last for the transaction, so a shared connection keeps its own. */
const SETTINGS = Object.entries({
  DateStyle: 'ISO',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
}).map(([name, value]) => `pg_catalog.set_config('${name}', '${value}', true)`);

const BEGIN: readonly Command[] = [{ text: 'BEGIN' }, { text: `SELECT ${SETTINGS.join(', ')}` }];

// Savepoints are named by their depth, so that a few prepared statements serve them all.
const commandsByDepth = (verb: string): ((depth: number) => Command) => {
  const commands: Command[] = [];
  return (depth) => (commands[depth] ??= { text: `${verb} s${depth}` });
};
const savepoint = commandsByDepth('SAVEPOINT');
const release = commandsByDepth('RELEASE');
const rollbackTo = commandsByDepth('ROLLBACK TO');

/** What a statement leaves behind that a rollback would take away: changes, locks or an open portal. */
export type Traces = 'none' | 'some' | 'whileSuspended';

/**
 * PostgreSQL's side of a transaction. An error there spoils everything since the latest savepoint, so each statement
 * needs one just before it. BEGIN and savepoints are sent only along with the next statement, and the latest one is
 * used again for as long as nothing has happened since.
 */
export class Transaction {
  readonly link: Link;
  #hasBegun = false;
  /** How many savepoints have been asked for and not released. */
  #wanted = 0;
  /** How many of those the server has. */
  #sent = 0;
  /** How many the server has in all. Those beyond `#sent` wait to be released. */
  #held = 0;
  /** Nothing has happened since the server's latest savepoint, or since BEGIN. */
  #isClean = true;

  constructor(link: Link) {
    this.link = link;
  }

  /** Runs statements that stand or fall together. If the reply has an error, they have been undone. */
  async run(statements: readonly Command[], traces: Traces, mayRetry = true): Promise<Reply> {
    const commands = this.#guards();
    const guards = commands.length;
    commands.push(...statements);
    const reply = await this.link.send(commands);
    if (!reply.error) {
      if (traces === 'some' || (traces === 'whileSuspended' && reply.hasMore)) this.#isClean = false;
      return reply;
    }
    const isRetried = mayRetry && isStale(reply.error);
    if (reply.completed >= guards) await this.#undoLatest();
    else if (isRetried && commands[0] === BEGIN[0]) await this.rollback();
    else throw this.link.lose(reply.error);
    return isRetried ? this.run(statements, traces, false) : reply;
  }

  /** Adds a savepoint. Its depth is the number of those before it. */
  mark(): void {
    this.#wanted++;
  }

  /** Releases the savepoint at `depth`, and the later ones. */
  release(depth: number): void {
    this.#wanted = depth;
    this.#sent = Math.min(this.#sent, depth);
  }

  /** The savepoint itself stays. */
  async rollbackTo(depth: number): Promise<void> {
    this.release(depth + 1);
    if (depth >= this.#sent) return;
    this.#held = depth + 1;
    await this.#undoLatest();
  }

  /** If the reply has an error, the transaction was rolled back. Savepoints that are still wanted carry over. */
  async commit(): Promise<Reply | undefined> {
    if (this.#hasBegun) return this.#end('COMMIT');
    return this.link.hasPortalsToClose || this.link.isLost ? this.link.send([]) : undefined;
  }

  async rollback(): Promise<void> {
    if (this.#hasBegun) await this.#end('ROLLBACK');
  }

  #end(text: 'COMMIT' | 'ROLLBACK'): Promise<Reply> {
    this.#hasBegun = false;
    this.#isClean = true;
    this.#sent = 0;
    this.#held = 0;
    // Were it prepared, it could be missing, and the transaction would never end.
    return this.link.send([{ text, once: true }]);
  }

  #guards(): Command[] {
    const commands = this.#hasBegun ? [] : [...BEGIN];
    this.#hasBegun = true;
    if (this.#isClean && this.#sent === this.#wanted) return commands;
    if (this.#held > this.#sent) commands.push(release(this.#sent));
    // A savepoint that is wanted anyway serves the statement too.
    this.#held = Math.max(this.#wanted, this.#sent + 1);
    for (let depth = this.#sent; depth < this.#held; depth++) commands.push(savepoint(depth));
    this.#sent = this.#wanted;
    this.#isClean = true;
    return commands;
  }

  async #undoLatest(): Promise<void> {
    if (this.#held === 0) return this.rollback();
    const { error } = await this.link.send([rollbackTo(this.#held - 1)]);
    if (error) throw this.link.lose(error);
    this.#isClean = true;
  }
}
