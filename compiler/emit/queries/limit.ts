import type { Limit } from '../../ir/index.js';
import { emitValue } from '../expressions/index.js';
import { held } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { type Needed, openRows } from './index.js';

function declareCounter(hint: string, frame: Frame): string {
  const name = frame.names.fresh(hint);
  frame.code.line(`let ${name} = 0;`);
  return name;
}

export function openLimit(node: Limit, needed: Needed, frame: Frame): Frame {
  const offset = node.offset && held(emitValue(node.offset, frame), frame, 'offset');
  const count = node.count && held(emitValue(node.count, frame), frame, 'limit');
  const skipped = offset && declareCounter('skipped', frame);
  const skipping = (row: Frame): Frame => (offset ? inBlock(row, `if (${skipped}++ >= ${offset.text})`) : row);
  if (!count) return skipping(openRows(node.input, needed, frame));

  const taken = count.text === '1' ? undefined : declareCounter('taken', frame);
  const label = frame.routine.labels.fresh('fetch');
  const block = inBlock(frame, /^[1-9]/.test(count.text) ? `${label}:` : `${label}: if (${count.text} > 0)`);
  const row = skipping(openRows(node.input, needed, block));
  const body = reserved(row);
  row.code.line(`${taken ? `if (++${taken} === ${count.text}) ` : ''}break ${label};`);
  return body;
}
