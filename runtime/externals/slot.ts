import type { TypeDescriptor } from '../jdbc/descriptors.js';
import type { Session } from '../session/session.js';

/** The function that holds a routine's body. Its last arguments are the inputs. */
export type Body = (...operands: unknown[]) => unknown;

/** What generated code says about a routine that a JavaScript function can stand in for. */
export interface Slot {
  /** What it may be called in `externals`: its JavaScript name, then its qualified SQL name, then any other. */
  readonly names: readonly [key: string, qualified: string, ...others: string[]];
  readonly inputs: Readonly<Record<string, TypeDescriptor>>;
  /** For a procedure. */
  readonly outputs?: Readonly<Record<string, TypeDescriptor>>;
  /** What else the callers of a procedure look at. */
  readonly extras?: readonly ('resultSets' | 'returnStatus' | 'warning')[];
  /** For a function. That of a table function is its row. */
  readonly returns?: TypeDescriptor;
  readonly isTable?: true;
  readonly returnsNullOnNullInput?: true;
  /** For a routine in SQL. `bind` makes all its callers call another function in place of `body`. */
  readonly sql?: { readonly body: Body; readonly isAsync: boolean; bind(body: Body): void };
  /** The routines that it calls. */
  readonly calls?: () => readonly Slot[];
}

/**
 * It takes and gives what the routine does for a caller in JavaScript. It is declared as a method, so that a function
 * with the exact argument type of `Externals` in index.d.ts fits.
 */
export type Implementation = { call(args: Record<string, unknown>, session: Session): unknown }['call'];

export type Implementations = Readonly<Record<string, Implementation | undefined>>;

/** A routine that JavaScript calls, or a dynamic statement. */
export type Caller = Slot | Pick<Slot, 'calls'>;

/** A session's implementations, as generated code sees them. */
export interface Externals {
  /** Calls an external routine. The inputs and the result are in the forms that generated code holds. */
  call(slot: Slot, inputs: readonly unknown[]): Promise<unknown>;
  /** Runs one call from JavaScript. The replacements that it starts end with it. */
  during<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Starts the session's replacements of `caller` and of all that it calls. */
  replaceIn(caller: Caller): void;
}
