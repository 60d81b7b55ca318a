import { apply } from '../ir/build.js';
import type { Constant, Expression, Operation, SqlType } from '../ir/index.js';
import type { Site } from '../values/site.js';

/** One use of a built-in function. No operand is of unknown type, and a weak distinct type has been unwrapped. */
export interface BuiltinCall extends Site {
  readonly name: string;
  readonly operands: readonly Expression[];
  /** The keyword arguments, such as ISO or CODEUNITS32, which are not among the operands. */
  readonly keywords: readonly string[];
}

/** What a function accepts at one position. */
export interface Accepts {
  /** For the reference page and for messages, such as "date". */
  readonly label: string;
  readonly optional?: true;
  /** It takes a strongly typed distinct value, which otherwise fits no built-in function. */
  readonly takesDistinct?: true;
  /** Converts the operand to what the runtime function takes, or returns undefined if its type does not fit. */
  readonly convert: (operand: Expression, site: Site) => Expression | undefined;
}

/** A row of a family's table. Several rows may share a name: the first whose parameters fit is chosen. */
export interface Builtin {
  /** The name, then its synonyms. */
  readonly names: readonly string[];
  /** A phrase for the reference page. */
  readonly summary: string;
  readonly parameters: readonly Accepts[];
  /** The last parameter may repeat. */
  readonly variadic?: true;
  /** Whether a bare word at this zero-based position is a keyword rather than a name. */
  readonly isKeyword?: (word: string, position: number) => boolean;
  /** Gets the operands as `parameters` converted them. */
  readonly bind: (call: BuiltinCall) => Expression;
}

export const optional = (accepts: Accepts): Accepts => ({ ...accepts, optional: true });

/** Takes the operands that pass a test as they are, and no others. */
export const only = (label: string, fits: (operand: Expression) => boolean): Accepts => ({
  label,
  convert: (operand) => (fits(operand) ? operand : undefined),
});

/** Takes the types that pass a test as they are, and converts the others as `otherwise` does. */
export const keeping = (isKept: (type: SqlType) => boolean, otherwise: Accepts): Accepts => ({
  ...otherwise,
  convert: (operand, site) => (isKept(operand.type) ? operand : otherwise.convert(operand, site)),
});

/** The usual `bind`: one call of a runtime function. */
export const calls =
  (
    operation: Operation,
    result: SqlType | ((call: BuiltinCall) => SqlType),
    constants?: (call: BuiltinCall) => readonly Constant[],
  ): Builtin['bind'] =>
  (call) =>
    apply(operation, call.operands, typeof result === 'function' ? result(call) : result, constants?.(call));
