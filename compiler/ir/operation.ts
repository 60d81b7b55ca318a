import type { FaultCodes } from '../../runtime/conditions/sql-error.js';
import type * as runtime from '../../runtime/index.js';

/** The name of an export of `sqlpl/runtime`, so that a misspelt one fails to compile. */
export type RuntimeName = keyof typeof runtime;

/** Something known at compile time that a runtime function needs, such as a scale. It is printed as JSON. */
export type Constant = null | boolean | number | string | readonly Constant[] | object;

/** A scalar computation that the runtime does: `runtime(...operands, ...constants)`. The defaults are the safe ones. */
export interface Operation {
  readonly runtime: RuntimeName;
  /** By default a null operand makes the result null, and the function never sees one. */
  readonly takesNull?: true;
  /** The function may return null. */
  readonly yieldsNull?: true;
  /** The function never raises an error. Say so wherever it holds: it makes generated code shorter and faster. */
  readonly total?: true;
  /** The function may call `warn`. */
  readonly warns?: true;
  /** The result may differ from call to call. */
  readonly volatile?: true;
  /** The function takes, before its operands, an object that is empty when the outermost query starts. */
  readonly remembers?: true;
  /** The function takes the session before its operands. */
  readonly session?: true;
  /** The function is async. It also takes the session. */
  readonly awaits?: true;
  /** It takes the session first if the routine has one anyway, and else null. */
  readonly anySession?: true;
  /** A function of the operands that is true only if the operation would fail with `codes`. It saves a throw. */
  readonly foreseen?: { readonly by: RuntimeName; readonly codes: FaultCodes };
  /** JavaScript has syntax for it, which is printed instead of the call. */
  readonly inline?: 'concatenation' | 'length';
  /** Bounds of an exact result that are tighter than its type's. */
  readonly range?: readonly [number, number];
}

/** How values of one type compare. Where a function is absent, JavaScript's own operators give Db2's answer. */
export interface Comparer {
  /** `(a, b) => number`, negative if `a` sorts first. */
  readonly order?: RuntimeName;
  /** `(a, b) => boolean`. */
  readonly equal?: RuntimeName;
  /** `(value) => primitive`, the same for values that are equal: for hashing. */
  readonly key?: RuntimeName;
}
