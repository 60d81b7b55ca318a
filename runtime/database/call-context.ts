import { findWarningSlotsBy, type WarningSlot } from '../conditions/warnings.js';
import type { CallContext } from '../session/session.js';

/** Without AsyncLocalStorage, as in a browser, every call made while a transaction is open joins it, and all share one warning. */
const EVERYWHERE: CallContext = { run: (_, work) => work(), isInside: () => true };

let shared: CallContext | undefined;

export function callContext(): CallContext {
  // An import would make bundlers for the browser fail.
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return EVERYWHERE;
  if (shared) return shared;
  const storage = new hooks.AsyncLocalStorage<WarningSlot & { readonly tokens: readonly object[] }>();
  findWarningSlotsBy(() => storage.getStore());
  let running = 0;
  shared = {
    async run<Result>(token: object, work: () => Promise<Result>): Promise<Result> {
      running++;
      try {
        return await storage.run({ tokens: [...(storage.getStore()?.tokens ?? []), token], pending: null }, work);
      } finally {
        // While it is enabled, it slows every promise of the process.
        if (--running === 0) storage.disable();
      }
    },
    isInside: (token) => storage.getStore()?.tokens.includes(token) === true,
  };
  return shared;
}
