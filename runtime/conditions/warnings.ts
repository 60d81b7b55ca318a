import { type Condition, codesIn, type FaultCodes } from './sql-error.js';

// An expression has only its value to return, so its warning waits here until the statement ends.
let pending: (FaultCodes & Condition) | null = null;

/** Notes a warning. The `Operation` that calls this must say `warns`. A statement keeps its first warning. */
export function warn(codes: FaultCodes, message: string): void {
  pending ??= { ...codes, message };
}

export function takeWarning(dialect: 'i' | 'luw'): Condition | null {
  if (pending === null) return null;
  const { sqlstate, sqlcode } = codesIn(dialect, pending);
  const { message } = pending;
  pending = null;
  return { sqlstate, sqlcode, message };
}

/** Puts back the warning taken before a call, during which other statements ran. */
export function keepWarning<Value>(taken: Condition | null, value: Value): Value {
  pending = taken;
  return value;
}

/** A procedure's result has a `warning` only when there is one. */
export const withWarning = (result: object, warning: Condition | null): object =>
  warning === null ? result : { ...result, warning };
