import { MAX_ENTRIES } from '../arrays/limits.js';
import { raise } from '../conditions/raise.js';
import type { Exact } from '../types.js';

export const TOO_MANY_ROWS_HELD = { sqlstate: '57011', sqlcode: -904, luw: { sqlstate: '57011', sqlcode: -968 } };

/** For the rows that a query keeps, of which a join or a recursion can make any number. */
export function checkRowCount(count: number): void {
  if (count <= MAX_ENTRIES) return;
  raise(TOO_MANY_ROWS_HELD, `A query needs more than ${MAX_ENTRIES} rows in memory`);
}

function rowCount(count: Exact, sqlstate: string, clause: string): number {
  if (count < 0)
    raise({ sqlstate, sqlcode: -20467 }, `The number of rows in ${clause} is ${count}, and cannot be negative`);
  return Math.min(Number(count), Number.MAX_SAFE_INTEGER);
}

export const rowLimit = (count: Exact | null): number =>
  rowCount(count ?? Number.MAX_SAFE_INTEGER, '2201W', 'FETCH FIRST');

export const rowOffset = (count: Exact | null): number => rowCount(count ?? 0, '2201X', 'OFFSET');
