import type { Command } from './drivers/driver.js';

interface Entry {
  readonly command: Command;
  time: number;
  isCommitted: boolean;
}

/**
 * The changes of autonomous procedures that had to share their caller's transaction, because there is only one
 * connection. They are made again after a rollback that should not have reached them.
 */
export class Journal {
  #entries: Entry[] = [];

  record(command: Command, time: number): void {
    this.#entries.push({ command, time, isCommitted: false });
  }

  commit(since: number): void {
    const first = this.#entries.findLastIndex(({ time }) => time < since) + 1;
    for (const entry of this.#entries.slice(first)) entry.isCommitted = true;
  }

  /** Returns the changes to make again `now`. */
  rollback(since: number, now: number): Command[] {
    this.#entries = this.#entries.filter(({ time, isCommitted }) => time < since || isCommitted);
    const lost = this.#entries.filter(({ time }) => time > since);
    for (const entry of lost) entry.time = now;
    return lost.map(({ command }) => command);
  }

  clear(): void {
    this.#entries = [];
  }
}
