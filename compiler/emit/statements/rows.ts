import { readColumn } from '../../ir/build.js';
import type { Query } from '../../ir/index.js';
import { emitInOrder } from '../expressions/operands.js';
import { emitOwned } from '../expressions/ownership.js';
import type { Frame } from '../frame.js';
import { binary, call, constant, indexed, type Js } from '../js.js';
import { emitRows } from '../queries/index.js';

/** Runs a query, and adds the values of each row to the flat list `rows`. */
export function pushRows(query: Query, rows: Js, frame: Frame): void {
  emitRows(query, frame, (row) => {
    const values = emitInOrder(query.columns.map(readColumn), row, emitOwned);
    row.code.line(`${call(`${rows.text}.push`, ...values).text};`);
  });
}

/** The value at `position` of the row that begins at `start` in a flat list. */
export const valueInRow = (values: Js, start: Js, position: number): Js =>
  indexed(values, position === 0 ? start : binary(start, '+', constant(position)));
