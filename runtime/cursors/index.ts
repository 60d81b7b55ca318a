export {
  Cursor,
  cursorIsFound,
  cursorIsOpen,
  cursorRowCount,
  discardCursors,
  openCursorValue,
  openedRows,
  someCursor,
} from './cursor.js';
export { openedRowsOfTables, openOverTables, readCursors, unpublishedRows } from './feed.js';
export { fetchedValue } from './fetched-value.js';
export {
  addResultSet,
  allocated,
  associated,
  callerResultSets,
  forwardResultSets,
  publishCursor,
  publishResultSets,
  resultSetsWarning,
  stillOpen,
  surplusWarning,
} from './result-sets.js';
