import { implementationsOf, SessionExternals } from '../externals/session-externals.js';
import type { Implementations } from '../externals/slot.js';
import type { TypeMap, TypeMapSource } from '../jdbc/type-map.js';
import type { MonitorHook } from '../monitor/records.js';
import type { Session } from '../session/session.js';
import { callContext } from './call-context.js';
import { Connection } from './connection.js';
import { type DatabaseOptions, driverLoader } from './options.js';
import { SessionDatabase } from './session-database.js';

export type { QueryResult, QueryRow } from '../dynamic/query.js';
export type { ArrayRecord, MonitorHook, QueryRecord } from '../monitor/records.js';
export type { PgClient, PgliteInstance, PgPool } from './options.js';
export type { Session };

export interface ConnectOptions<Classes = unknown> extends DatabaseOptions {
  /** The functions for external routines and system services, and those that replace routines, by name. */
  readonly externals?: Implementations | undefined;
  /** Gets a record of each query. */
  readonly monitor?: MonitorHook | undefined;
  /** The classes that stand for user-defined types, by qualified name. */
  readonly typeMap?: TypeMap<Classes> | (Classes & TypeMapSource) | undefined;
}

/**
 * Opens a session, which holds global variables, module variables and the DBMS_OUTPUT buffer. Its database is started
 * or reached when a table is first used.
 */
export async function connect<Classes = unknown>(options: ConnectOptions<Classes> = {}): Promise<Session<Classes>> {
  if (typeof options !== 'object') throw new TypeError('connect() takes an object, such as { url }');
  const { externals, typeMap, monitor, ...database } = options;
  const context = callContext();
  const implementations = new SessionExternals(implementationsOf(externals), context, () => session);
  const session: Connection = new Connection(new SessionDatabase(driverLoader(database)), context, implementations, {
    // By the package's name, so that the runtime is built, and can be bundled, apart from the compiler.
    loadCompiler: () => import('sqlpl/dynamic'),
    startsEmpty: Object.values(database).every((value) => value === undefined),
  });
  session.monitor(monitor);
  if (typeMap !== undefined) session.setTypeMap(typeMap);
  return session as Session<Classes>;
}
