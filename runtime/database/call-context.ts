import type { CallContext } from '../session/session.js';

/** Without AsyncLocalStorage, as in a browser, every call made while a transaction is open joins it. */
const EVERYWHERE: CallContext = { run: (_, work) => work(), isInside: () => true };

let shared: CallContext | undefined;

export function callContext(): CallContext {
  // An import would make bundlers for the browser fail.
  const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
  if (!hooks) return EVERYWHERE;
  if (shared) return shared;
  const storage = new hooks.AsyncLocalStorage<readonly object[]>();
  let running = 0;
  shared = {
    async run<Result>(token: object, work: () => Promise<Result>): Promise<Result> {
      running++;
      try {
        return await storage.run([...(storage.getStore() ?? []), token], work);
      } finally {
        // While it is enabled, it slows every promise of the process.
        if (--running === 0) storage.disable();
      }
    },
    isInside: (token) => storage.getStore()?.includes(token) === true,
  };
  return shared;
}
