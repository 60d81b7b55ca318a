import { newColumn } from '../../ir/build.js';
import type { Needed } from '../../ir/columns.js';
import type { Recursion, SortKey } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { constant, indexed, type Js } from '../js.js';
import { readRow } from './common-tables.js';
import { openQuery, scopeOf } from './index.js';
import { declareOrder } from './keys.js';
import { asColumn, countingLoop, Store, valuesOf } from './store.js';

/** The store is a queue: each row is passed on, and then adds the rows that follow from it. */
export function openRecursion(node: Recursion, needed: Needed, frame: Frame): Frame {
  const { table, start, step, columns, cycle, search } = node;
  const parent = newColumn('parent', { type: INTEGER, nullable: false });
  const store = new Store(cycle || search ? [...columns, parent] : columns, frame, { isUnbounded: true });
  const orderOf = (keys: readonly SortKey[]): Js =>
    declareOrder(
      keys.map((key) => ({ ...key, column: asColumn(key.value, frame) })),
      store,
      frame,
    );
  const cycleOrder = cycle && orderOf(cycle.keys);
  /** Binds the cycle's mark, and returns its value. */
  const marking = (index: Js, row: Frame): Js | undefined =>
    cycle &&
    cycleOrder &&
    bindColumn(cycle.mark, computed(frame.module.call('closesCycle', store.listOf(parent), index, cycleOrder)), row);

  const first = openQuery(start, frame);
  store.add(first, [...valuesOf(start.columns, first), constant(-1)]);
  const [index, row] = countingLoop(store.count, frame);
  const mark = marking(index, row);
  const body = reserved(row);
  scopeOf(frame).tables.set(table, (own, wanted, at) => readRow(store, own, wanted, index, at));
  const next = openQuery(step, mark ? inBlock(row, `if (!${mark.text})`) : row);
  store.add(next, [...valuesOf(step.columns, next), index]);
  if (!search) return readRow(store, columns, needed, index, body);

  // A row's position is known only when all the rows are.
  const numbering = frame.module.call(
    search.depthFirst ? 'depthFirst' : 'breadthFirst',
    store.listOf(parent),
    orderOf(search.keys),
  );
  const positions = saved(computed(numbering), frame, 'positions');
  const [at, done] = countingLoop(store.count, frame);
  marking(at, done);
  bindColumn(search.position, computed(indexed(positions, at)), done);
  return readRow(store, columns, needed, at, done);
}
