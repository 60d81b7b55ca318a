import type { Exact } from '../types.js';
import type { StoredDefinition, StoredOptions } from './definitions.js';

/** What a session knows of the objects in its database. */
export interface SchemaState {
  /** Those of the latest program that was installed. */
  options?: StoredOptions | undefined;
  /** The installation of a program that uses no database, which waits until something else needs one. */
  postponed?: { readonly definitions: readonly StoredDefinition[]; install(): Promise<void> } | undefined;
  /** The latest reading of the definitions, and what tells whether it still holds. */
  known?: { readonly revision: string; readonly definitions: readonly StoredDefinition[] } | undefined;
  /** The declared temporary tables and their indexes, by key. */
  readonly temporary: Map<string, StoredDefinition>;
  /** PREVIOUS VALUE of each sequence. */
  readonly previousValues: Map<string, Exact>;
}

export const emptySchemaState = (): SchemaState => ({ temporary: new Map(), previousValues: new Map() });
