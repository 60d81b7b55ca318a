// The SEARCH clause of a recursion. Each row has the row that it came from as its parent, or -1.
import { raise } from '../conditions/raise.js';
import { type RowOrder, sortedRows } from './sort.js';

function numbered(rows: readonly number[]): number[] {
  const positions = new Array<number>(rows.length).fill(0);
  for (const [position, row] of rows.entries()) positions[row] = position + 1;
  return positions;
}

/** The position of each row when each level comes before the next. */
export function breadthFirst(parents: readonly number[], order: RowOrder): number[] {
  const depths: number[] = [];
  for (const parent of parents) depths.push((depths[parent] ?? 0) + 1);
  return numbered(sortedRows(parents.length, (a, b) => (depths[a] ?? 0) - (depths[b] ?? 0) || order(a, b)));
}

/** The position of each row when its descendants come before its next sibling. */
export function depthFirst(parents: readonly number[], order: RowOrder): number[] {
  const pending: number[] = [];
  const children = parents.map((): number[] => []);
  for (const row of sortedRows(parents.length, order).reverse()) (children[parents[row] ?? -1] ?? pending).push(row);
  const rows: number[] = [];
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    rows.push(row);
    for (const child of children[row] ?? []) pending.push(child);
  }
  return numbered(rows);
}

/** For the CYCLE clause: whether an ancestor of the row ties with it. */
export function closesCycle(parents: readonly number[], row: number, order: RowOrder): boolean {
  for (let above = parents[row] ?? -1; above >= 0; above = parents[above] ?? -1)
    if (order(above, row) === 0) return true;
  return false;
}

/** For CONNECT BY. */
export const refuseCycle = (isCycle: boolean): boolean =>
  !isCycle || raise({ sqlstate: '560CO', sqlcode: -20451 }, 'A row of the hierarchy is its own ancestor');
