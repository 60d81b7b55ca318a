import type { Span } from '../source.js';
import type { DataType, TypeDefinition } from './data-types.js';
import type {
  Argument,
  CursorSource,
  Expression,
  FieldAccess,
  HostVariable,
  Marker,
  MethodCall,
  Name,
  Subscript,
} from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Query } from './queries.js';
import type { CreateRoutine } from './routines.js';
import type { Invalid, Statement } from './statements.js';

export type ControlStatement =
  | Block
  | SetStatement
  | If
  | CaseStatement
  | While
  | Loop
  | Repeat
  | For
  | Jump
  | Return
  | CallStatement
  | Pipe
  | Signal
  | GetDiagnostics;

export type CursorStatement = Open | Fetch | Close | SetResultSets | AssociateLocators | AllocateCursor;

export type DynamicStatement = Prepare | Execute | ExecuteImmediate;

/** The parser has checked the order of the declarations and that an end label matches. */
export interface Block extends Node<'block'> {
  readonly atomic: boolean;
  readonly declarations: readonly Declaration[];
  readonly body: readonly Statement[];
}

export type Declaration =
  | DeclareVariables
  | DeclareCondition
  | DeclareCursor
  | DeclareHandler
  | DeclareStatements
  | DeclareType
  | DeclareProcedure
  | Invalid;

export interface DeclareVariables extends Node<'declareVariables'> {
  readonly names: readonly Identifier[];
  readonly type: DataType;
  /** The value after DEFAULT or CONSTANT. */
  readonly initial?: Expression;
  readonly constant: boolean;
  readonly notNull: boolean;
}

export interface DeclareCondition extends Node<'declareCondition'> {
  readonly name: Identifier;
  readonly sqlstate?: Sqlstate;
}

export interface Sqlstate extends Node<'sqlstate'> {
  readonly value: string;
}

export interface DeclareCursor extends Node<'declareCursor'> {
  readonly name: Identifier;
  readonly scroll: boolean;
  readonly hold: boolean;
  /** Set by WITH RETURN. */
  readonly returnTo?: 'caller' | 'client';
  readonly withoutReturn?: boolean;
  readonly source: CursorSource;
}

export interface DeclareHandler extends Node<'declareHandler'> {
  readonly action: 'continue' | 'exit' | 'undo';
  readonly conditions: readonly HandlerCondition[];
  readonly body: Statement;
}

export type HandlerCondition = Node<'sqlexception' | 'sqlwarning' | 'notFound'> | Sqlstate | ConditionName;

export interface ConditionName extends Node<'conditionName'> {
  readonly name: QualifiedName;
}

export interface DeclareStatements extends Node<'declareStatements'> {
  readonly names: readonly Identifier[];
}

export interface DeclareType extends Node<'declareType'> {
  readonly name: Identifier;
  readonly definition: TypeDefinition;
}

/** A local procedure or function. */
export interface DeclareProcedure extends Node<'declareProcedure'> {
  readonly routine: CreateRoutine;
}

export type Target = Name | Subscript | FieldAccess | MethodCall | Marker | HostVariable;

/**
 * `a = x`, or `(a, b) = …` with a `Row` or a `Subquery` as its value.
 * `a = SELECT …` and `a = VALUES …` without parentheses give a `Subquery` too.
 */
export interface Assignment {
  readonly targets: readonly Target[];
  readonly value: Expression;
  readonly span: Span;
}

export interface SetStatement extends Node<'set'> {
  readonly assignments: readonly Assignment[];
}

export interface Branch {
  readonly when: Expression;
  readonly body: readonly Statement[];
}

export interface If extends Node<'if'> {
  readonly branches: readonly Branch[];
  readonly otherwise?: readonly Statement[];
}

export interface CaseStatement extends Node<'caseStatement'> {
  readonly operand?: Expression;
  readonly branches: readonly Branch[];
  readonly otherwise?: readonly Statement[];
}

export interface While extends Node<'while'> {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export interface Loop extends Node<'loop'> {
  readonly body: readonly Statement[];
}

export interface Repeat extends Node<'repeat'> {
  readonly body: readonly Statement[];
  readonly until: Expression;
}

export interface For extends Node<'for'> {
  readonly name?: Identifier;
  readonly cursor?: Identifier;
  readonly hold: boolean;
  readonly query: Query;
  readonly body: readonly Statement[];
}

export interface Jump extends Node<'leave' | 'iterate' | 'goto'> {
  readonly target: Identifier;
}

/** `RETURN query` gives a `Subquery`, with or without parentheses. */
export interface Return extends Node<'return'> {
  readonly value?: Expression;
}

export interface CallStatement extends Node<'callStatement'> {
  readonly name: QualifiedName;
  readonly args: readonly Argument[];
}

export interface Pipe extends Node<'pipe'> {
  readonly values: readonly Expression[];
}

export interface Signal extends Node<'signal' | 'resignal'> {
  /** An expression is the variable of `SQLSTATE v`. Only RESIGNAL can have no condition. */
  readonly condition?: Sqlstate | ConditionName | (Node<'sqlstateVariable'> & { readonly value: Expression });
  /** `SIGNAL … ('text')` gives one item named MESSAGE_TEXT. */
  readonly items: readonly { readonly name: Identifier; readonly value: Expression }[];
}

export interface GetDiagnostics extends Node<'getDiagnostics'> {
  readonly stacked: boolean;
  /** The number after CONDITION or EXCEPTION. */
  readonly condition?: Expression;
  readonly items: readonly { readonly target: Target; readonly name: Identifier }[];
}

export interface Open extends Node<'open'> {
  readonly cursor: QualifiedName;
  /** The arguments of a parameterized cursor variable. */
  readonly args: readonly Expression[];
  readonly using: readonly Expression[];
}

export interface Fetch extends Node<'fetch'> {
  readonly cursor: QualifiedName;
  readonly orientation: 'next' | 'prior' | 'first' | 'last' | 'before' | 'after' | 'current' | 'relative' | 'absolute';
  /** The distance for `relative` and `absolute`. */
  readonly offset?: Expression;
  readonly targets: readonly Target[];
}

export interface Close extends Node<'close'> {
  readonly cursor: QualifiedName;
}

/** No cursors means NONE. */
export interface SetResultSets extends Node<'setResultSets'> {
  readonly returnTo: 'caller' | 'client';
  readonly cursors: readonly Identifier[];
}

export interface AssociateLocators extends Node<'associateLocators'> {
  readonly locators: readonly Name[];
  readonly procedure: QualifiedName;
  readonly specific: boolean;
}

export interface AllocateCursor extends Node<'allocateCursor'> {
  readonly cursor: Identifier;
  readonly locator: Name;
}

export interface Prepare extends Node<'prepare'> {
  readonly name: Identifier;
  readonly text: Expression;
}

export interface Execute extends Node<'execute'> {
  readonly name: Identifier;
  readonly into: readonly Target[];
  readonly using: readonly Expression[];
}

export interface ExecuteImmediate extends Node<'executeImmediate'> {
  readonly text: Expression;
}
