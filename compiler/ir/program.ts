import type { StoredOptions } from '../../runtime/schema/definitions.js';
import type { Registers } from '../../runtime/session/registers.js';
import type { Dialect } from '../dialect.js';
import type { Span } from '../syntax/source.js';
import type { Expression, Unsupported } from './expressions.js';
import type { DefinedObject } from './schema-changes.js';
import type { Statement } from './statements.js';
import type { GlobalVariable, Parameter, Routine } from './symbols.js';
import type { SqlType } from './types.js';

export interface RoutineDefinition {
  readonly routine: Routine;
  /** For callers in JavaScript. Calls in SQL have their defaults filled in. */
  readonly defaults: ReadonlyMap<Parameter, Expression>;
  readonly body: readonly Statement[];
  /** A module's routine that was added but not published has no export. */
  readonly exported: boolean;
  /** The comment above the routine. */
  readonly comment: string | undefined;
  /** Set by the optimizer: a loop or a query calls it, directly or not. */
  readonly isRepeated?: true;
}

export interface GlobalDefinition {
  readonly variable: GlobalVariable;
  /** Evaluated when a session first reads the variable. */
  readonly value: Expression;
}

/**
 * An executable statement outside any routine, as a procedure with no name. Each `?` of a CALL is an OUT parameter,
 * and a query is a result set.
 */
export interface ScriptStep {
  readonly definition: RoutineDefinition;
  readonly span: Span;
  readonly isDdl?: true;
  /** What the script has set before it, which the dynamic SQL of the routines that it calls must see. */
  readonly registers?: Registers;
  /** For `install`: the key of the object that it creates, alters or fills. */
  readonly subject?: string;
}

/** What a program keeps in a database. */
export interface DatabasePart {
  readonly options: StoredOptions;
  /** Every object, as the sources leave it. */
  readonly objects: readonly DefinedObject[];
  /** False if nothing in the program can reach a database. */
  readonly isUsed: boolean;
}

/** All that the checker learnt. The later phases see nothing else. */
export interface Program {
  readonly dialect: Dialect;
  /** The schema that unqualified names were created in by default. */
  readonly defaultSchema: string;
  /** A cursor over tables reads its arrays in place, and does not copy them when it opens. */
  readonly allowArrayValueChanges?: boolean | undefined;
  /** The code is for measuring the coverage of the SQL. */
  readonly coverage?: boolean | undefined;
  /** Routines with no session report their queries to a monitor too. */
  readonly trace?: boolean | undefined;
  /** The optimizer has run. Without this, every error is thrown. */
  readonly isOptimized?: true;
  /** Set for the program of a dynamic statement, which holds only the routines that the statement calls. */
  readonly dynamic?: {
    /** What a build of all the definitions would export the routine as. */
    exportOf(routine: Routine): readonly string[] | undefined;
  };
  readonly types: readonly SqlType[];
  readonly globals: readonly GlobalDefinition[];
  readonly routines: readonly RoutineDefinition[];
  /** What `sqlpl run` runs, or else what `install` does. */
  readonly script: readonly ScriptStep[];
  /** Absent for a dynamic statement. */
  readonly database?: DatabasePart;
  /** Definitions that are valid but cannot be built. */
  readonly unsupported: readonly Unsupported[];
}
