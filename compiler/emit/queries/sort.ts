import type { Sort } from '../../ir/index.js';
import { emitOperands } from '../expressions/operands.js';
import { computed, saved } from '../expressions/value.js';
import { type Frame, reserved } from '../frame.js';
import { binary, indexed, type Js, primary } from '../js.js';
import { andReads, type Needed, neededOf, openRows } from './index.js';
import { declareOrder, type StoredKey, storedKeys } from './keys.js';
import { countingLoop, isUnbounded, Store } from './store.js';

/** Opens a loop over the rows of a store in order, or over the `first` so many. Returns the row's number, and the body. */
export function sortedLoop(store: Store, keys: readonly StoredKey[], frame: Frame, first?: Js): [row: Js, body: Frame] {
  const [count, order] = [primary(store.count), declareOrder(keys, store, frame)];
  const rows = first
    ? frame.module.call('firstRows', count, first, order)
    : frame.module.call('sortedRows', count, order);
  const list = saved(computed(rows), frame, 'order');
  const [index, body] = countingLoop(`${list.text}.length`, frame);
  return [saved(computed(indexed(list, index)), body, 'row'), body];
}

export function openSort(node: Sort, needed: Needed, frame: Frame): Frame {
  const before = reserved(frame);
  const row = openRows(node.input, andReads(needed, ...node.keys.map(({ value }) => value)), frame);
  const keys = storedKeys(node.keys, row);
  const kept = neededOf(node, needed);
  const store = new Store([...kept, ...keys.map(({ column }) => column)], before, isUnbounded(node.input));
  store.add(row);
  const counts: readonly Js[] | undefined = node.first && emitOperands(node.first, frame);
  const first = counts?.reduce((sum, count) => binary(sum, '+', count));
  return store.restore(kept, ...sortedLoop(store, keys, frame, first));
}
