import { notASession, sessionClosed } from './faults.js';
import { initialState, type SessionState } from './state.js';

/** One connection's worth of state. Calls on it run one at a time, in the order in which they were made. */
export interface Session {
  /** Removes and returns the finished lines that DBMS_OUTPUT holds. It also works after a failed call or `close`. */
  takeOutput(): string[];
  /** Waits for the calls already made, and refuses later ones. Closing twice is harmless. */
  close(): Promise<void>;
}

export class QueuedSession implements Session {
  readonly #state = initialState();
  #idle: Promise<unknown> = Promise.resolve();
  #closed = false;

  enqueue<Result>(work: (state: SessionState) => Promise<Result>): Promise<Result> {
    if (this.#closed) return Promise.reject(sessionClosed());
    const previous = this.#idle;
    // The queue waits on a promise of its own. Catching the caller's would hide a failure that nobody awaits.
    let release: (value?: unknown) => void;
    this.#idle = new Promise((resolve) => {
      release = resolve;
    });
    return previous.then(() => work(this.#state)).finally(() => release());
  }

  takeOutput(): string[] {
    return this.#state.output.lines.splice(0);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#idle;
  }
}

export function checkSession(session: unknown): QueuedSession {
  if (session instanceof QueuedSession) return session;
  throw notASession();
}

/** Runs one call from JavaScript, after those that came before it. */
export const inSession = <Result>(session: unknown, work: (state: SessionState) => Promise<Result>): Promise<Result> =>
  checkSession(session).enqueue(work);
