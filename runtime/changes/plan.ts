// What generated code tells the runtime about a change that goes row by row.
import type { SqlText } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import type { ScalarType } from '../types.js';
import type { HeldScalar } from '../wire/encode.js';

export type HeldRow = (HeldScalar | null)[];

export type ChangeEvent = 'insert' | 'update' | 'delete';

export interface RowChange {
  /** Absent for a row that is inserted, and for a view's. */
  readonly id?: string;
  readonly old?: HeldRow;
  new?: HeldRow;
}

export interface TriggerPlan {
  readonly name: string;
  readonly time: 'before' | 'after' | 'insteadOf';
  readonly forEach: 'row' | 'statement';
  /** It runs as each row is changed. */
  readonly interleaves?: true;
  readonly order: number;
  /** How deep in other triggers it may run. */
  readonly maxDepth: number;
  readonly run: (
    session: SessionState,
    event: ChangeEvent,
    oldRow: HeldRow | null,
    newRow: HeldRow | null,
    oldTable: HeldRow[] | null,
    newTable: HeldRow[] | null,
  ) => Promise<{ readonly newRow?: HeldRow } | undefined>;
}

export interface CascadePlan {
  /** Locks the children of a list of parents, and gives the id and the columns of each. */
  readonly children: SqlText;
  /** The columns that SET NULL or SET DEFAULT sets. */
  readonly resets: readonly (readonly [position: number, value: HeldScalar | null])[];
  /** A function, because a table may be its own child. */
  readonly plan: () => ChangePlan;
}

export interface ChangePlan {
  readonly event: ChangeEvent;
  readonly table: string;
  readonly types: readonly ScalarType[];
  /** Takes a list of ids, unless it inserts, and then a list for each column in `written`. Absent for a view. */
  readonly write?: SqlText;
  readonly written: readonly number[];
  /** An identity column that is drawn where it is null. `write` does so too and returns it, but `next` does it sooner. */
  readonly draws?: { readonly position: number; readonly next: SqlText };
  /** The identity column, for IDENTITY_VAL_LOCAL. */
  readonly remembers?: number;
  /** A duplicate key may only mean that the rows came in the wrong order. */
  readonly shiftsKeys?: true;
  readonly triggers?: readonly TriggerPlan[];
  readonly cascades?: readonly CascadePlan[];
}

/** The rows that a statement changes, for each kind of change to each table. */
export type Affected = Map<ChangePlan, RowChange[]>;

export function addAffected(affected: Affected, plan: ChangePlan, rows: readonly RowChange[]): void {
  const known = affected.get(plan) ?? [];
  for (const row of rows) known.push(row);
  affected.set(plan, known);
}
