import { hazardsOf } from '../../ir/effects/hazards.js';
import type { For } from '../../ir/index.js';
import { bindColumn, computed } from '../expressions/value.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { type Js, primary } from '../js.js';
import { emitRows } from '../queries/index.js';
import { clearCondition } from './diagnostics.js';
import { addExits, destination, withFlow } from './flow.js';
import { guarded } from './guard.js';
import { emitStatements } from './index.js';
import { declareCaches, writeLoop } from './loops.js';
import { pushRows, valueInRow } from './rows.js';

function emitTurn({ body }: For, frame: Frame): void {
  frame.routine.conditionIsClear = false;
  clearCondition(frame);
  emitStatements(body, frame);
}

/** Returns the variable that holds the error at which the query stopped, if it can fail. */
function collectRows({ query, span }: For, rows: Js, frame: Frame): string | undefined {
  const { fails, warns } = hazardsOf((walk) => walk.relation(query.relation));
  const failure = fails ? frame.names.fresh('failure') : undefined;
  frame.code.line(`const ${rows.text} = [];`);
  if (failure) frame.code.line(`let ${failure};`);
  guarded({ span, fails: false, warns }, frame, (own) => {
    pushRows(query, rows, failure ? inBlock(own, 'try') : own);
    if (failure) own.code.continueBlock('catch (error)').line(`${failure} = error;`);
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
    for (const [position, column] of query.columns.entries()) {
      bindColumn(column, computed(valueInRow(rows, row, position), { nullable: column.nullable }), body);
    }
    emitTurn(node, body);
    return `for (let ${row.text} = 0; ${failure ? `${hasRow} || ${failure}` : hasRow}; ${row.text} += ${query.columns.length})`;
  });
}

/** The body stands inside the query's own loops, so LEAVE and ITERATE each leave a labelled block. */
function emitFused(node: For, frame: Frame): void {
  const { labels } = frame.routine;
  const [whole, turn] = [labels.fresh(node.label?.spelling ?? 'loop'), labels.fresh('turn')];
  const exits = { leave: destination(frame, `break ${whole};`), iterate: destination(frame, `break ${turn};`) };
  addExits(node.label, exits, frame);
  const loops = detached(frame);
  emitRows(node.query, loops, (row) => {
    const body = withFlow(detached(row), { inLoop: true });
    emitTurn(node, body);
    if (exits.iterate.used) row.code.block(`${turn}:`, body.code);
    else row.code.append(body.code);
  });
  if (exits.leave.used) frame.code.block(`${whole}:`, loops.code);
  else frame.code.append(loops.code);
}

export function emitFor(node: For, frame: Frame): void {
  declareCaches(node, frame);
  if (node.fused) emitFused(node, frame);
  else emitOverList(node, frame);
  frame.routine.conditionIsClear = false;
  clearCondition(frame);
}
