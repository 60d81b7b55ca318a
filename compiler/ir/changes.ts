// INSERT, UPDATE, DELETE and MERGE. Each is a relation of the rows that it changed, which only FINAL TABLE reads.
import type { ChangeEvent } from '../../runtime/changes/plan.js';
import type { Expression } from './expressions.js';
import type { Relation } from './relations.js';
import type { Column, Routine, Table } from './symbols.js';

export type { ChangeEvent };

export interface Trigger {
  /** A procedure of the event, the old and the new row, and the old and the new table. */
  readonly routine: Routine;
  /** The names of the fields of its rows. */
  readonly columns: readonly string[];
  readonly time: 'before' | 'after' | 'insteadOf';
  readonly forEach: 'row' | 'statement';
  /** MODE DB2ROW: it runs as each row is changed, and sees no change to the later rows. */
  readonly interleaves: boolean;
  /** Triggers fire in the order of their creation. */
  readonly order: number;
}

/** One kind of change to a table, or to a view with an INSTEAD OF trigger, and all that it sets off. */
export interface Reaction {
  readonly event: ChangeEvent;
  readonly table: Table;
  readonly triggers: readonly Trigger[];
  /** Only the delete rules that lead to a trigger. They may form a cycle. */
  readonly cascades: readonly Cascade[];
}

export interface Cascade {
  /** Pairs of a child's column and its parent's. */
  readonly keys: readonly (readonly [child: Column, parent: Column])[];
  /** The constants of SET NULL or SET DEFAULT. */
  readonly cells: readonly Cell[];
  readonly child: Reaction;
}

/** A value for the table's column at `position`, of that column's type. */
export interface Cell {
  readonly position: number;
  readonly value: Expression;
}

export interface Write {
  readonly kind: 'write';
  readonly reaction: Reaction;
  /** A new row is null in the columns that are left out. */
  readonly cells: readonly Cell[];
  /** The values for the columns of INCLUDE. */
  readonly included: readonly Expression[];
  /** The identity column, if it takes its next value where its cell is null or absent. */
  readonly draws: number | undefined;
  /** The identity column, if IDENTITY_VAL_LOCAL is to give its value. */
  readonly remembers: number | undefined;
  /** The rows may have to be written in a certain order, for each to find its new key free. */
  readonly shiftsKeys: boolean;
  /** Computed after the BEFORE triggers. These and `check` read the new row, as the members of `table.columns`. */
  readonly generated: readonly Cell[];
  /** WITH CHECK OPTION. */
  readonly check: Expression | undefined;
}

/** A row goes to the first clause whose condition holds. A `signal` raises an error. */
export interface Clause {
  readonly when: Expression | undefined;
  readonly action: Write | { readonly kind: 'signal'; readonly value: Expression };
}

interface Changing<Kind extends string> {
  readonly kind: Kind;
  /** Empty, unless a query reads the rows. Then they are the table's columns and those of INCLUDE. */
  readonly columns: readonly Column[];
}

export interface Change extends Changing<'change'> {
  /** The rows for the clauses. It locks those that it reads of the table. */
  readonly source: Relation;
  /** Identifies the table's row, if there is one. */
  readonly rowId: Expression | undefined;
  /** The row before the change. Empty if nothing needs it. */
  readonly old: readonly Expression[];
  readonly clauses: readonly Clause[];
  /** The source is a join, which must not give a row of the table twice. */
  readonly mayRepeat: boolean;
  /** Which row `columns` hold. */
  readonly image: 'old' | 'new';
}

/** A change that is one statement for the database. It returns `columns`, then the identity if it `remembers` that. */
export interface RemoteChange extends Changing<'remote-change'> {
  readonly text: string;
  readonly parameters: readonly Expression[];
  readonly remembers: boolean;
}
