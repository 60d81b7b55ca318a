import type { Span } from '../syntax/source.js';
import type { Execute, Prepare } from './dynamic.js';
import type { Binding, Expression, Unsupported } from './expressions.js';
import type { RoutineDefinition } from './program.js';
import type { Query, Relation } from './relations.js';
import type { Define } from './schema-changes.js';
import type { Column, GlobalVariable, Label, Routine, Table, TableColumn, Variable } from './symbols.js';
import type { SqlType } from './types.js';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface ElementTarget {
  readonly kind: 'element';
  readonly type: SqlType;
  readonly array: Target;
  /** As in `ElementRead`. */
  readonly index: Expression;
  /**
   * Set by the optimizer when a subscript that is not null is certain to be inside the array, one past its end
   * (`next`), one of those two (`adjacent`), or in the room that the loop has `reserved`.
   */
  readonly position?: 'inside' | 'next' | 'adjacent' | 'reserved' | undefined;
  /** Set by the optimizer when the array is certain not to be null, unless the subscript is. */
  readonly exists?: boolean;
  readonly span: Span;
}

export type Target =
  | { readonly kind: 'variable'; readonly type: SqlType; readonly variable: Variable }
  | { readonly kind: 'global'; readonly type: SqlType; readonly variable: GlobalVariable }
  | { readonly kind: 'field'; readonly type: SqlType; readonly row: Target; readonly position: number }
  | ElementTarget;

/** `value` has the target's type. A statement evaluates all its values before it changes any target. */
export interface Assignment {
  readonly target: Target;
  readonly value: Expression;
}

export interface Declaration {
  readonly variable: Variable;
  readonly value: Expression;
}

export type HandledCondition =
  | { readonly kind: 'exception' | 'warning' | 'not-found' }
  | { readonly kind: 'sqlstate'; readonly sqlstate: string }
  /** A condition declared without an SQLSTATE. `id` tells it from other such conditions, which all surface as 45000. */
  | { readonly kind: 'named'; readonly id: string };

export interface Handler {
  readonly action: 'continue' | 'exit' | 'undo';
  readonly conditions: readonly HandledCondition[];
  readonly body: readonly Statement[];
  readonly span: Span;
}

/** A declared cursor is a variable of a cursor type. One with no query is `prepared`, or gets its rows from ALLOCATE. */
export interface CursorDeclaration {
  readonly variable: Variable;
  readonly query: Query | undefined;
  /** The name of its statement. */
  readonly prepared?: Variable | undefined;
  readonly returnTo: 'caller' | 'client' | undefined;
  readonly withHold: boolean;
  readonly scrollable: boolean;
  /** Set by the optimizer when the query is one scan, which each FETCH can take one row further. */
  readonly lazy?: true;
}

export interface Block extends Node<'block'> {
  readonly label: Label | undefined;
  readonly atomic: boolean;
  readonly declarations: readonly Declaration[];
  readonly cursors: readonly CursorDeclaration[];
  readonly procedures: readonly RoutineDefinition[];
  readonly handlers: readonly Handler[];
  readonly body: readonly Statement[];
}

export interface Assign extends Node<'assign'> {
  readonly assignments: readonly Assignment[];
}

/** GET DIAGNOSTICS, which leaves the diagnostics as they are. */
export interface GetDiagnostics extends Node<'get-diagnostics'> {
  readonly assignments: readonly Assignment[];
}

/** The assignments read the query's columns. With no row, SELECT INTO raises "not found" and SET assigns nulls. */
export interface SelectInto extends Node<'select-into'> {
  readonly query: Query;
  readonly assignments: readonly Assignment[];
  readonly whenEmpty: 'not-found' | 'nulls';
}

/** IF and the CASE statement. `subject` is the operand of a simple CASE. */
export interface If extends Node<'if'> {
  readonly subject: Binding | undefined;
  readonly branches: readonly { readonly when: Expression; readonly body: readonly Statement[]; readonly span: Span }[];
  readonly otherwise: readonly Statement[];
}

interface Repeating<Kind extends string> extends Node<Kind> {
  readonly label: Label | undefined;
  readonly body: readonly Statement[];
  /** Set by the optimizer: the `cached` expressions that start afresh with the loop. */
  readonly caches?: readonly Column[];
  /** Set by the optimizer: the loop is certain to add `count` elements to `array`, or to end the routine. */
  readonly reserves?: readonly { readonly array: Variable; readonly count: Expression }[];
}

/** WHILE has `condition`, REPEAT has `until`, and LOOP has neither. */
export interface Loop extends Repeating<'loop'> {
  readonly condition: Expression | undefined;
  readonly until: Expression | undefined;
  /** Set by the optimizer: the loop is skipped if one of these is null, and `condition` counts on that. */
  readonly requires?: readonly Variable[];
}

/** The body reads the query's columns. */
export interface For extends Repeating<'for'> {
  readonly query: Query;
  readonly withHold?: boolean;
  /** Set by the optimizer when the body can run as each row is found, with no list of the rows. */
  readonly fused?: true;
}

/** The label of LEAVE or ITERATE is on an enclosing block or loop. That of GOTO is a `landing` in an enclosing list. */
export interface Jump extends Node<'leave' | 'iterate' | 'goto'> {
  readonly label: Label;
}

/** The place, just before a labelled statement, where a GOTO arrives. */
export interface Landing extends Node<'landing'> {
  readonly label: Label;
}

/** A function's result, or a procedure's INTEGER status. A table function's RETURN of a query is FOR, PIPE, RETURN. */
export interface Return extends Node<'return'> {
  readonly value: Expression | undefined;
}

export interface Pipe extends Node<'pipe'> {
  readonly values: readonly Expression[];
}

/** One input for each IN and INOUT parameter, one output for each OUT and INOUT one. The assignments read the outputs. */
export interface Call extends Node<'call'> {
  readonly routine: Routine;
  readonly inputs: readonly Expression[];
  readonly outputs: readonly Column[];
  readonly assignments: readonly Assignment[];
}

/** SIGNAL, or RESIGNAL, which takes what it does not give from the handler's condition. */
export interface Signal extends Node<'signal' | 'resignal'> {
  readonly sqlstate: Expression | undefined;
  /** -438 or +438 unless given. */
  readonly sqlcode?: number;
  readonly conditionId?: string;
  readonly message: Expression | undefined;
  /** Those other than MESSAGE_TEXT. */
  readonly items?: readonly { readonly name: string; readonly value: Expression }[];
}

/** `operands` are for the parameters of a cursor variable, or with `using` for the markers of a prepared statement. */
export interface Open extends Node<'open'> {
  readonly using?: true;
  readonly cursor: Expression;
  readonly operands: readonly Expression[];
}

export interface Close extends Node<'close'> {
  readonly cursor: Expression;
}

/** The assignments read `columns`, which stand for the first columns of the cursor's row. */
export interface Fetch extends Node<'fetch'> {
  readonly cursor: Expression;
  /** Absent for the next row. `absolute` counts from the end if `offset` is negative, and 0 is before the first row. */
  readonly move?: { readonly from: 'absolute' | 'relative' | 'end'; readonly offset: Expression } | undefined;
  readonly columns: readonly Column[];
  /** The cursor's types are known only at run time, when its values are converted to those of `columns`. */
  readonly converts: boolean;
  readonly assignments: readonly Assignment[];
}

/** Sets locator variables to the result sets of the latest CALL of `routine`. */
export interface Associate extends Node<'associate'> {
  readonly routines: readonly Routine[];
  readonly locators: readonly Variable[];
}

export interface Allocate extends Node<'allocate'> {
  readonly cursor: Variable;
  readonly locator: Expression;
}

export interface SetResultSets extends Node<'set-result-sets'> {
  readonly cursors: readonly Variable[];
  readonly returnTo: 'caller' | 'client';
}

/** Evaluates an expression for its effect, such as setting a special register. */
export interface Evaluate extends Node<'evaluate'> {
  readonly value: Expression;
}

export type Transaction = Node<'transaction'> &
  (
    | { readonly action: 'commit' | 'rollback'; readonly hold: boolean }
    | { readonly action: 'savepoint'; readonly savepoint: string; readonly unique: boolean }
    | { readonly action: 'release'; readonly savepoint: string }
    | { readonly action: 'rollback-to'; readonly savepoint: string | undefined }
  );

/** `change` is a `Change`, which placement may turn into a `RemoteChange`. */
export interface ChangeStatement extends Node<'change'> {
  readonly change: Relation;
  /** What it means if no row is changed. WHERE CURRENT OF then fails, and an INSERT of VALUES always has a row. */
  readonly whenEmpty: 'not-found' | 'error' | undefined;
}

export interface Truncate extends Node<'truncate'> {
  readonly table: Table;
  /** The identity column of RESTART IDENTITY. */
  readonly restarts: { readonly column: TableColumn; readonly start: bigint } | undefined;
}

export interface UnsupportedStatement extends Node<'unsupported'>, Unsupported {
  /** What it reads and sets, so that those variables still count as used and set. */
  readonly operands: readonly Expression[];
  readonly targets: readonly Target[];
}

export type Statement =
  | Block
  | Assign
  | GetDiagnostics
  | SelectInto
  | If
  | Loop
  | For
  | Jump
  | Landing
  | Return
  | Pipe
  | Call
  | Signal
  | Open
  | Close
  | Fetch
  | Associate
  | Allocate
  | SetResultSets
  | Evaluate
  | Define
  | Prepare
  | Execute
  | Transaction
  | ChangeStatement
  | Truncate
  | UnsupportedStatement;
