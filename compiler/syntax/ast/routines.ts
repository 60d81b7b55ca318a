import type { Span } from '../source.js';
import type { DataType, Field } from './data-types.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Statement } from './statements.js';

export interface CreateRoutine extends Node<'createRoutine'> {
  readonly routineKind: 'procedure' | 'function';
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly parameters: readonly Parameter[];
  /** Set for every function. */
  readonly returns?: Returns;
  readonly traits: RoutineTraits;
  readonly options: readonly RoutineOption[];
  readonly body: RoutineBody;
  /** The text of the comment just above, without its markers. */
  readonly comment?: string;
}

export interface Parameter {
  readonly mode: 'in' | 'out' | 'inout';
  /** Only external and sourced routines may leave it out. */
  readonly name?: Identifier;
  readonly type: DataType;
  readonly default?: Expression;
  readonly span: Span;
}

export type Returns =
  (Node<'scalar'> & { readonly type: DataType }) | (Node<'table' | 'row'> & { readonly columns: readonly Field[] });

/** The header clauses that have a meaning here. The parser reports those that conflict. */
export interface RoutineTraits {
  readonly specific?: QualifiedName;
  readonly dataAccess?: 'none' | 'contains' | 'reads' | 'modifies';
  /** RETURNS NULL ON NULL INPUT. */
  readonly nullOnNullInput?: boolean;
  readonly resultSets?: number;
  readonly commitOnReturn?: boolean;
  readonly autonomous?: boolean;
  readonly newSavepointLevel?: boolean;
}

/** One `name = value` of SET OPTION. */
export interface RoutineOption {
  readonly name: Identifier;
  /** Words in upper case, as in `*ISO` or `LIB/TABLE`, and strings without quotes. `(31, 31, 0)` gives three values. */
  readonly values: readonly string[];
  readonly span: Span;
}

/** A `prototype` is a module's routine that was published without a body. */
export type RoutineBody =
  | (Node<'sql'> & { readonly statement: Statement })
  | Node<'external'>
  | (Node<'sourced'> & { readonly source: RoutineDesignator })
  | Node<'prototype'>;

export interface RoutineDesignator {
  readonly name: QualifiedName;
  readonly specific: boolean;
  readonly parameterTypes?: readonly DataType[];
}

export interface CreateTrigger extends Node<'createTrigger'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly time: 'before' | 'after' | 'insteadOf';
  readonly events: readonly TriggerEvent[];
  readonly table: QualifiedName;
  readonly oldRow?: Identifier;
  readonly newRow?: Identifier;
  readonly oldTable?: Identifier;
  readonly newTable?: Identifier;
  readonly forEach: 'row' | 'statement';
  /** DB2SQL or DB2ROW. */
  readonly mode?: string;
  readonly options: readonly RoutineOption[];
  readonly when?: Expression;
  readonly body: Statement;
}

export interface TriggerEvent extends Node<'insert' | 'update' | 'delete'> {
  /** The columns of UPDATE OF. */
  readonly columns: readonly Identifier[];
}
