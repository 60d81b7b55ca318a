import { raise } from '../conditions/raise.js';
import type { RowChange } from './plan.js';

export function checkChangedOnce(...lists: readonly (readonly RowChange[])[]): void {
  const ids = lists.flat().map(({ id }) => id);
  if (new Set(ids).size < ids.length) {
    raise({ sqlstate: '21506', sqlcode: -788 }, 'The statement would change one row of its target more than once');
  }
}

export function outsideView(): never {
  return raise({ sqlstate: '44000', sqlcode: -161 }, 'The row does not meet the condition of a view WITH CHECK OPTION');
}

export function nullInColumn(column: string): never {
  return raise({ sqlstate: '23502', sqlcode: -407 }, `The column ${column} cannot be null`);
}
