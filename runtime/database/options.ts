import type { ClientBase, Pool } from 'pg';
import type { Driver } from './drivers/driver.js';

// The drivers' objects are described here in part, so that a user's build needs neither driver's declarations.

/** A `Pool` of pg. */
export interface PgPool {
  readonly idleCount: number;
  connect(): Promise<unknown>;
}

/** A `Client` of pg, or one taken from a pool. */
export interface PgClient {
  escapeLiteral(text: string): string;
}

/** A `PGlite`. */
export interface PgliteInstance {
  readonly waitReady: Promise<void>;
  readonly closed: boolean;
  isInTransaction(): boolean;
  execProtocolStream(
    message: Uint8Array,
    options: { throwOnError: boolean; syncToFs: boolean },
  ): Promise<{ readonly name: string }[]>;
  syncToFs(): Promise<void>;
  _runExclusiveTransaction(work: () => Promise<void>): Promise<void>;
}

/** Where the tables are. Give at most one. With none, they are in memory until the session closes. */
export interface DatabaseOptions {
  /** A folder in which the embedded database keeps its data. */
  readonly dataDir?: string | undefined;
  /** A PostgreSQL server: `postgres://user:password@host:5432/database`. */
  readonly url?: string | undefined;
  /** Closing the session leaves it open, as it does a client and a PGlite instance. */
  readonly pool?: PgPool | undefined;
  /** It must be connected. */
  readonly client?: PgClient | undefined;
  readonly pglite?: PgliteInstance | undefined;
}

type Loader = () => Promise<Driver>;

const isPath = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isUrl = (value: unknown): value is string => isPath(value) && /^postgres(?:ql)?:\/\//.test(value);
const isPool = (value: unknown): value is Pool => 'idleCount' in Object(value);
const isClient = (value: unknown): value is ClientBase => 'escapeLiteral' in Object(value);
const isPglite = (value: unknown): value is PgliteInstance => 'execProtocolStream' in Object(value);

const embedded =
  (dataDir?: string): Loader =>
  async () =>
    (await import('./drivers/embedded.js')).embeddedDriver(dataDir);

function loaderFor(name: string, value: unknown): Loader {
  const checked = <Value>(accepts: (value: unknown) => value is Value, expected: string): Value => {
    if (accepts(value)) return value;
    // The value is never shown, because it may hold a password.
    throw new TypeError(`The option "${name}" must be ${expected}`);
  };
  switch (name) {
    case 'dataDir':
      return embedded(checked(isPath, 'the path of a folder'));
    case 'url': {
      const url = checked(isUrl, 'a string that starts with postgres://');
      return async () => (await import('./drivers/server.js')).urlDriver(url);
    }
    case 'pool': {
      const pool = checked(isPool, 'a Pool of pg');
      return async () => (await import('./drivers/server.js')).poolDriver(pool);
    }
    case 'client': {
      const client = checked(isClient, 'a Client of pg');
      return async () => (await import('./drivers/server.js')).clientDriver(client);
    }
    case 'pglite': {
      const pglite = checked(isPglite, 'a PGlite instance');
      return async () => (await import('./drivers/pglite.js')).pgliteDriver(pglite);
    }
    default:
      // To fall back on memory would let the caller believe that its writes are kept.
      throw new TypeError(`connect() has no option "${name}". It takes dataDir, url, pool, client or pglite`);
  }
}

/** Checks the options now, and loads a driver only when the result is called. */
export function driverLoader(options: DatabaseOptions): Loader {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const [loader = embedded(), another] = given.map(([name, value]) => loaderFor(name, value));
  if (another) throw new TypeError(`connect() takes only one of ${given.map(([name]) => name).join(' and ')}`);
  return loader;
}
