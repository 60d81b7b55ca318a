import { QueuedSession, type Session } from '../session/session.js';
import { callContext } from './call-context.js';
import { type DatabaseOptions, driverLoader } from './options.js';
import { SessionDatabase } from './session-database.js';

export type { QueryResult, QueryRow } from '../dynamic/query.js';
export type { PgClient, PgliteInstance, PgPool } from './options.js';
export type { Session };
export type ConnectOptions = DatabaseOptions;

/**
 * Opens a session, which holds global variables, module variables and the DBMS_OUTPUT buffer. Its database is started
 * or reached when a table is first used.
 */
export async function connect(options: ConnectOptions = {}): Promise<Session> {
  if (typeof options !== 'object') throw new TypeError('connect() takes an object, such as { url }');
  return new QueuedSession(new SessionDatabase(driverLoader(options)), callContext(), {
    // By the package's name, so that the runtime is built, and can be bundled, apart from the compiler.
    loadCompiler: () => import('sqlpl/dynamic'),
    startsEmpty: Object.values(options).every((value) => value === undefined),
  });
}
