import { readColumn } from '../../ir/build.js';
import type { Query } from '../../ir/index.js';
import { emitInOrder } from '../expressions/operands.js';
import { emitOwned } from '../expressions/ownership.js';
import type { Frame } from '../frame.js';
import { arrayOf, type Js } from '../js.js';
import { emitRows } from '../queries/index.js';

/** Runs a query, and adds each of its rows to the list `rows`. */
export function pushRows(query: Query, rows: Js, frame: Frame): void {
  emitRows(query, frame, (row) => {
    const values = emitInOrder(query.columns.map(readColumn), row, emitOwned);
    row.code.line(`${rows.text}.push(${arrayOf(values).text});`);
  });
}
