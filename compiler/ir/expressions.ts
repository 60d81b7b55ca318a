import type { Span } from '../syntax/source.js';
import type { Comparer, Constant, Operation } from './operation.js';
import type { Query, Relation } from './relations.js';
import type { Column, GlobalVariable, Routine, Variable } from './symbols.js';
import type { SqlType } from './types.js';

/** Inclusive bounds of an exact value, as it is held (scaled). */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly type: SqlType;
  /** False only if the value is certain not to be null. */
  readonly nullable: boolean;
  /** Set by the optimizer where it knows more than the type says. For arithmetic, it holds before the overflow check. */
  readonly range?: Range | undefined;
}

/** `value` is in the type's runtime representation. DECFLOAT has no literal: it applies an operation to text. */
export interface Literal extends Node<'literal'> {
  readonly value: null | boolean | number | bigint | string;
}

export interface VariableRead extends Node<'variable'> {
  readonly variable: Variable;
  /** Set by the optimizer when nothing can see this array again, so that the reader may keep or change it. */
  readonly moved?: boolean;
}

export interface GlobalRead extends Node<'global'> {
  readonly variable: GlobalVariable;
  /** As in `VariableRead`. */
  readonly moved?: boolean;
}

export interface ColumnRead extends Node<'column'> {
  readonly column: Column;
  /** Where a query names it. */
  readonly span?: Span;
}

export interface Binding {
  readonly column: Column;
  readonly value: Expression;
}

/** Evaluates a value once for several uses, as in BETWEEN, IN, NULLIF and the simple CASE. */
export interface Let extends Node<'let'>, Binding {
  readonly body: Expression;
}

export interface Apply extends Node<'apply'> {
  readonly operation: Operation;
  readonly operands: readonly Expression[];
  readonly constants: readonly Constant[];
}

/** Arithmetic on integers and decimals. Each operand keeps its own scale; the result is cut to the scale of `type`. */
export interface Arithmetic extends Node<'arithmetic'> {
  readonly operator: '+' | '-' | '*' | '/' | 'mod';
  /** Set by the optimizer on a quotient: its last digit is 1 instead of 0 if the division leaves a remainder. */
  readonly marksRemainder?: true;
  readonly left: Expression;
  readonly right: Expression;
}

/** Converts between exact types, cutting surplus decimal places. `mode` chooses the codes of an overflow. */
export interface Rescale extends Node<'rescale'> {
  readonly operand: Expression;
  readonly mode: 'cast' | 'assignment' | 'column';
}

/** A conversion that changes nothing at run time, such as VARCHAR(3) to VARCHAR(10). */
export interface Retype extends Node<'retype'> {
  readonly operand: Expression;
}

/** Made by the optimizer: evaluated once for each run of the loop that lists `cache`, when it is first reached. */
export interface Cached extends Node<'cached'> {
  readonly cache: Column;
  readonly operand: Expression;
}

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** The operands share one representation. `distinct` and `not-distinct` treat null as a value. */
export interface Comparison extends Node<'comparison'> {
  readonly operator: ComparisonOperator | 'distinct' | 'not-distinct';
  readonly left: Expression;
  readonly right: Expression;
  readonly comparer: Comparer;
}

/** Operands are evaluated from the left, and only as far as the context needs them. */
export interface Logical extends Node<'and' | 'or'> {
  readonly operands: readonly Expression[];
}

export interface Unary extends Node<'not' | 'is-null'> {
  readonly operand: Expression;
}

/** Each `span` is that of a result which the SQL spells out. Coverage reports count those. */
export interface Case extends Node<'case'> {
  readonly branches: readonly { readonly when: Expression; readonly result: Expression; readonly span?: Span }[];
  readonly otherwise: Expression;
  readonly span?: Span | undefined;
}

export interface Coalesce extends Node<'coalesce'> {
  readonly operands: readonly Expression[];
}

/** A call of a scalar function, with one operand for each parameter, of its type. */
export interface Invoke extends Node<'invoke'> {
  readonly routine: Routine;
  readonly operands: readonly Expression[];
  readonly span: Span;
}

/** The index of an ordinary array is exact with scale 0. That of an associative one has the key's type. */
export interface ElementRead extends Node<'element'> {
  readonly array: Expression;
  readonly index: Expression;
  /** Set by the optimizer when a subscript that is not null is certain to be in range. */
  readonly inBounds?: boolean;
  readonly span: Span;
}

export interface FieldRead extends Node<'field'> {
  readonly row: Expression;
  readonly position: number;
}

/** An array from a list of elements, or a row from its fields. The items have their final types. */
export interface Construct extends Node<'construct'> {
  readonly items: readonly Expression[];
}

export interface Cardinality extends Node<'cardinality'> {
  readonly array: Expression;
}

export interface TrimArray extends Node<'trim-array'> {
  readonly array: Expression;
  readonly count: Expression;
  /** Set by the optimizer when the array is certain to have that many elements. */
  readonly inBounds?: boolean;
}

/** ARRAY_DELETE with no key, one key, or the two ends of a range. */
export interface DeleteElements extends Node<'delete-elements'> {
  readonly array: Expression;
  readonly keys: readonly Expression[];
}

/**
 * `scalar`: the query's one value, null for no row and 21000 for several.
 * `collect`: ARRAY[SELECT ...], whose one column has the element type.
 */
export interface Subquery extends Node<'scalar' | 'collect'> {
  readonly query: Query;
  /** Set by the planner: within the outermost query, the value is computed once for each combination of these. */
  readonly rememberedBy?: readonly Column[];
}

export interface Exists extends Node<'exists'> {
  readonly relation: Relation;
}

/** `condition` ORed over the rows of `relation`, in three-valued logic. IN, ANY and ALL become this. */
export interface AnyRow extends Node<'any-row'> {
  readonly relation: Relation;
  readonly condition: Expression;
}

/** A new, closed cursor, for a cursor variable: CURSOR (parameters) FOR query. */
export interface CursorValue extends Node<'cursor-value'> {
  readonly parameters: readonly Variable[];
  readonly query: Query;
  readonly withHold?: boolean;
}

/** Valid SQL that cannot be built. `check` accepts it, and `compile` reports it. */
export interface Unsupported {
  readonly feature: string;
  readonly hint?: string | undefined;
  /** It only follows from something else that cannot be built, which is what `compile` reports. */
  readonly followsOn?: true;
  readonly span: Span;
}

export interface UnsupportedExpression extends Node<'unsupported'>, Unsupported {
  /** What was checked inside it, so that its variables still count as used. */
  readonly operands: readonly Expression[];
}

/** The routine's SQLSTATE or SQLCODE variable, or an item of GET DIAGNOSTICS. */
export interface DiagnosticsRead extends Node<'diagnostics'> {
  readonly item:
    | 'sqlstate'
    | 'sqlcode'
    | 'message'
    | 'tokens'
    | 'named'
    | 'count'
    | 'row-count'
    | 'return-status'
    | 'nesting-level';
  /** For `named`: one of the items that SIGNAL can set, such as TABLE_NAME. */
  readonly name?: string;
  /** Reads the condition that activated the enclosing handler instead of the latest one. */
  readonly stacked: boolean;
}

export type Expression =
  | Literal
  | VariableRead
  | GlobalRead
  | ColumnRead
  | Let
  | Apply
  | Arithmetic
  | Rescale
  | Retype
  | Cached
  | Comparison
  | Logical
  | Unary
  | Case
  | Coalesce
  | Invoke
  | ElementRead
  | FieldRead
  | Construct
  | Cardinality
  | TrimArray
  | DeleteElements
  | Subquery
  | Exists
  | AnyRow
  | CursorValue
  | DiagnosticsRead
  | UnsupportedExpression;
