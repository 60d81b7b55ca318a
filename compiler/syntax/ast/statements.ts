import type { SourceFile, Span } from '../source.js';
import type { DataChange, Truncate } from './data-changes.js';
import type { Definition, ObjectKind } from './definitions.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { ControlStatement, CursorStatement, DeclareCursor, DynamicStatement } from './procedural.js';
import type { QueryStatement, SelectInto } from './queries.js';

export interface Script {
  readonly file: SourceFile;
  readonly statements: readonly Statement[];
  readonly continues?: boolean | undefined;
  readonly directives?: readonly Directive[];
  readonly unbuildable?: readonly Unbuildable[];
}

/** A valid clause that the tree does not keep, although results depend on it. */
export interface Unbuildable {
  readonly feature: string;
  readonly span: Span;
}

/** A comment of the form `-- sqlpl-reach: settings`, which sets the levels of warnings. */
export interface Directive {
  readonly reach: string;
  readonly settings: string;
  readonly span: Span;
}

/** Whatever can stand in a script or a body. Any statement can have a label, which GOTO can name. */
export type Statement = { readonly label?: Identifier } & (
  | ControlStatement
  | CursorStatement
  | DynamicStatement
  | QueryStatement
  | SelectInto
  | DataChange
  | Truncate
  | TransactionStatement
  | Definition
  | SetSchema
  | SetPath
  | SetRegister
  // In a script only: a block keeps its cursors among its declarations.
  | DeclareCursor
  | NoEffect
  | Unsupported
  | ClientCommand
  | Invalid
);

export type TransactionStatement =
  | (Node<'commit'> & { readonly hold: boolean })
  | (Node<'rollback'> & { readonly hold: boolean })
  | (Node<'savepoint'> & { readonly name: Identifier; readonly unique: boolean })
  | (Node<'rollbackToSavepoint'> & { readonly name?: Identifier })
  | (Node<'releaseSavepoint'> & { readonly name: Identifier });

/** Also SET CURRENT SQLID. The value is a `Name`, a string, a `SpecialRegister`, `Default` or, in a body, any expression. */
export interface SetSchema extends Node<'setSchema'> {
  readonly value: Expression;
}

/** Items are as in `SetSchema`. `SYSTEM PATH` and `*LIBL` are special registers of those names. */
export interface SetPath extends Node<'setPath'> {
  readonly items: readonly Expression[];
}

/** Any other special register, named as in `SpecialRegister`. A keyword value such as ROUND_UP is a `Name`. */
export interface SetRegister extends Node<'setRegister'> {
  readonly name: string;
  readonly value: Expression;
}

/** Valid SQL that changes nothing here: GRANT, COMMENT, LABEL, LOCK TABLE, storage DDL and the like. */
export type NoEffect = Node<'noEffect'>;

/** Valid SQL that has an effect, and that sqlpl cannot build: INCLUDE, SQL descriptors, methods. */
export interface Unsupported extends Node<'unsupported'> {
  readonly feature: string;
  /** It changes what routines do, so a build cannot leave it out. */
  readonly altersProgram?: true;
}

/** Meant for a client, such as CONNECT, ECHO, `cl:` or `!ls`, and never executed. */
export type ClientCommand = Node<'clientCommand'>;

/**
 * Text whose syntax error has been reported. Within a body it replaces one statement or declaration, and the routine
 * around it is then not ok.
 */
export interface Invalid extends Node<'invalid'> {
  /** What it was creating, where that could be read. Uses of that object deserve no further error. */
  readonly creates?: { readonly objectKind: ObjectKind; readonly name: QualifiedName };
  /** Every name in the text. It may have declared, read or set any of them. */
  readonly mentions: ReadonlySet<string>;
}
