import type { Span } from '../source.js';
import type { DataChange } from './data-changes.js';
import type { JsonTable, XmlTable } from './documents.js';
import type { Argument, Expression, Window } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Target } from './procedural.js';

/** Isolation and optimization clauses are read and dropped. */
export interface Query extends Node<'query'> {
  readonly with: readonly CommonTable[];
  readonly body: QueryBody;
  readonly orderBy: readonly SortKey[];
  readonly offset?: Expression;
  /** From FETCH FIRST or LIMIT. */
  readonly limit?: Expression;
  /** FOR UPDATE, with the columns after OF, or a clause that keeps update locks. */
  readonly forUpdate?: readonly Identifier[];
}

/** A `Query` stands here only when it is in parentheses and has clauses of its own. */
export type QueryBody = Select | Values | SetOperation | Query;

export interface CommonTable {
  readonly name: Identifier;
  readonly columns?: readonly Identifier[];
  readonly query: Query;
  readonly search?: { readonly depthFirst: boolean; readonly by: readonly Identifier[]; readonly set: Identifier };
  readonly cycle?: {
    readonly columns: readonly Identifier[];
    readonly set: Identifier;
    readonly to: Expression;
    readonly otherwise: Expression;
  };
  readonly span: Span;
}

export interface Select extends Node<'select'> {
  readonly distinct: boolean;
  readonly items: readonly SelectItem[];
  readonly from: readonly TableReference[];
  readonly where?: Expression;
  readonly hierarchy?: Hierarchy;
  readonly groupBy: readonly Grouping[];
  readonly having?: Expression;
  readonly windows: readonly { readonly name: Identifier; readonly window: Window }[];
}

export type SelectItem =
  | (Node<'item'> & { readonly value: Expression; readonly alias?: Identifier })
  | (Node<'star'> & { readonly qualifier?: QualifiedName });

/** `VALUES 1, 2` has two rows of one value, and `VALUES (1, 2)` one row of two. */
export interface Values extends Node<'values'> {
  readonly rows: readonly (readonly Expression[])[];
}

export interface SetOperation extends Node<'setOperation'> {
  readonly operator: 'union' | 'except' | 'intersect';
  readonly all: boolean;
  readonly left: QueryBody;
  readonly right: QueryBody;
}

export interface Hierarchy {
  readonly startWith?: Expression;
  readonly connectBy: Expression;
  readonly noCycle: boolean;
  readonly orderSiblingsBy: readonly SortKey[];
  readonly span: Span;
}

/** Within ROLLUP, CUBE and GROUPING SETS, `(a, b)` is a `Row`. So is `()`, with no items. */
export type Grouping =
  Expression | (Node<'rollup' | 'cube' | 'groupingSets'> & { readonly items: readonly Grouping[] });

/** `ORDER BY INPUT SEQUENCE` gives no key. */
export interface SortKey {
  /** `ORDER OF t` stands for all the keys of a nested query, and its own `value` is NULL. */
  readonly orderOf?: Identifier;
  readonly value: Expression;
  readonly descending: boolean;
  readonly nulls?: 'first' | 'last';
  readonly span: Span;
}

export interface Correlation {
  readonly name: Identifier;
  readonly columns?: readonly Identifier[];
}

export type TableReference =
  NamedTable | DerivedTable | TableFunction | Unnest | ChangedTable | Join | JsonTable | XmlTable;

export interface NamedTable extends Node<'table'> {
  readonly name: QualifiedName;
  /** `FOR SYSTEM_TIME …` or `FOR BUSINESS_TIME …`. */
  readonly period?: Span;
  readonly correlation?: Correlation;
}

/** `lateral` is set for `LATERAL (query)` and `TABLE (query)`. */
export interface DerivedTable extends Node<'derivedTable'> {
  readonly query: Query;
  readonly lateral: boolean;
  readonly correlation?: Correlation;
}

export interface TableFunction extends Node<'tableFunction'> {
  readonly name: QualifiedName;
  readonly args: readonly Argument[];
  readonly correlation?: Correlation;
}

export interface Unnest extends Node<'unnest'> {
  readonly arrays: readonly Expression[];
  readonly ordinality: boolean;
  readonly correlation?: Correlation;
}

/** `FINAL TABLE (INSERT …)`. */
export interface ChangedTable extends Node<'changedTable'> {
  readonly image: 'final' | 'new' | 'old';
  readonly change: DataChange;
  readonly correlation?: Correlation;
}

export interface Join extends Node<'join'> {
  readonly type: 'inner' | 'left' | 'right' | 'full' | 'cross' | 'leftException' | 'rightException';
  readonly left: TableReference;
  readonly right: TableReference;
  readonly on?: Expression;
  readonly using?: readonly Identifier[];
  /** USING all the columns that the sides have in common. */
  readonly natural?: boolean;
}

/** A query on its own, in a script or as dynamic SQL. */
export interface QueryStatement extends Node<'queryStatement'> {
  readonly query: Query;
}

/** `SELECT … INTO` and `VALUES … INTO`. */
export interface SelectInto extends Node<'selectInto'> {
  readonly query: Query;
  readonly targets: readonly Target[];
}
