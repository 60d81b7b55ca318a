// A lazy cursor holds no rows. It keeps a position in its arrays, from which each FETCH goes on with the scan.

import { readColumn } from '../../ir/build.js';
import type { Fetch, Query, Variable } from '../../ir/index.js';
import { rowShape } from '../boundary/results.js';
import { emitValue } from '../expressions/index.js';
import { type Frame, inBlock } from '../frame.js';
import { constant, primary } from '../js.js';
import { traceApart } from '../monitor/index.js';
import { emitRows } from '../queries/index.js';
import { emitAssignments } from './assignments.js';
import { setCounter } from './diagnostics.js';
import type { Complete } from './guard.js';

const positionOf = (cursor: Variable, { routine }: Frame): string =>
  routine.local(`${cursor.spelling} position`, '0', cursor);

export function openLazily(cursor: Variable, query: Query, frame: Frame): void {
  frame.code.line(`${frame.routine.nameOf(cursor)}.open(${rowShape(query.columns, frame.module).text});`);
  frame.code.line(`${positionOf(cursor, frame)} = 0;`);
  traceApart(query, 'lazy-cursor', { ...frame, span: query.span });
}

export function fetchLazily(node: Fetch, cursor: Variable, query: Query, outer: Frame, complete: Complete): void {
  outer.code.line(`${outer.routine.nameOf(cursor)}.checkOpen();`);
  const label = outer.routine.labels.fresh('fetch');
  const frame = inBlock(outer, `${label}:`);
  emitRows(query, { ...frame, span: query.span, trace: {}, scanPosition: positionOf(cursor, frame) }, (scanned) => {
    const row = { ...scanned, span: frame.span, scanPosition: undefined };
    for (const [position, column] of node.columns.entries()) {
      const source = query.columns[position];
      if (source) row.columns.set(column, emitValue(readColumn(source), row));
    }
    setCounter('row-count', constant(1), row);
    emitAssignments(node.assignments, row);
    row.code.line(`break ${label};`);
  });
  setCounter('row-count', constant(0), frame);
  complete(primary(frame.module.runtime('NOT_FOUND')), frame);
}
