import type { Span } from '../source.js';
import type { Field } from './data-types.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Assignment, Signal } from './procedural.js';
import type { DerivedTable, NamedTable, Query, SortKey, TableReference } from './queries.js';

export type DataChange = Insert | Update | Delete | Merge;

export type Overriding = 'system' | 'user';

interface Change {
  readonly target: NamedTable | DerivedTable;
  /** The extra columns of an INCLUDE clause. */
  readonly include: readonly Field[];
}

export interface Insert extends Node<'insert'>, Change {
  readonly columns?: readonly Identifier[];
  readonly overriding?: Overriding;
  /** For `INSERT … VALUES`, a query whose body is `Values`, which may hold `Default`. */
  readonly source: Query;
}

interface RowChoice {
  readonly where?: Expression;
  /** The cursor of WHERE CURRENT OF. */
  readonly currentOf?: QualifiedName;
  readonly orderBy: readonly SortKey[];
  readonly offset?: Expression;
  readonly limit?: Expression;
}

export interface Update extends Node<'update'>, Change, RowChoice {
  /** `SET ROW = …` is an assignment with no targets. */
  readonly assignments: readonly Assignment[];
  readonly overriding?: Overriding;
  readonly from: readonly TableReference[];
}

export interface Delete extends Node<'delete'>, Change, RowChoice {
  /** Sets the columns of INCLUDE. */
  readonly assignments?: readonly Assignment[];
}

export interface Merge extends Node<'merge'>, Change {
  readonly source: TableReference;
  readonly on: Expression;
  readonly branches: readonly MergeBranch[];
}

export interface MergeBranch {
  readonly matched: boolean;
  readonly condition?: Expression;
  readonly action: MergeAction;
  readonly span: Span;
}

export type MergeAction =
  | (Node<'update'> & { readonly assignments: readonly Assignment[]; readonly overriding?: Overriding })
  | (Node<'insert'> & {
      readonly columns?: readonly Identifier[];
      readonly values: readonly Expression[];
      readonly overriding?: Overriding;
    })
  | Node<'delete'>
  | Signal;

export interface Truncate extends Node<'truncate'> {
  readonly table: QualifiedName;
  readonly restartIdentity: boolean;
  /** RESTRICT WHEN DELETE TRIGGERS. */
  readonly restrictsTriggers: boolean;
}
