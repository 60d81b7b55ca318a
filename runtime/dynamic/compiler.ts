// What dynamic SQL asks of the compiler, which a session is handed and loads on first use.
import type { Condition } from '../conditions/sql-error.js';
import type { Cursor } from '../cursors/cursor.js';
import type { TypeDescriptor } from '../jdbc/descriptors.js';
import type { StoredDefinition, StoredOptions } from '../schema/definitions.js';
import type { SessionState } from '../session/state.js';

/** What a statement's own lines are said to be in. */
export const STATEMENT_FILE = '<statement>';

/** The program on whose behalf a statement runs. Its definitions serve a session in which it was never installed. */
export interface DynamicProgram {
  readonly options: StoredOptions;
  readonly definitions: readonly StoredDefinition[];
}

/** Where a statement is prepared. */
export interface Environment {
  readonly program: DynamicProgram;
  /** CURRENT SCHEMA and CURRENT PATH, where they are not the program's defaults. */
  readonly schema?: string | undefined;
  readonly path?: readonly string[] | undefined;
  /** The routine's module, whose members the statement can name as the routine does. */
  readonly module?:
    | { readonly schema: string | undefined; readonly name: string; readonly spelling: string }
    | undefined;
  /** What the routine's SET OPTION changes. */
  readonly settings?: object | undefined;
}

/** The compiler's types of the values in USING and of the targets in INTO. */
export interface Signature {
  readonly using: readonly object[];
  readonly into: readonly object[];
  /** The positions in `using` of the variables that can take an output, as on Db2 for i. */
  readonly settable: readonly number[];
}

export interface Outcome {
  /** By position in INTO, or else in USING. Undefined leaves the target as it is. */
  readonly outputs: readonly unknown[];
  readonly rowCount: number;
  readonly warning: Condition | null;
  readonly resultSets: readonly Cursor[];
  /** Set by a CALL. `procedure` is its qualified name. */
  readonly call?: { readonly procedure: string; readonly status: number } | undefined;
}

/** A parameter marker. As an argument of a CALL it has its parameter's names, and otherwise `?1`, `?2` and so on. */
export interface Marker {
  readonly name: string;
  readonly key: string;
  readonly mode: 'in' | 'out' | 'inout';
}

export interface PublicOutput {
  readonly key: string;
  readonly value: unknown;
  readonly type: TypeDescriptor;
  /** The position of its marker, if it has one. */
  readonly marker: number | undefined;
}

/** The outcome for a caller in JavaScript. The rows of a query are its only result set. */
export interface PublicOutcome extends Omit<Outcome, 'outputs'> {
  readonly outputs: readonly PublicOutput[];
}

/** A statement that has been checked. Code is made for it once the types of its parameter markers are known. */
export interface CompiledStatement {
  readonly kind: 'query' | 'definition' | 'other';
  readonly markers: readonly Marker[];
  execute(state: SessionState, signature: Signature, values: readonly unknown[]): Promise<Outcome>;
  open(state: SessionState, signature: Signature, values: readonly unknown[], cursor: Cursor): Promise<void>;
  /** Takes and gives values in their public forms. */
  query(state: SessionState, parameters: readonly unknown[]): Promise<PublicOutcome>;
}

export interface DynamicCompiler {
  /** Throws an `SqlError` for a fault. It remembers its work for as long as `definitions` is the same list. */
  compileStatement(text: string, environment: Environment, definitions: readonly StoredDefinition[]): CompiledStatement;
}
