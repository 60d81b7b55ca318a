export {
  addEntry,
  continuousPercentile,
  decfloatPercentile,
  decfloatSum,
  discretePercentile,
  fitList,
  joinedList,
  noteSkippedNulls,
  truncatedList,
} from './accumulators.js';
export { KeyTable } from './key-table.js';
export { checkRowCount, rowLimit, rowOffset } from './limits.js';
export * from './navigation.js';
export { RowIndex } from './row-index.js';
export { breadthFirst, closesCycle, depthFirst, refuseCycle } from './search.js';
export { allRows, BestRows, compareValues, nullsFirst, nullsLast, sortedRows } from './sort.js';
export { sortedByKey } from './sort-by-key.js';
export { statistic } from './statistics.js';
export { WindowRows } from './window-rows.js';
