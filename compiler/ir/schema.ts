// The objects that live in a database.
import type { Span } from '../syntax/source.js';
import type { Expression } from './expressions.js';
import type { Key, Query } from './relations.js';
import type { Table, TableColumn } from './symbols.js';
import type { ObjectName, SqlType } from './types.js';

/** How a sequence or an identity column counts, with Db2's defaults filled in. */
export interface Counter {
  readonly start: bigint;
  readonly increment: bigint;
  readonly min: bigint;
  readonly max: bigint;
  readonly cycle: boolean;
}

export interface ColumnDefinition {
  readonly column: TableColumn;
  /** What DEFAULT stands for, of the column's type: null if it has none. An identity column takes its next value instead. */
  readonly default: Expression;
  readonly identity: Counter | undefined;
  /** Computed from the rest of the row at each INSERT and UPDATE. It may read the clock. */
  readonly generation: Expression | undefined;
  readonly span: Span;
}

export type ReferentialAction = 'noAction' | 'restrict' | 'cascade' | 'setNull' | 'setDefault';

interface NamedConstraint<Kind extends string> {
  readonly kind: Kind;
  readonly name: string | undefined;
  readonly span: Span;
}

export interface KeyConstraint extends NamedConstraint<'primaryKey' | 'unique'> {
  readonly columns: readonly TableColumn[];
  readonly keys: readonly Key[];
}

export interface CheckConstraint extends NamedConstraint<'check'> {
  readonly condition: Expression;
  /** The condition as it was written, on one line. */
  readonly text: string;
}

export interface ForeignKey extends NamedConstraint<'foreignKey'> {
  readonly columns: readonly TableColumn[];
  readonly parent: Table;
  readonly parentColumns: readonly TableColumn[];
  readonly onDelete: ReferentialAction;
  readonly onUpdate: ReferentialAction;
}

export type Constraint = KeyConstraint | CheckConstraint | ForeignKey;

/** Its expressions read the members of `table.columns` as columns. It lists only the constraints that are enforced. */
export interface TableDefinition {
  readonly kind: 'table';
  readonly table: Table;
  readonly columns: readonly ColumnDefinition[];
  readonly constraints: readonly Constraint[];
}

export interface ViewDefinition {
  readonly kind: 'view';
  readonly table: Table;
  readonly query: Query;
}

export interface IndexDefinition {
  readonly kind: 'index';
  readonly name: ObjectName;
  readonly table: Table;
  readonly keys: readonly (Key & { readonly descending: boolean })[];
  /** Whether it is unique, and whether two nulls then clash. */
  readonly unique: 'nulls-equal' | 'nulls-distinct' | undefined;
  readonly condition: Expression | undefined;
}

export interface SequenceDefinition {
  readonly kind: 'sequence';
  readonly name: ObjectName;
  readonly type: SqlType;
  readonly counter: Counter;
}

export type SchemaObject = TableDefinition | ViewDefinition | IndexDefinition | SequenceDefinition;
