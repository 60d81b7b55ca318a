// What a session needs from PostgreSQL, whether it is a server or embedded.
import type { TextRow } from '../../session/database.js';

/** A statement to run. Without `text`, it goes on with the rows of `portal`. */
export interface Command {
  readonly text?: string;
  readonly parameters?: TextRow;
  /** The text will not come again, so it is not worth keeping prepared. */
  readonly once?: boolean;
  /** Names the result, so that a later command can read the rows beyond `limit`. */
  readonly portal?: string;
  readonly limit?: number;
}

/** The fields of PostgreSQL's ErrorResponse. */
export interface ServerError {
  readonly message: string;
  readonly code?: string | undefined;
  readonly detail?: string | undefined;
  readonly schema?: string | undefined;
  readonly table?: string | undefined;
  readonly column?: string | undefined;
  readonly constraint?: string | undefined;
  readonly routine?: string | undefined;
}

/** The outcome of one round trip. The rows and the count are those of the last command. */
export interface Reply {
  /** How many commands succeeded. An error is in the one that follows, and the rest are skipped. */
  readonly completed: number;
  readonly error: ServerError | undefined;
  readonly rows: TextRow[];
  readonly count: number;
  /** The portal stopped at its limit. */
  readonly hasMore: boolean;
}

/** A connection that one session has to itself until it releases it. */
export interface Connection {
  /** Closes some portals and runs the commands, in one round trip. It rejects only if the connection is lost. */
  send(commands: readonly Command[], closing: readonly string[]): Promise<Reply>;
  release(isBroken: boolean): void;
}

export interface Driver {
  /** Whether it can give out a second connection while the first is in use. */
  readonly isConcurrent: boolean;
  acquire(): Promise<Connection>;
  /** Stops what the driver started itself. */
  close(): Promise<void>;
}
