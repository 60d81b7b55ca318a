// Queries as relational algebra. Each column is defined by one node, and is in scope in the nodes above it
// (up to the next grouping or set operation) and, in a join, on the right side.
import type { Span } from '../syntax/source.js';
import type { Aggregate, Window } from './aggregates.js';
import type { Change, RemoteChange } from './changes.js';
import type { Binding, Expression, Unsupported } from './expressions.js';
import type { Comparer } from './operation.js';
import type { Column, Routine, Table } from './symbols.js';
import type { Named } from './types.js';

/** A relation, and which of its columns form the result. */
export interface Query {
  readonly relation: Relation;
  readonly columns: readonly Column[];
  /** It has more columns than are known: it selects `*` from a missing table. */
  readonly open?: boolean;
  readonly span: Span;
}

export interface Values {
  readonly kind: 'values';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Expression[])[];
}

/** A null array counts as empty, and the shorter arrays are padded with nulls. */
export interface Unnest {
  readonly kind: 'unnest';
  readonly arrays: readonly { readonly array: Expression; readonly element: Column }[];
  /** The ordinality, or the key of an associative array. */
  readonly position: Column | undefined;
  /** Set by the planner: the last element comes first. */
  readonly isReversed?: true;
}

export interface TableScan {
  readonly kind: 'table';
  readonly table: Table;
  readonly columns: readonly Column[];
  /** Text that finds the row again, as long as it stays locked and unchanged. */
  readonly rowId?: Column | undefined;
  /** Gives only the row that had this `rowId` earlier in the transaction. */
  readonly at?: Expression;
  /** The rows are about to be changed. */
  readonly locks?: boolean | undefined;
  readonly span: Span;
}

/** Made by the placement, which leaves no `table`: a query that the database runs. */
export interface Remote {
  readonly kind: 'remote';
  /** In PostgreSQL's SQL. */
  readonly text: string;
  /** Each gives the text to bind, or null. */
  readonly parameters: readonly Expression[];
  readonly columns: readonly Column[];
  readonly locks: boolean;
  readonly isOneRow: boolean;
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

/** A value by which rows are told apart. Two nulls are the same. */
export interface Key {
  readonly value: Expression;
  readonly comparer: Comparer;
}

export interface SortKey extends Key {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Rows that tie keep their order. */
export interface Sort {
  readonly kind: 'sort';
  readonly input: Relation;
  readonly keys: readonly SortKey[];
  /** Set by the planner: no more than the sum of these many rows will be read. */
  readonly first?: readonly Expression[];
}

/** Keeps the first row of each key. */
export interface Distinct {
  readonly kind: 'distinct';
  readonly input: Relation;
  readonly keys: readonly Key[];
}

/** The counts are whole numbers, not null and not negative, and read no column of the input. */
export interface Limit {
  readonly kind: 'limit';
  readonly input: Relation;
  readonly offset: Expression | undefined;
  readonly count: Expression | undefined;
}

/** Matches the rows whose `value` equals `probe`, which reads none of their columns. */
export interface MatchKey extends Key {
  readonly probe: Expression;
}

/**
 * A right join is a left join with its sides exchanged. An exception join keeps the left rows that have no match.
 * Above an outer join, the read of a column may be null although the column is not.
 */
export interface Join {
  readonly kind: 'join';
  readonly type: 'inner' | 'left' | 'full' | 'exception';
  readonly left: Relation;
  readonly right: Relation;
  /** Set by the planner on a full join: equalities that were taken out of the condition. */
  readonly keys?: readonly MatchKey[];
  readonly condition: Expression | undefined;
}

/** Made by the planner. The input is computed once for the outermost query, when first needed, and hashed by the keys. */
export interface Lookup {
  readonly kind: 'lookup';
  readonly input: Relation;
  readonly keys: readonly MatchKey[];
  /** For IN, with one key: gives only a row for which the equality is true or, failing that, unknown. */
  readonly witness?: boolean;
  /** The span of an enclosing loop that cannot change the input. All its turns share one table. */
  readonly keptFor?: Span;
  /** Its one row is computed before the outermost query starts. An error waits until the row is needed. */
  readonly isEarly?: boolean;
}

/** The columns of each operand have the types of `columns`. EXCEPT and INTERSECT have two operands. */
export interface SetOperation {
  readonly kind: 'set-operation';
  readonly operator: 'union' | 'except' | 'intersect';
  readonly all: boolean;
  readonly operands: readonly Query[];
  readonly columns: readonly Column[];
  /** One for each column, except in UNION ALL. */
  readonly comparers: readonly Comparer[];
}

/** A common table expression. Its scans find it by identity. */
export type CommonTable = Named;

/** Computes a common table once, for the scans in `input`. */
export interface With {
  readonly kind: 'with';
  readonly table: CommonTable;
  readonly definition: Query;
  readonly input: Relation;
}

/** The rows of `start`, then for each row so far those of `step`, in which a scan of `table` gives that one row. */
export interface Recursion {
  readonly kind: 'recursion';
  readonly table: CommonTable;
  readonly start: Query;
  readonly step: Query;
  readonly columns: readonly Column[];
  /** `mark` is true for a row that has the keys of one of its ancestors. Such a row takes no step. The keys read `columns`. */
  readonly cycle?: { readonly keys: readonly SortKey[]; readonly mark: Column } | undefined;
  /** `position` numbers the rows in the order of the search. */
  readonly search?:
    | { readonly depthFirst: boolean; readonly keys: readonly SortKey[]; readonly position: Column }
    | undefined;
}

export interface CommonScan {
  readonly kind: 'common';
  readonly table: CommonTable;
  readonly columns: readonly Column[];
}

export interface UnsupportedRelation extends Unsupported {
  readonly kind: 'unsupported';
  readonly columns: readonly Column[];
  readonly operands: readonly Expression[];
}

export type Relation =
  | Values
  | Unnest
  | TableScan
  | Remote
  | FunctionScan
  | CommonScan
  | Filter
  | Project
  | Sort
  | Distinct
  | Limit
  | Join
  | Lookup
  | Aggregate
  | Window
  | SetOperation
  | With
  | Recursion
  | Change
  | RemoteChange
  | UnsupportedRelation;
