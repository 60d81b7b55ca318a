import { type Condition, codesIn, type FaultCodes } from './sql-error.js';

/** An expression has only its value to return, so its warning waits here until the statement ends. */
export interface WarningSlot {
  pending: (FaultCodes & Condition) | null;
}

const sharedSlot: WarningSlot = { pending: null };
let slotOfCall: (() => WarningSlot | undefined) | undefined;

const currentSlot = (): WarningSlot => slotOfCall?.() ?? sharedSlot;

/** A statement may wait while another session's runs, so each asynchronous call needs a slot of its own. */
export function findWarningSlotsBy(find: () => WarningSlot | undefined): void {
  slotOfCall = find;
}

/** Notes a warning. The `Operation` that calls this must say `warns`. A statement keeps its first warning. */
export function warn(codes: FaultCodes, message: string): void {
  currentSlot().pending ??= { ...codes, message };
}

export function takeWarning(dialect: 'i' | 'luw'): Condition | null {
  const slot = currentSlot();
  const { pending } = slot;
  if (pending === null) return null;
  const { sqlstate, sqlcode } = codesIn(dialect, pending);
  const { message } = pending;
  slot.pending = null;
  return { sqlstate, sqlcode, message };
}

/** Puts back the warning taken before a call, during which other statements ran. */
export function keepWarning<Value>(taken: Condition | null, value: Value): Value {
  currentSlot().pending = taken;
  return value;
}

/** A procedure's result has a `warning` only when there is one. */
export const withWarning = (result: object, warning: Condition | null): object =>
  warning === null ? result : { ...result, warning };
