import type { DynamicOptions, DynamicState } from '../dynamic/state.js';
import type { Externals } from '../externals/slot.js';
import type { Monitor } from '../monitor/monitor.js';
import { emptySchemaState, type SchemaState } from '../schema/state.js';
import type { Database } from './database.js';
import type { Registers } from './registers.js';

/** The messages of DBMS_OUTPUT that nobody has read yet. */
export interface OutputBuffer {
  enabled: boolean;
  lines: string[];
  /** What PUT has written since the last end of line. */
  unfinished: string;
}

/** What lasts from one call on a session to the next. */
export interface SessionState {
  /** Global and module variables, by qualified name, a blank and the type, on which the held form depends. */
  readonly variables: Map<string, unknown>;
  readonly externals: Externals;
  output: OutputBuffer;
  readonly schema: SchemaState;
  registers: Registers;
  readonly dynamic: DynamicState;
  /** An autonomous procedure has another one while it runs. */
  database: Database;
  /** IDENTITY_VAL_LOCAL, as the database's text. */
  identity: string | null;
  /** How many triggers are running. */
  triggerDepth: number;
  monitor: Monitor | undefined;
}

export const emptyOutput = (enabled: boolean): OutputBuffer => ({ enabled, lines: [], unfinished: '' });

export const initialState = (database: Database, externals: Externals, dynamic: DynamicOptions): SessionState => ({
  registers: {},
  dynamic: { ...dynamic, depth: 0 },
  variables: new Map(),
  externals,
  output: emptyOutput(true),
  schema: emptySchemaState(),
  database,
  identity: null,
  triggerDepth: 0,
  monitor: undefined,
});
