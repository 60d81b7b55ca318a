import type { OpenCursor, TextRow } from '../session/database.js';
import type { Link } from './link.js';
import { type Attempt, Portal } from './portal.js';

/** The open cursors of a unit of work and the portals that feed them. `since` is a time on its clock. */
export class OpenResults {
  readonly #link: Link;
  readonly #attempt: Attempt;
  readonly #now: () => number;
  readonly #cursors = new Map<OpenCursor, number>();
  readonly #portals = new Set<Portal>();
  #reader: OpenCursor | undefined;

  constructor(link: Link, attempt: Attempt, now: () => number) {
    this.#link = link;
    this.#attempt = attempt;
    this.#now = now;
  }

  async *batches(text: string, parameters: TextRow): AsyncGenerator<TextRow[]> {
    const owner = this.#reader;
    // Only a cursor's outermost query is worth holding. One inside it runs again for each row.
    const isHeld = owner?.withHold === true && ![...this.#portals].some((portal) => portal.owner === owner);
    const portal = new Portal({ text, parameters }, this.#now(), owner, isHeld, this.#attempt);
    this.#portals.add(portal);
    try {
      for (let rows = await portal.next(); rows; rows = await portal.next()) yield rows;
    } finally {
      this.#close(portal);
    }
  }

  async readFor<Result>(cursor: OpenCursor, read: () => Promise<Result>): Promise<Result> {
    if (!this.#cursors.has(cursor)) this.#cursors.set(cursor, this.#now());
    const outer = this.#reader;
    this.#reader = cursor;
    try {
      return await read();
    } finally {
      this.#reader = outer;
    }
  }

  async finishCursors(): Promise<void> {
    for (const cursor of this.#cursors.keys()) if (cursor !== this.#reader) await cursor.readRest();
  }

  forget(cursor: OpenCursor): void {
    this.#cursors.delete(cursor);
    for (const portal of this.#portals) if (portal.owner === cursor) this.#close(portal);
  }

  closeCursors(which: 'all' | 'unheld', since = 0): void {
    for (const [cursor, time] of this.#cursors)
      if (time > since && (which === 'all' || !cursor.withHold)) cursor.close();
  }

  /** Saves the rows that a commit, or a rollback to the time `since`, would take from those who still read them. */
  async saveRows(before: 'commit' | 'rollback', since = 0): Promise<void> {
    for (const portal of this.#portals) {
      if (portal.time > since && !(before === 'commit' && portal.isHeld)) await portal.drain();
    }
  }

  closePortals(): void {
    for (const portal of this.#portals) this.#close(portal);
  }

  #close(portal: Portal): void {
    portal.abandon();
    if (this.#portals.delete(portal)) this.#link.closePortal(portal.name);
  }
}
