// WHERE CURRENT OF.
import { raise } from '../conditions/raise.js';
import type { Cursor } from '../cursors/cursor.js';

export function noCurrentRow(): never {
  return raise({ sqlstate: '24504', sqlcode: -508 }, 'The cursor is not positioned on a row');
}

/** One of the hidden last columns of the cursor's row. */
export function currentMark({ name, shape, values, start }: Cursor, fromEnd: number): unknown {
  if (!shape) raise({ sqlstate: '24501', sqlcode: -507 }, `The cursor ${name} is not open`);
  return start < 0 ? noCurrentRow() : values[start + shape.types.length - fromEnd];
}
