// The things that names resolve to. The IR points at them directly, and compares them by identity.
import type { Span } from '../syntax/source.js';
import type { RuntimeName } from './operation.js';
import type { Field, Named, ObjectName, SqlType } from './types.js';

/** A local variable or a parameter. */
export interface Variable extends Named {
  readonly type: SqlType;
  /** Declared NOT NULL. The checker guards each assignment to it. */
  readonly notNull?: true;
  /** It stands for a parameter marker. */
  readonly marker?: true;
  readonly span: Span;
}

export interface Parameter extends Variable {
  readonly mode: 'in' | 'out' | 'inout';
  readonly hasDefault: boolean;
}

/** A global or module variable, which a session holds. */
export interface GlobalVariable extends ObjectName {
  readonly type: SqlType;
  readonly constant: boolean;
  readonly span: Span;
}

/** A value that is bound once: a column of the current row, an output of a call, or the subject of a `let`. */
export interface Column extends Named {
  readonly type: SqlType;
  /** The greatest value of a column that counts from 1. */
  readonly countsTo?: number;
  readonly nullable: boolean;
  /** Set on the hidden last columns of a cursor, by which WHERE CURRENT OF finds a row of this table. */
  readonly marks?: string;
}

export interface Label extends Named {
  readonly span: Span;
}

export type Returns =
  | { readonly kind: 'procedure' }
  | { readonly kind: 'scalar'; readonly type: SqlType }
  | { readonly kind: 'table'; readonly columns: readonly Field[] };

/** The signature of a procedure or function. */
export interface Routine extends ObjectName {
  readonly specific: Named | undefined;
  readonly parameters: readonly Parameter[];
  readonly returns: Returns;
  /** The declared number of DYNAMIC RESULT SETS. */
  readonly maxResultSets: number;
  readonly returnsNullOnNullInput: boolean;
  /** AUTONOMOUS, COMMIT ON RETURN or NEW SAVEPOINT LEVEL. */
  readonly transaction?: 'autonomous' | 'commit-on-return' | 'savepoint-level' | undefined;
  /**
   * For a system procedure such as DBMS_OUTPUT.PUT_LINE. The runtime function takes the session and the inputs, and
   * returns a list of the outputs.
   */
  readonly runtime?: RuntimeName;
  /** Its body is a function that the session supplies. Its definition has no statements. */
  readonly external?: boolean;
  readonly span: Span;
}

export interface TableColumn extends Field {
  readonly nullable: boolean;
  /** The short name that Db2 for i also knows it by. */
  readonly systemName?: string | undefined;
  /** Left out of `*`. */
  readonly hidden?: boolean | undefined;
  readonly hasDefault?: boolean | undefined;
  readonly generated?: 'always' | 'default' | undefined;
}

export interface Table extends ObjectName {
  readonly columns: readonly TableColumn[];
  /** Set if each session has rows of its own. A table that is not `declared` has a lasting definition all the same. */
  readonly temporary?: { readonly declared: boolean; readonly onCommit: 'delete' | 'preserve' | 'drop' } | undefined;
}
