import type { Column, Remote } from '../../ir/index.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { awaited, call, constant, indexed, type Js, member, primary } from '../js.js';
import { SESSION } from '../routine-scope.js';
import { decoded, emitParameters } from '../sql/wire.js';
import type { Needed } from './index.js';

/** A column can be null although its table's is not, above an outer join or a grouping set. */
function bindRow(values: Js, columns: readonly Column[], needed: Needed, row: Frame): Frame {
  for (const [position, column] of columns.entries()) {
    if (!needed.has(column)) continue;
    bindColumn(
      column,
      { ...decoded(indexed(values, constant(position)), column.type, row), hint: column.spelling || 'value' },
      row,
    );
  }
  return row;
}

function loopOver(rows: Js, node: Remote, needed: Needed, frame: Frame): Frame {
  const values = primary(frame.names.fresh('row'));
  return bindRow(values, node.columns, needed, inBlock(frame, `for (const ${values.text} of ${rows.text})`));
}

export function openRemote(node: Remote, needed: Needed, frame: Frame): Frame {
  const statement = frame.module.constant({ text: node.text }, 'query');
  if (frame.inBatches && !node.locks && !node.isOneRow) {
    const batches = call(`${SESSION.text}.database.batches`, statement, emitParameters(node, frame));
    const batch = primary(frame.names.fresh('batch'));
    return loopOver(batch, node, needed, inBlock(frame, `for await (const ${batch.text} of ${batches.text})`));
  }
  const run = `${SESSION.text}.database.${node.locks ? 'change' : 'query'}`;
  const result = awaited(call(run, statement, emitParameters(node, frame)));
  const rows = node.locks ? member(result, 'rows') : result;
  if (node.isOneRow)
    return bindRow(saved(computed(indexed(rows, constant(0))), frame, 'row'), node.columns, needed, frame);
  return loopOver(rows, node, needed, frame);
}
