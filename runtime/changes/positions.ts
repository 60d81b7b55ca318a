// WHERE CURRENT OF.
import { raise } from '../conditions/raise.js';
import type { Cursor } from '../cursors/cursor.js';

export function noCurrentRow(): never {
  return raise({ sqlstate: '24504', sqlcode: -508 }, 'The cursor is not positioned on a row');
}

/** One of the hidden values after the cursor's row. `table` is the one that is changed. */
export function currentMark(cursor: Cursor | null, table: string, position: number): unknown {
  if (!cursor?.shape) raise({ sqlstate: '24501', sqlcode: -507 }, 'The cursor of WHERE CURRENT OF is not open');
  const { name, shape, values, start } = cursor;
  if (!shape.marks) {
    raise({ sqlstate: '42828', sqlcode: -510 }, `The cursor ${name} is read-only: it needs FOR UPDATE, and one table`);
  }
  if (shape.marks.table !== table) {
    raise({ sqlstate: '42827', sqlcode: -509 }, `The cursor ${name} reads ${shape.marks.table}, not ${table}`);
  }
  return start < 0 ? noCurrentRow() : values[start + shape.types.length + position];
}
