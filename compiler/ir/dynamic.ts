// Dynamic SQL. A statement name is a variable of the type `statement`.
import type { Span } from '../syntax/source.js';
import type { Expression } from './expressions.js';
import type { Assignment } from './statements.js';
import type { Column } from './symbols.js';
import type { ObjectName } from './types.js';

/** What a statement is compiled with, unless the session has set the registers. */
export interface Surroundings {
  readonly schema: string;
  readonly path: readonly string[];
  readonly module: ObjectName | undefined;
  /** The settings that the routine's SET OPTION changes. */
  readonly settings: object | undefined;
}

export interface Prepare {
  readonly kind: 'prepare';
  readonly statement: Expression;
  readonly text: Expression;
  readonly surroundings: Surroundings;
  readonly span: Span;
}

/** EXECUTE, and with `surroundings` EXECUTE IMMEDIATE, whose `source` is text and no statement name. */
export interface Execute {
  readonly kind: 'execute';
  readonly source: Expression;
  readonly surroundings?: Surroundings;
  readonly using: readonly Expression[];
  /** Without INTO, the variables in USING take the outputs. */
  readonly hasInto: boolean;
  /** What each assignment reads, with its position in INTO or USING. It is skipped if the statement gives no value. */
  readonly outputs: readonly { readonly column: Column; readonly position: number }[];
  readonly assignments: readonly Assignment[];
  readonly span: Span;
}
