import { Cursor } from '../cursors/cursor.js';
import { readCursors } from '../cursors/feed.js';
import { publishValue } from '../jdbc/held-values.js';
import type { CallContext, Session } from '../session/session.js';
import { cannotWait, emptySlot } from './faults.js';
import { type Replacement, reachableFrom, replace } from './rebinding.js';
import { acceptResult, resultOfThrown } from './results.js';
import type { Caller, Externals, Implementation, Implementations, Slot } from './slot.js';

/** The session, as far as its implementations need it. */
export interface Host extends Session {
  /** Runs code of the user's that may call the session while the session is waiting for it. */
  lend<Result>(work: () => Promise<Result>): Promise<Result>;
}

export function implementationsOf(given: Implementations = {}): Map<string, Implementation> {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) {
    throw new TypeError('The option "externals" must be an object of functions');
  }
  const found = new Map<string, Implementation>();
  for (const [name, implementation] of Object.entries(given)) {
    if (typeof implementation === 'function') found.set(name, implementation);
    else if (implementation !== undefined)
      throw new TypeError(`"${name}" in the option "externals" must be a function`);
  }
  return found;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> => typeof Object(value).then === 'function';

export class SessionExternals implements Externals {
  readonly #implementations: ReadonlyMap<string, Implementation>;
  readonly #context: CallContext;
  readonly #session: () => Host;
  /** By the routine that was called, the routines in SQL below it that have a replacement. */
  readonly #replaced = new WeakMap<Caller, Slot[]>();
  /** The keys of the replacements that are running. Inside one, its routine is the original again. */
  readonly #running = new Set<string>();
  /** What ends each replacement of the current call. */
  #endings: Map<Slot, () => void> | undefined;

  constructor(implementations: ReadonlyMap<string, Implementation>, context: CallContext, session: () => Host) {
    this.#implementations = implementations;
    this.#context = context;
    this.#session = session;
  }

  async call(slot: Slot, inputs: readonly unknown[]): Promise<unknown> {
    const implementation = this.#find(slot) ?? emptySlot(slot, [...this.#implementations.keys()]);
    const session = this.#session();
    await readCursors(...inputs.filter((input) => input instanceof Cursor));
    const args = this.#argumentsFor(slot, inputs);
    let returned: unknown;
    try {
      returned = await session.lend(async () => implementation(args, session));
    } catch (error) {
      return resultOfThrown(slot, error, args);
    }
    return acceptResult(slot, returned, args);
  }

  during<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#implementations.size === 0 || this.#endings) return work();
    const endings = new Map<Slot, () => void>();
    this.#endings = endings;
    return this.#context.run(this, work).finally(() => {
      this.#endings = undefined;
      for (const end of endings.values()) end();
    });
  }

  replaceIn(caller: Caller): void {
    const endings = this.#endings;
    if (!endings) return;
    const slots = this.#replaced.get(caller) ?? reachableFrom(caller).filter((slot) => slot.sql && this.#find(slot));
    this.#replaced.set(caller, slots);
    for (const slot of slots) if (!endings.has(slot)) endings.set(slot, replace(slot, this.#replacementOf(slot)));
  }

  /** A qualified name may be in any case. */
  #find({ names }: Slot): Implementation | undefined {
    for (const name of names) if (this.#implementations.has(name)) return this.#implementations.get(name);
    return [...this.#implementations].find(([name]) => name.includes('.') && name.toUpperCase() === names[1])?.[1];
  }

  /** Copies, so an implementation cannot change an array that SQL still holds. */
  #argumentsFor(slot: Slot, inputs: readonly unknown[]): Record<string, unknown> {
    const session = this.#session();
    return Object.fromEntries(
      Object.entries(slot.inputs).map(([key, type], at) => [
        key,
        session.typeMap.apply(publishValue(inputs[at], type), type, session),
      ]),
    );
  }

  #replacementOf(slot: Slot): Replacement {
    const [key] = slot.names;
    const finish = (): boolean => this.#running.delete(key);
    return {
      applies: () => !this.#running.has(key) && this.#context.isInside(this),
      run: (inputs) => {
        if (slot.returnsNullOnNullInput && inputs.includes(null)) return slot.isTable ? [] : null;
        this.#running.add(key);
        if (slot.sql?.isAsync) return this.call(slot, inputs).finally(finish);
        try {
          return this.#callNow(slot, inputs);
        } finally {
          finish();
        }
      },
    };
  }

  #callNow(slot: Slot, inputs: readonly unknown[]): unknown {
    const args = this.#argumentsFor(slot, inputs);
    let returned: unknown;
    try {
      returned = this.#find(slot)?.(args, this.#session());
    } catch (error) {
      return resultOfThrown(slot, error, args);
    }
    if (!isPromise(returned)) return acceptResult(slot, returned, args);
    // The error below is the one to report, and a later rejection would end the process.
    returned.then(undefined, () => undefined);
    return cannotWait(slot);
  }
}
