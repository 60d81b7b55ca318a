import type { Span } from '../source.js';
import type { DataType } from './data-types.js';
import type { DocumentExpression, JsonTest } from './documents.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Query, SortKey } from './queries.js';
import type { Parameter } from './routines.js';

/** Parentheses leave no node. */
export type Expression =
  | Literal
  | Name
  | SpecialRegister
  | Marker
  | HostVariable
  | Default
  | Unary
  | Binary
  | Duration
  | Call
  | MethodCall
  | Cast
  | Case
  | Subscript
  | FieldAccess
  | ArrayConstructor
  | ArrayQuery
  | Row
  | Subquery
  | SequenceValue
  | CursorConstructor
  | Predicate
  | DocumentExpression;

export type Literal = NumberLiteral | StringLiteral | BinaryLiteral | BooleanLiteral | DatetimeLiteral | NullLiteral;

/** Without a sign, as in `12`, `1.50`, `.5` or `1E-3`. */
export interface NumberLiteral extends Node<'number'> {
  readonly text: string;
}

/** `graphic` is set for `G'…'`, `N'…'`, `GX'…'` and `UX'…'`. Escapes are decoded. */
export interface StringLiteral extends Node<'string'> {
  readonly value: string;
  readonly graphic: boolean;
}

/** `X'…'`, a character string in the dialect's code page, or `BX'…'`. The digits are upper case and even in number. */
export interface BinaryLiteral extends Node<'hex'> {
  readonly digits: string;
  readonly binary: boolean;
}

export interface BooleanLiteral extends Node<'boolean'> {
  readonly value: boolean;
}

/** `DATE '2010-04-24'`. */
export interface DatetimeLiteral extends Node<'datetime'> {
  readonly type: 'DATE' | 'TIME' | 'TIMESTAMP';
  readonly value: string;
}

export type NullLiteral = Node<'null'>;

/** A variable, column or field. Also a keyword argument of a `Call`, and INSERTING, UPDATING or DELETING. */
export interface Name extends Node<'name'>, QualifiedName {}

/**
 * Named with single blanks and without synonyms: `CURRENT DATE` (also for `CURRENT_DATE`), `CURRENT TIMESTAMP`,
 * `CURRENT SCHEMA`, `CURRENT PATH`, `CURRENT USER`, `SESSION_USER` (also for `USER`), `SYSTEM_USER` and so on.
 */
export interface SpecialRegister extends Node<'specialRegister'> {
  readonly name: string;
  readonly precision?: number;
}

/** `?`. Markers are numbered from 0 in the order of the text, within one top-level statement. */
export interface Marker extends Node<'marker'> {
  readonly index: number;
}

export interface HostVariable extends Node<'hostVariable'> {
  readonly name: Identifier;
}

export type Default = Node<'default'>;

/** `prior` and `connectByRoot` belong to hierarchical queries. */
export interface Unary extends Node<'unary'> {
  readonly operator: '+' | '-' | 'prior' | 'connectByRoot';
  readonly operand: Expression;
}

/** `CONCAT` is `||`. The operators `%`, `&`, `|`, `^` and `~` are calls of MOD, BITAND, BITOR, BITXOR and BITNOT. */
export interface Binary extends Node<'binary'> {
  readonly operator: '+' | '-' | '*' | '/' | '**' | '||';
  readonly left: Expression;
  readonly right: Expression;
}

export type DurationUnit = 'YEAR' | 'MONTH' | 'DAY' | 'HOUR' | 'MINUTE' | 'SECOND' | 'MICROSECOND';

export interface Duration extends Node<'duration'> {
  readonly value: Expression;
  readonly unit: DurationUnit;
}

export interface Argument {
  /** Set for `name => value`. */
  readonly name?: Identifier;
  readonly value: Expression;
  readonly span: Span;
}

/**
 * Special argument syntaxes become plain arguments, with each keyword as a `Name`:
 *
 *     TRIM(LEADING 'x' FROM s)             TRIM(s, LEADING, 'x')      as STRIP; BOTH if no side is given
 *     EXTRACT(YEAR FROM d)                 EXTRACT(YEAR, d)
 *     POSITION(a IN b USING OCTETS)        POSITION(a, b, OCTETS)
 *     SUBSTRING(s FROM 1 FOR 2)            SUBSTRING(s, 1, 2)
 *     OVERLAY(s PLACING t FROM 1 FOR 2)    OVERLAY(s, t, 1, 2)
 */
export interface Call extends Node<'call'> {
  readonly name: QualifiedName;
  readonly args: readonly Argument[];
  /** `COUNT(*)`, which has no arguments. */
  readonly star?: boolean;
  readonly distinct?: boolean;
  /** From `ARRAY_AGG(x ORDER BY y)` or `WITHIN GROUP (ORDER BY y)`. */
  readonly orderBy?: readonly SortKey[];
  /** ON OVERFLOW TRUNCATE. */
  readonly truncation?: { readonly filler?: Expression; readonly counts: boolean };
  readonly filter?: Expression;
  readonly ignoreNulls?: boolean;
  /** `NTH_VALUE(…) FROM LAST`. */
  readonly fromLast?: boolean;
  readonly over?: Window;
}

export interface Window {
  /** A window of the WINDOW clause that this one builds on. */
  readonly base?: Identifier;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly frame?: { readonly units: 'rows' | 'range'; readonly start: FrameBound; readonly end: FrameBound };
  readonly span: Span;
}

export interface FrameBound {
  readonly direction: 'preceding' | 'current' | 'following';
  /** Absent for UNBOUNDED and CURRENT ROW. */
  readonly offset?: Expression;
}

/** `subject..name` or `subject..name(args)`, on a structured type. */
export interface MethodCall extends Node<'methodCall'> {
  readonly subject: Expression;
  readonly name: Identifier;
  readonly args: readonly Argument[];
}

/** `CAST`, `XMLCAST`, `TREAT` or `::`. */
export interface Cast extends Node<'cast'> {
  readonly operand: Expression;
  readonly type: DataType;
}

export interface Case extends Node<'case'> {
  readonly operand?: Expression;
  readonly branches: readonly { readonly when: Expression; readonly result: Expression }[];
  readonly otherwise?: Expression;
}

export interface Subscript extends Node<'subscript'> {
  readonly array: Expression;
  readonly index: Expression;
}

/** A field of something that is not a name, as in `a[i].f`. */
export interface FieldAccess extends Node<'field'> {
  readonly row: Expression;
  readonly field: Identifier;
}

export interface ArrayConstructor extends Node<'array'> {
  readonly elements: readonly Expression[];
}

export interface ArrayQuery extends Node<'arrayQuery'> {
  readonly query: Query;
}

/** `(a, b)`, with two or more items. */
export interface Row extends Node<'row'> {
  readonly items: readonly Expression[];
}

export interface Subquery extends Node<'subquery'> {
  readonly query: Query;
}

/** `NEXT VALUE FOR s`, `NEXTVAL FOR s` and their PREVIOUS forms. `s.NEXTVAL` and `s.CURRVAL` too. */
export interface SequenceValue extends Node<'sequenceValue'> {
  readonly which: 'next' | 'previous';
  readonly sequence: QualifiedName;
}

/** The query of a cursor, or the name of a prepared statement. */
export type CursorSource = Query | (Node<'prepared'> & { readonly name: Identifier });

/** `CURSOR (parameters) WITH HOLD FOR …`, the value of a cursor variable. */
export interface CursorConstructor extends Node<'cursor'> {
  readonly parameters: readonly Parameter[];
  readonly hold: boolean;
  readonly source: CursorSource;
}

export type Predicate = Logical | Not | Comparison | Quantified | Between | InList | Like | Is | DistinctFrom | Exists;

export interface Logical extends Node<'logical'> {
  readonly operator: 'and' | 'or';
  readonly operands: readonly Expression[];
}

export interface Not extends Node<'not'> {
  readonly operand: Expression;
}

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

export interface Comparison extends Node<'comparison'> {
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `x IN (query)` is `x = ANY (query)`, and `x NOT IN (query)` is `x <> ALL (query)`. */
export interface Quantified extends Node<'quantified'> {
  readonly operator: ComparisonOperator;
  readonly quantifier: 'any' | 'all';
  readonly left: Expression;
  readonly query: Query;
}

export interface Between extends Node<'between'> {
  readonly negated: boolean;
  readonly operand: Expression;
  readonly low: Expression;
  readonly high: Expression;
}

export interface InList extends Node<'in'> {
  readonly negated: boolean;
  readonly operand: Expression;
  readonly items: readonly Expression[];
}

export interface Like extends Node<'like'> {
  readonly negated: boolean;
  readonly operand: Expression;
  readonly pattern: Expression;
  readonly escape?: Expression;
}

/** `IS UNKNOWN` is `IS NULL`. `found` and `open` test a cursor variable. */
export interface Is extends Node<'is'> {
  readonly negated: boolean;
  readonly operand: Expression;
  readonly test: 'null' | 'true' | 'false' | 'found' | 'open' | 'json';
  readonly json?: JsonTest;
}

export interface DistinctFrom extends Node<'distinctFrom'> {
  readonly negated: boolean;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Exists extends Node<'exists'> {
  readonly query: Query;
}
