import { readColumn } from '../../ir/build.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { Query } from '../../ir/index.js';
import { lineOf } from '../../syntax/source.js';
import { emitInOrder } from '../expressions/operands.js';
import { emitOwned } from '../expressions/ownership.js';
import { type Frame, inBlock } from '../frame.js';
import { binary, call, constant, indexed, type Js, primary } from '../js.js';
import { emitRows } from '../queries/index.js';
import { routineInfo } from '../routine-scope.js';

/** Runs a query, and adds the values of each row to the flat list `rows`. */
export function pushRows(query: Query, rows: Js, frame: Frame, afterEach?: (row: Frame) => void): void {
  emitRows(query, frame, (row) => {
    const values = emitInOrder(query.columns.map(readColumn), row, emitOwned);
    row.code.line(`${call(`${rows.text}.push`, ...values).text};`);
    afterEach?.(row);
  });
}

/** An error of the query that `fill` writes waits in the cursor, behind the rows that came before it. */
export function failingAtEnd(cursor: Js, query: Query, frame: Frame, fill: (frame: Frame) => void): void {
  const { module, routine } = frame;
  const { fails } = hazardsOf((walk) => walk.relation(query.relation));
  fill(fails ? inBlock(frame, 'try') : frame);
  if (!fails) return;
  const line = constant(lineOf(query.span));
  const failure = module.call('located', primary('error'), routineInfo(routine.routine, module), line);
  frame.code.continueBlock('catch (error)').line(`${cursor.text}.failAtEnd(${failure.text});`);
}

/** The value at `position` of the row that begins at `start` in a flat list. */
export const valueInRow = (values: Js, start: Js, position: number): Js =>
  indexed(values, position === 0 ? start : binary(start, '+', constant(position)));
