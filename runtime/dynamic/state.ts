import type { Database } from '../session/database.js';
import type { DynamicCompiler } from './compiler.js';

/** What `connect` tells a session about its dynamic SQL. */
export interface DynamicOptions {
  readonly loadCompiler: () => Promise<DynamicCompiler>;
  /** The database is a new one in memory, which holds nothing until the session uses it. */
  readonly startsEmpty: boolean;
}

export interface DynamicState extends DynamicOptions {
  compiler?: DynamicCompiler;
  /** How many dynamic statements are running, one inside the other. */
  depth: number;
  /** When the stored definitions were last read. */
  reading?: { readonly database: Database; readonly generation: number };
}
