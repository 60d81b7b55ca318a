// A stable sort by one key that calls no comparison for each pair of rows: the values become ranks, and the ranks are
// sorted digit by digit.
import { isInt32, KeyTable } from './key-table.js';
import { allRows, sortedRows } from './sort.js';

type Order<Value> = (a: Value, b: Value) => number;

/** By row, from 1 to `highest`. Null has 0. */
interface Ranks {
  readonly ranks: number[];
  readonly highest: number;
}

const MAX_RANK = 2 ** 30;
const MAX_DIGIT_BITS = 11;

/** Whole numbers that lie close enough together are their own ranks. */
function ranksOfIntegers(values: readonly unknown[]): Ranks | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null) continue;
    if (!isInt32(value)) return undefined;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (max - min >= MAX_RANK || max < min) return undefined;
  return { ranks: values.map((value) => (isInt32(value) ? (value - min + 1) | 0 : 0)), highest: max - min + 1 };
}

/** Sorts each value once, however many rows have it. */
function ranksInOrder<Value>(values: readonly (Value | null)[], order: Order<Value>): Ranks {
  const table = new KeyTable();
  const distinct: Value[] = [];
  const ids = values.map((value) => {
    if (value === null) return -1;
    const id = table.add(value);
    if (id === distinct.length) distinct.push(value);
    return id;
  });
  const compare = (a: number, b: number): number => order(distinct[a] as Value, distinct[b] as Value);
  const rankOf = allRows(distinct.length);
  let highest = 0;
  let previous = -1;
  for (const id of sortedRows(distinct.length, compare)) {
    if (previous < 0 || compare(previous, id) !== 0) highest++;
    rankOf[id] = highest;
    previous = id;
  }
  return { ranks: ids.map((id) => (id < 0 ? 0 : (rankOf[id] ?? 0))), highest };
}

function sortedByDigit(rows: readonly number[], ranks: readonly number[], shift: number, bits: number): number[] {
  const mask = (1 << bits) - 1;
  const starts = new Array<number>(mask + 2).fill(0);
  for (let row = 0; row < ranks.length; row++) {
    const following = (((ranks[row] ?? 0) >> shift) & mask) + 1;
    starts[following] = (starts[following] ?? 0) + 1;
  }
  for (let digit = 1; digit <= mask; digit++) starts[digit] = (starts[digit] ?? 0) + (starts[digit - 1] ?? 0);
  const sorted = rows.slice();
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    const digit = ((ranks[row] ?? 0) >> shift) & mask;
    const position = starts[digit] ?? 0;
    sorted[position] = row;
    starts[digit] = position + 1;
  }
  return sorted;
}

/** The rows in the order of their `values`. Those that tie keep the order that they have in `rows`. */
export function sortedByKey<Value>(
  values: readonly (Value | null)[],
  order: Order<Value>,
  direction: 'asc' | 'desc',
  nulls: 'first' | 'last',
  rows = allRows(values.length),
): number[] {
  const { ranks, highest } = ranksOfIntegers(values) ?? ranksInOrder(values, order);
  const ofNull = nulls === 'first' ? 0 : highest + 1;
  for (let row = 0; row < ranks.length; row++) {
    const rank = ranks[row] ?? 0;
    if (rank === 0) ranks[row] = ofNull;
    else if (direction === 'desc') ranks[row] = highest + 1 - rank;
  }
  const bits = Math.min(32 - Math.clz32(rows.length | 8), MAX_DIGIT_BITS);
  let sorted = rows;
  for (let shift = 0; 2 ** shift <= highest + 1; shift += bits) sorted = sortedByDigit(sorted, ranks, shift, bits);
  return sorted;
}
