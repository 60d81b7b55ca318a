import type { Needed } from '../../ir/columns.js';
import type { Limit } from '../../ir/index.js';
import { holdsChange } from '../../ir/tables.js';
import { emitValue } from '../expressions/index.js';
import { held } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { openRows } from './index.js';
import { declare } from './store.js';

export function openLimit(node: Limit, needed: Needed, frame: Frame): Frame {
  const offset = node.offset && held(emitValue(node.offset, frame), frame, 'offset');
  const count = node.count && held(emitValue(node.count, frame), frame, 'limit');
  const skipped = offset && declare('skipped', '0', frame);
  const skipping = (row: Frame): Frame => (offset ? inBlock(row, `if (${skipped}++ >= ${offset.text})`) : row);
  if (!count) return skipping(openRows(node.input, needed, frame));

  const taken = count.text === '1' ? undefined : declare('taken', '0', frame);
  const label = frame.routine.labels.fresh('fetch');
  const mayBeZero = !/^[1-9]/.test(count.text);
  // A data change is made even if none of its rows is wanted.
  const skipsInput = mayBeZero && !holdsChange((walk) => walk.relation(node.input));
  const block = inBlock(frame, skipsInput ? `${label}: if (${count.text} > 0)` : `${label}:`);
  const row = skipping(openRows(node.input, needed, block));
  if (mayBeZero && !skipsInput) row.code.line(`if (${count.text} === 0) break ${label};`);
  const body = reserved(row);
  row.code.line(`${taken ? `if (++${taken} === ${count.text}) ` : ''}break ${label};`);
  return body;
}
