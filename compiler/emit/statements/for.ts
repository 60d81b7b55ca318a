import { hazardsOf } from '../../ir/effects/hazards.js';
import type { For } from '../../ir/index.js';
import { bindColumn, computed } from '../expressions/value.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { record } from '../journal.js';
import { constant, type Js, member, primary } from '../js.js';
import { startTrace, tellTrace, traceApart } from '../monitor/index.js';
import { emitRows } from '../queries/index.js';
import { clearCondition } from './diagnostics.js';
import { addExits, destination, withFlow } from './flow.js';
import { guarded, needsGuard } from './guard.js';
import { emitStatements } from './index.js';
import { prepareLoop, writeLoop } from './loops.js';
import { pushRows, valueInRow } from './rows.js';
import { awaitRows, closingAfter, isOverTables, newCursor, openOverTables } from './table-cursors.js';

function emitTurn({ body }: For, frame: Frame): void {
  frame.routine.conditionIsClear = false;
  clearCondition(frame);
  emitStatements(body, frame);
}

/** A turn for the row that begins at `row` in a flat list. */
function emitTurnAt(node: For, values: Js, row: Js, frame: Frame): void {
  for (const [position, column] of node.query.columns.entries()) {
    bindColumn(column, computed(valueInRow(values, row, position), { nullable: column.nullable }), frame);
  }
  emitTurn(node, frame);
}

/** Returns the variable that holds the error at which the query stopped, if it can fail. */
function collectRows({ query, span }: For, rows: Js, frame: Frame): string | undefined {
  const { fails, warns } = hazardsOf((walk) => walk.relation(query.relation));
  const failure = fails ? frame.names.fresh('failure') : undefined;
  frame.code.line(`const ${rows.text} = [];`);
  if (failure) frame.code.line(`let ${failure};`);
  guarded({ span, fails: false, warns }, frame, (guard) => {
    const own = startTrace({ node: query.relation, use: 'for' }, guard);
    pushRows(query, rows, failure ? inBlock(own, 'try') : own);
    if (failure) own.code.continueBlock('catch (error)').line(`${failure} = error;`);
    const count = primary(`${rows.text}.length / ${query.columns.length}`);
    tellTrace(own, 'end', count, ...(failure ? [primary(failure)] : []));
  });
  return failure;
}

/** The body may change what the query reads, so the rows are complete before it starts. */
function emitOverList(node: For, frame: Frame): void {
  const { query, span } = node;
  const rows = primary(frame.names.fresh('rows'));
  const failure = collectRows(node, rows, frame);
  writeLoop(node.label, frame, (body) => {
    const row = primary(body.names.fresh('row'));
    const hasRow = `${row.text} < ${rows.text}.length`;
    if (failure) {
      // Db2 computes a row when the loop gets to it, so the error comes after the rows before it.
      const failed = inBlock(body, `if (${row.text} === ${rows.text}.length)`);
      guarded({ span, fails: true, warns: false }, failed, (own) => own.code.line(`throw ${failure};`));
      failed.code.line('break;');
    }
    emitTurnAt(node, rows, row, body);
    return `for (let ${row.text} = 0; ${failure ? `${hasRow} || ${failure}` : hasRow}; ${row.text} += ${query.columns.length})`;
  });
}

function emitOverCursor(node: For, outer: Frame): void {
  const { query, span } = node;
  const cursor = primary(outer.names.fresh('cursor'));
  outer.code.line(`const ${cursor.text} = ${newCursor('of the FOR loop', node, outer)};`);
  const frame = closingAfter([cursor], outer);
  const shape = frame.module.call('unpublishedRows', constant(query.columns.length));
  const { warns } = hazardsOf((walk) => walk.relation(query.relation));
  const isOpen = needsGuard({ span, fails: true, warns }, frame) ? frame.names.fresh('opened') : undefined;
  if (isOpen) frame.code.line(`let ${isOpen} = false;`);
  guarded({ span, fails: true, warns }, frame, (own) => {
    openOverTables(query, { cursor, shape, sharesArrays: false, use: 'for' }, own);
    if (isOpen) own.code.line(`${isOpen} = true;`);
  });
  writeLoop(node.label, frame, (body) => {
    const row = primary(body.names.fresh('row'));
    body.code.line(`let ${row.text} = -1;`);
    guarded({ span, fails: true, warns }, body, (own) => {
      awaitRows(cursor, own);
      own.code.line(`${row.text} = ${cursor.text}.next();`);
    });
    body.code.line(`if (${row.text} < 0) break;`);
    emitTurnAt(node, member(cursor, 'values'), row, body);
    return `while (${isOpen ?? 'true'})`;
  });
}

/** The body stands inside the query's own loops, so LEAVE and ITERATE each leave a labelled block. */
function emitFused(node: For, frame: Frame): void {
  const { labels } = frame.routine;
  const [whole, turn] = [labels.fresh(node.label?.spelling ?? 'loop'), labels.fresh('turn')];
  const exits = { leave: destination(frame, `break ${whole};`), iterate: destination(frame, `break ${turn};`) };
  addExits(node.label, exits, frame);
  traceApart(node.query, 'for', frame);
  const loops = { ...detached(frame), trace: {} };
  emitRows(node.query, loops, (row) => {
    const body = withFlow(detached(row), { inLoop: true });
    emitTurn(node, body);
    if (exits.iterate.used) row.code.block(`${turn}:`, body.code);
    else row.code.append(body.code);
  });
  if (exits.leave.used) frame.code.block(`${whole}:`, loops.code);
  else frame.code.append(loops.code);
}

const EMITTERS = { fused: emitFused, streamed: emitOverCursor, listed: emitOverList };

export function emitFor(node: For, frame: Frame): void {
  prepareLoop(node, frame);
  const unfused = isOverTables(node.query) ? 'streamed' : 'listed';
  const form = node.fused ? 'fused' : unfused;
  record({ kind: 'for', node, form }, frame);
  EMITTERS[form](node, frame);
  frame.routine.conditionIsClear = false;
  clearCondition(frame);
}
