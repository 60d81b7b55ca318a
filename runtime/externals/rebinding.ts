// A routine in SQL is replaced by rebinding the function that holds its body. So its callers are compiled as if nothing
// could replace it, and the binding is put back when the last call that needs it ends.
import type { Body, Caller, Slot } from './slot.js';

/** One session's replacement of a routine, for the length of one call. */
export interface Replacement {
  /** Whether the code that is running belongs to that call. Other sessions may be using the routine as well. */
  applies(): boolean;
  run(inputs: readonly unknown[]): unknown;
}

let replacements: WeakMap<Slot, Set<Replacement>> | undefined;

function dispatcher(body: Body, inputCount: number, active: ReadonlySet<Replacement>): Body {
  return (...operands) => {
    for (const each of active) if (each.applies()) return each.run(operands.slice(operands.length - inputCount));
    return body(...operands);
  };
}

/** Returns the function that ends the replacement. */
export function replace(slot: Slot, replacement: Replacement): () => void {
  const { sql } = slot;
  replacements ??= new WeakMap();
  const active = replacements.get(slot) ?? new Set();
  replacements.set(slot, active.add(replacement));
  sql?.bind(dispatcher(sql.body, Object.keys(slot.inputs).length, active));
  return () => {
    active.delete(replacement);
    if (active.size === 0) sql?.bind(sql.body);
  };
}

/** The caller's own slot and all that it calls, at any depth. */
export function reachableFrom(root: Caller): Slot[] {
  const reached = new Set('names' in root ? [root] : root.calls?.());
  for (const slot of reached) for (const callee of slot.calls?.() ?? []) reached.add(callee);
  return [...reached];
}
