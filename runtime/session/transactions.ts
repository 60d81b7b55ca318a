import { underMonitor } from '../monitor/ambient.js';
import type { Database } from './database.js';
import type { SessionState } from './state.js';

/** Runs the body of an AUTONOMOUS routine. Variables and DBMS_OUTPUT stay those of the session. */
export function autonomously<Result>(state: SessionState, body: () => Promise<Result>): Promise<Result> {
  const outer = state.database;
  return outer.autonomously(async (own) => {
    state.database = own;
    try {
      return await body();
    } finally {
      state.database = outer;
    }
  });
}

type Action = (database: Database) => void | Promise<void>;

/** Set only while synchronous code runs, so it cannot pass from one session to another. */
let deferred: Action[] | undefined;

/** COMMIT and its kin in a routine that has no session. With no caller that has one, there is nothing to do. */
export function deferToCaller(action: Action): void {
  deferred?.push(action);
}

/** Calls such a routine. It touches no table, so its actions have the same effect after it as they would inside it. */
export async function runDeferring<Operands extends unknown[], Result>(
  { database, monitor }: SessionState,
  routine: (...operands: Operands) => Result,
  ...operands: Operands
): Promise<Result> {
  const actions: Action[] = [];
  deferred = actions;
  try {
    return underMonitor(monitor, () => routine(...operands));
  } finally {
    deferred = undefined;
    for (const action of actions) await action(database);
  }
}

/** Calls a routine that has no session, and so cannot wait for rows, but fetches from a cursor of its caller. */
export async function runFetching<Operands extends unknown[], Result>(
  state: SessionState,
  routine: (...operands: Operands) => Result,
  ...operands: Operands
): Promise<Result> {
  await state.database.finishCursors();
  return runDeferring(state, routine, ...operands);
}
