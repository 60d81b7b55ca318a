// Queries as relational algebra. Each column is defined by one node, and is in scope in the nodes above it
// (up to the next grouping, set operation or DISTINCT) and, in a join, on the right side.
import type { Span } from '../syntax/source.js';
import type { Binding, Expression, Unsupported } from './expressions.js';
import type { Comparer } from './operation.js';
import type { Column, Routine, Table } from './symbols.js';

/** A relation, and which of its columns form the result. */
export interface Query {
  readonly relation: Relation;
  readonly columns: readonly Column[];
  readonly span: Span;
}

export interface Values {
  readonly kind: 'values';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Expression[])[];
}

export interface Unnest {
  readonly kind: 'unnest';
  readonly arrays: readonly { readonly array: Expression; readonly element: Column }[];
  /** The ordinality, or the key of an associative array. */
  readonly position: Column | undefined;
}

export interface TableScan {
  readonly kind: 'table';
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly span: Span;
}

export interface FunctionScan {
  readonly kind: 'function';
  readonly routine: Routine;
  readonly operands: readonly Expression[];
  readonly columns: readonly Column[];
  readonly span: Span;
}

export interface Filter {
  readonly kind: 'filter';
  readonly input: Relation;
  readonly condition: Expression;
}

/** Adds computed columns. */
export interface Project {
  readonly kind: 'project';
  readonly input: Relation;
  readonly bindings: readonly Binding[];
}

export interface SortKey {
  readonly value: Expression;
  readonly comparer: Comparer;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface Sort {
  readonly kind: 'sort';
  readonly input: Relation;
  readonly keys: readonly SortKey[];
}

export interface UnsupportedRelation extends Unsupported {
  readonly kind: 'unsupported';
  readonly columns: readonly Column[];
  readonly operands: readonly Expression[];
}

export type Relation = Values | Unnest | TableScan | FunctionScan | Filter | Project | Sort | UnsupportedRelation;
