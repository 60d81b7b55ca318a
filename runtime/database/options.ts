import type { ClientBase, Pool } from 'pg';
import type { Driver } from './drivers/driver.js';

/** The part of a `PGlite` that a session uses. */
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
  /** A `pg` pool. Closing the session leaves it open, as it does a client and a PGlite instance. */
  readonly pool?: Pool | undefined;
  /** A `pg` client that is connected. */
  readonly client?: ClientBase | undefined;
  readonly pglite?: PgliteInstance | undefined;
}

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === 'function';

const EXPECTED: Readonly<Record<string, readonly [description: string, accepts: (value: unknown) => boolean]>> = {
  dataDir: ['the path of a folder', (value) => typeof value === 'string' && value !== ''],
  url: [
    'a string that starts with postgres://',
    (value) => typeof value === 'string' && /^postgres(ql)?:\/\//.test(value),
  ],
  pool: ['a Pool of pg', (value) => hasMethod(value, 'connect') && 'idleCount' in Object(value)],
  client: ['a Client of pg', (value) => hasMethod(value, 'escapeLiteral')],
  pglite: ['a PGlite instance', (value) => hasMethod(value, 'execProtocolStream')],
};

/** A mistake here must not fall back on memory: the caller would believe that its writes are kept. */
function checkOptions(options: DatabaseOptions): void {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const expected = Object.hasOwn(EXPECTED, name) ? EXPECTED[name] : undefined;
    if (!expected) throw new TypeError(`connect() has no option "${name}"`);
    // The value is never shown, because it may hold a password.
    if (!expected[1](value)) throw new TypeError(`The option "${name}" must be ${expected[0]}`);
  }
  if (given.length > 1) throw new TypeError(`connect() takes only one of ${given.map(([name]) => name).join(' and ')}`);
}

/** Checks the options now, and loads a driver only when the result is called. */
export function driverLoader(options: DatabaseOptions): () => Promise<Driver> {
  checkOptions(options);
  const { dataDir, url, pool, client, pglite } = options;
  if (url) return async () => (await import('./drivers/server.js')).urlDriver(url);
  if (pool) return async () => (await import('./drivers/server.js')).poolDriver(pool);
  if (client) return async () => (await import('./drivers/server.js')).clientDriver(client);
  if (pglite) return async () => (await import('./drivers/embedded.js')).pgliteDriver(pglite);
  return async () => (await import('./drivers/embedded.js')).embeddedDriver(dataDir);
}
