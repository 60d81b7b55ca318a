import type { Constant, Expression, FoldFunction, RuntimeName, SortKey, SqlType } from '../../ir/index.js';
import type { Builtin, BuiltinCall } from '../define.js';

export interface FoldRequest {
  readonly function: FoldFunction;
  readonly operands: readonly Expression[];
  readonly type: SqlType;
  /** Replaces the call's own order. */
  readonly orderBy?: readonly SortKey[];
}

export interface FoldingCall extends BuiltinCall {
  /** Has a fold computed over the group or frame, and gives its result. */
  readonly fold: (request: FoldRequest) => Expression;
}

export interface AggregateCall extends FoldingCall {
  readonly orderBy: readonly SortKey[];
  /** The type that the result is assigned or cast to. */
  readonly arrayType: SqlType | undefined;
  /** ON OVERFLOW TRUNCATE. */
  readonly truncation?: { readonly filler: Expression | undefined; readonly counts: boolean } | undefined;
}

export interface NavigationRequest extends Pick<Expression, 'type' | 'nullable'> {
  readonly runtime: RuntimeName;
  readonly values?: Expression;
  readonly operands?: readonly Expression[];
  readonly constants?: readonly Constant[];
}

export interface NavigationCall extends FoldingCall {
  readonly ignoreNulls: boolean;
  readonly fromLast: boolean;
  readonly navigate: (request: NavigationRequest) => Expression;
}

/** A row like a scalar function's, whose `bind` gets more. */
export interface Row<Call> extends Omit<Builtin, 'bind'> {
  readonly bind: (call: Call) => Expression;
}

export interface AggregateBuiltin extends Row<AggregateCall> {
  /** It takes `*`. */
  readonly countsRows?: true;
  /** It takes ORDER BY or WITHIN GROUP. */
  readonly order?: 'optional' | 'one-key';
  /** It takes ON OVERFLOW TRUNCATE. */
  readonly truncates?: true;
}

export type NavigationBuiltin = Row<NavigationCall>;

export const accumulator = (runtime: RuntimeName, ...constants: readonly Constant[]): FoldFunction => ({
  kind: 'accumulator',
  runtime,
  constants,
});
