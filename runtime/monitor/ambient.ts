// A routine with no session has nowhere to find a monitor, so in a build for tracing it looks here.
import { Monitor } from './monitor.js';
import type { MonitorHook } from './records.js';

/** Set only while synchronous code runs, so it cannot pass from one session to another. */
let ambient: Monitor | undefined;

export const ambientMonitor = (): Monitor | undefined => ambient;

export function underMonitor<Result>(monitor: Monitor | undefined, work: () => Result): Result {
  const outer = ambient;
  ambient = monitor;
  try {
    return work();
  } finally {
    ambient = outer;
  }
}

/** Reports the queries of the routines with no session that `work` calls before it returns. They need a `trace` build. */
export const withMonitor = <Result>(hook: MonitorHook, work: () => Result): Result =>
  underMonitor(new Monitor(hook), work);
