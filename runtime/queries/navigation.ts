// The ranking and offset functions, for the current row of a window.
import { raise } from '../conditions/raise.js';
import type { WindowRows } from './window-rows.js';

export const rowNumber = (window: WindowRows): number => window.position - window.partitionStart + 1;

export const rowsBefore = (window: WindowRows): number => window.peersStart - window.partitionStart;

export const rowsThrough = (window: WindowRows): number => window.peersEnd - window.partitionStart;

export const rowRank = (window: WindowRows): number => rowsBefore(window) + 1;

export const denseRank = (window: WindowRows): number => window.peerGroups;

export const partitionRows = (window: WindowRows): number => window.partitionEnd - window.partitionStart;

/** At least 1, so that the PERCENT_RANK of a lone row is 0. */
export const otherRows = (window: WindowRows): number => Math.max(partitionRows(window) - 1, 1);

/** The first tiles take the rows that are left over. */
export function rowTile(window: WindowRows, tiles: number | null): number | null {
  if (tiles === null) return null;
  if (tiles < 1) raise({ sqlstate: '22014', sqlcode: -20467 }, `NTILE needs a number above zero, not ${tiles}`);
  const size = Math.floor(partitionRows(window) / tiles);
  const larger = partitionRows(window) % tiles;
  const before = rowNumber(window) - 1;
  return 1 + Math.floor(before < larger * (size + 1) ? before / (size + 1) : (before - larger) / size);
}

/** The `count`th value from `from` towards `stop`, which is not reached. Undefined if there are too few. */
function seek(
  { rows }: WindowRows,
  values: readonly unknown[],
  from: number,
  stop: number,
  count: number,
  ignoreNulls: boolean,
): unknown {
  const step = Math.sign(stop - from);
  if (!ignoreNulls) return count > Math.abs(stop - from) ? undefined : values[rows[from + step * (count - 1)] ?? 0];
  let left = count;
  for (let position = from; position !== stop; position += step) {
    const value = values[rows[position] ?? 0];
    if (value !== null && --left === 0) return value;
  }
  return undefined;
}

/** LAG and LEAD. */
export function shiftedValue(
  window: WindowRows,
  values: readonly unknown[],
  distance: number | null,
  fallback: unknown,
  direction: 1 | -1,
  ignoreNulls: boolean,
): unknown {
  if (distance === null) return null;
  if (distance < 0)
    raise({ sqlstate: '42815', sqlcode: -171 }, `The offset of LAG or LEAD is ${distance}, and cannot be negative`);
  if (distance === 0) return values[window.row];
  const stop = direction > 0 ? window.partitionEnd : window.partitionStart - 1;
  const value = seek(window, values, window.position + direction, stop, distance, ignoreNulls);
  return value === undefined ? fallback : value;
}

/** FIRST_VALUE, LAST_VALUE and NTH_VALUE. */
export function frameValue(
  window: WindowRows,
  values: readonly unknown[],
  count: number | null,
  fromLast: boolean,
  ignoreNulls: boolean,
): unknown {
  const { frameStart, frameEnd } = window;
  if (count !== null && count < 1)
    raise({ sqlstate: '22016', sqlcode: -20467 }, `NTH_VALUE needs a number above zero, not ${count}`);
  if (count === null || frameEnd <= frameStart) return null;
  const [from, stop] = fromLast ? [frameEnd - 1, frameStart - 1] : [frameStart, frameEnd];
  return seek(window, values, from, stop, count, ignoreNulls) ?? null;
}
