// The relations that compute values from several rows.
import type { Expression } from './expressions.js';
import type { Comparer, Constant, RuntimeName } from './operation.js';
import type { Key, Relation, SortKey } from './relations.js';
import type { Column } from './symbols.js';

/** What is made of the rows. All but `array` skip a row in which an operand is null. */
export type FoldFunction =
  | { readonly kind: 'count' }
  /** Of an exact type, with the operand's scale, or of DOUBLE. */
  | { readonly kind: 'sum' }
  | { readonly kind: 'min' | 'max'; readonly comparer: Comparer }
  /** ARRAY_AGG of an element, or of a key and an element. */
  | { readonly kind: 'array'; readonly ofNoRows: 'empty' | 'null' }
  /** `runtime(...constants)` makes an `Accumulator`. With `takesNull` it is given every row. */
  | {
      readonly kind: 'accumulator';
      readonly runtime: RuntimeName;
      readonly constants: readonly Constant[];
      readonly takesNull?: true;
    };

/** One aggregate. Its result has the type of `column`. */
export interface Fold {
  readonly column: Column;
  readonly function: FoldFunction;
  readonly operands: readonly Expression[];
  /** Set for DISTINCT, which applies to the first operand. */
  readonly distinct: Comparer | undefined;
  readonly filter: Expression | undefined;
  readonly orderBy: readonly SortKey[];
}

export interface GroupKey extends Key {
  readonly column: Column;
}

/** One row for each group of each grouping set. A set with no keys has one group, even of no rows. */
export interface Aggregate {
  readonly kind: 'aggregate';
  readonly input: Relation;
  readonly keys: readonly GroupKey[];
  /** Positions in `keys`. A plain GROUP BY has one set, of them all. Keys outside a group's set are null. */
  readonly sets: readonly (readonly number[])[];
  /** The position of the group's set. */
  readonly set: Column;
  readonly folds: readonly Fold[];
}

/** A ranking or offset function: `runtime(window, values, ...operands, ...constants)`. */
export interface Navigation {
  readonly column: Column;
  readonly runtime: RuntimeName;
  /** Evaluated for every row, and passed as a list. */
  readonly values: Expression | undefined;
  readonly operands: readonly Expression[];
  readonly constants: readonly Constant[];
}

export type FrameBound =
  | { readonly kind: 'unbounded' }
  /** The current row and those that tie with it. */
  | { readonly kind: 'peers' }
  /** Negative for PRECEDING. */
  | { readonly kind: 'rows'; readonly offset: number }
  /** The rows whose `key` has reached the current row's `limit`. */
  | { readonly kind: 'range'; readonly key: SortKey; readonly limit: Expression };

export interface WindowDefinition {
  readonly partitionBy: readonly Key[];
  readonly orderBy: readonly SortKey[];
  readonly start: FrameBound;
  readonly end: FrameBound;
}

/** Adds the columns of the functions that share one window. Its folds have no order of their own. */
export interface Window extends WindowDefinition {
  readonly kind: 'window';
  readonly input: Relation;
  readonly folds: readonly Fold[];
  readonly navigations: readonly Navigation[];
  /** Set by the planner when the input already has the window's order. */
  readonly isSorted?: boolean;
}
