import type { DropRequest, WhenExists } from '../../runtime/schema/changes.js';
import type { StoredDefinition } from '../../runtime/schema/definitions.js';
import type { Span } from '../syntax/source.js';
import type { Expression } from './expressions.js';
import type { SchemaObject, SequenceDefinition, TableDefinition } from './schema.js';
import type { ObjectName } from './types.js';

/** An object as Db2 knows it, and what PostgreSQL holds for it, which is nothing for a routine, a type or an alias. */
export interface DefinedObject {
  readonly record: StoredDefinition;
  readonly object: SchemaObject | undefined;
}

export interface Creation extends DefinedObject {
  readonly action: 'create';
  readonly whenExists: WhenExists;
}

/** The database makes one table into the other, and keeps its rows. */
export interface TableAlteration extends DefinedObject {
  readonly action: 'alter-table';
  readonly before: TableDefinition;
  readonly object: TableDefinition;
  /** By a column's present name, the one that it had before. A new column is absent. */
  readonly formerNames: ReadonlyMap<string, string>;
  /** The identity columns that start again, and from where. */
  readonly restarts: ReadonlyMap<string, bigint>;
  /** What the existing rows get in the columns that are new, newly generated or of another type. */
  readonly values: ReadonlyMap<string, Expression>;
  /** Set if the table has been renamed. */
  readonly formerKey?: string | undefined;
}

export interface SequenceAlteration extends DefinedObject {
  readonly action: 'alter-sequence';
  readonly object: SequenceDefinition;
  readonly restart: bigint | undefined;
}

export interface Removal {
  readonly action: 'drop';
  readonly request: DropRequest;
  /** What it drops, if the sources created that. */
  readonly known: readonly DefinedObject[];
  /** Set if it names a table in SESSION. */
  readonly temporary?: ObjectName | undefined;
}

/** Gives the session its own instance of a created temporary table, unless it has one. */
export interface Instantiation {
  readonly action: 'instantiate';
  readonly object: TableDefinition;
}

export type SchemaChange = Creation | TableAlteration | SequenceAlteration | Removal | Instantiation;

/** A DDL statement. Its expressions are the database's business, and no traversal enters them. */
export interface Define {
  readonly kind: 'define';
  readonly change: SchemaChange;
  /** It is a step of `install`, which records all definitions at its end. */
  readonly isUnrecorded?: true;
  readonly span: Span;
}
