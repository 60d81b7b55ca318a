// Aggregates over the frame of a window. Both of its ends only move forwards.

import { andReads, neededOf } from '../../ir/columns.js';
import type { Window } from '../../ir/index.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { primary } from '../js.js';
import { expressionsOf, foldState, isReversible, type Place, rowsOfFold } from './folds.js';
import { heldValues } from './keys.js';
import { declare, type Store } from './store.js';

const plain: Place = ({ name }) => name;

/** Rows are added as the end passes them. When the start moves, rows are taken out, or else the state is made anew. */
export function emitFrameFolds(node: Window, window: string, store: Store, before: Frame, row: Frame): void {
  const states = node.folds.map((fold) => ({ fold, state: foldState(fold, before) }));
  const cells = states.flatMap(({ state }) => state.cells);
  const [start, end] = [declare('start', '0', before), declare('end', '0', before)];
  for (const { name, initial } of cells) before.code.line(`let ${name} = ${initial.text};`);

  const advance = (position: string, limit: string, sign: '+' | '-'): void => {
    const loop = { ...inBlock(row, `for (; ${position} < ${limit}; ${position}++)`), columns: new Map(row.columns) };
    const index = saved(computed(primary(`${window}.rows[${position}]`)), loop, 'row');
    store.restore(neededOf(node.input, andReads([], ...node.folds.flatMap(expressionsOf))), index, loop);
    for (const { fold, state } of states) {
      const counted = rowsOfFold(fold, loop);
      state.add(heldValues(fold.operands, counted, 'value'), plain, counted, sign);
    }
  };
  const slides = node.start.kind !== 'unbounded' && node.folds.every(isReversible);
  const restart = inBlock(row, `if (${window}.frameStart > ${slides ? end : start})`);
  restart.code.line(`${start} = ${end} = ${window}.frameStart;`);
  for (const { name, initial } of cells) restart.code.line(`${name} = ${initial.text};`);
  if (slides) advance(start, `${window}.frameStart`, '-');
  advance(end, `${window}.frameEnd`, '+');
  for (const { fold, state } of states) bindColumn(fold.column, state.result(plain, row), row);
}
