import { raise } from '../conditions/raise.js';
import type { Condition } from '../conditions/sql-error.js';
import type { Mapper } from '../jdbc/call-options.js';
import { type Cursor, cursorIsOpen } from './cursor.js';

/** Result sets come in the order in which they were last opened. */
export function addResultSet(resultSets: Set<Cursor>, cursor: Cursor | null, toClient: boolean): void {
  if (cursor === null) return;
  cursor.toClient = toClient;
  resultSets.delete(cursor);
  resultSets.add(cursor);
}

/** What a procedure returns. A scrollable cursor gives all its rows, and any other those that were not fetched. */
export function stillOpen(resultSets: Iterable<Cursor>): Cursor[] {
  const open = [...resultSets].filter(cursorIsOpen);
  for (const cursor of open) if (cursor.traits.scrollable) cursor.move('absolute', 0);
  return open;
}

/** A callee's result sets for the client pass through its caller. */
export function forwardResultSets(resultSets: Set<Cursor>, returned: readonly Cursor[]): void {
  for (const cursor of returned) if (cursor.toClient) resultSets.add(cursor);
}

export const callerResultSets = (returned: readonly Cursor[]): Cursor[] => returned.filter(({ toClient }) => !toClient);

/** The warning of a CALL that has result sets to read. */
export function resultSetsWarning(returned: readonly Cursor[]): Condition | null {
  const { length } = callerResultSets(returned);
  return length === 0
    ? null
    : { sqlstate: '0100C', sqlcode: 466, message: `The procedure returned ${length} result sets` };
}

export function surplusWarning(resultSets: Iterable<Cursor>, declared: number): Condition | null {
  const { length } = callerResultSets(stillOpen(resultSets));
  const message = `The procedure returned ${length} result sets, and declares ${declared}`;
  return length > declared ? { sqlstate: '0100E', sqlcode: 464, message } : null;
}

/** The result sets of the latest CALL, for ASSOCIATE. */
export const associated = (returned: readonly Cursor[] | null): readonly Cursor[] =>
  returned ?? raise({ sqlstate: '51030', sqlcode: -480 }, 'The procedure has not been called');

export const allocated = (locator: Cursor | null): Cursor =>
  locator?.shape ? locator : raise({ sqlstate: '0F001', sqlcode: -423 }, 'The locator does not stand for a result set');

export const publishResultSets = (cursors: readonly Cursor[], mapped?: Mapper): unknown[][] =>
  cursors.map((cursor) => {
    const type = cursor.shape?.row;
    return mapped && type ? cursor.publish().map((row) => mapped(row, type)) : cursor.publish();
  });

export const publishCursor = (cursor: Cursor): object[] | null => (cursor.shape ? cursor.publish() : null);
