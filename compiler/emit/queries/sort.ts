import { andReads, type Needed, neededOf } from '../../ir/columns.js';
import type { Expression, Sort } from '../../ir/index.js';
import { emitOperands } from '../expressions/operands.js';
import { computed, saved } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { binary, call, constant, indexed, type Js, NULL, primary } from '../js.js';
import { extentOf } from './extent.js';
import { openRows } from './index.js';
import { declareOrder, isPlainNumber, type StoredKey, storedKeys } from './keys.js';
import { countingLoop, declare, Store, valuesOf } from './store.js';

/** A list of the store's row numbers, in order. */
export function emitSortedRows(store: Store, keys: readonly StoredKey[], frame: Frame): Js {
  const { module } = frame;
  // Sorting by each key in turn pays only if the later keys, which just break ties, are cheap.
  if (!keys.slice(1).every(({ value }) => isPlainNumber(value))) {
    return module.call('sortedRows', primary(store.count), declareOrder(keys, store, frame));
  }
  const sorted = keys.reduceRight<Js | undefined>((rows, { column, comparer, descending, nullsFirst }) => {
    const order = primary(module.runtime(comparer.order ?? 'compareValues'));
    const options = [constant(descending ? 'desc' : 'asc'), constant(nullsFirst ? 'first' : 'last')];
    const earlier = rows ? [saved(computed(rows), frame, 'order')] : [];
    return module.call('sortedByKey', store.listOf(column), order, ...options, ...earlier);
  }, undefined);
  return sorted ?? module.call('allRows', primary(store.count));
}

/** Opens a loop over a list of row numbers. Returns the row's number, and the body. */
export function rowLoop(rows: Js, frame: Frame): [row: Js, body: Frame] {
  const list = saved(computed(rows), frame, 'order');
  const [index, body] = countingLoop(`${list.text}.length`, frame);
  return [saved(computed(indexed(list, index)), body, 'row'), body];
}

/** Opens a test that turns most rows away by their first key alone. `note` must follow each change of the best rows. */
function withinCutoff(
  key: StoredKey,
  store: Store,
  best: string,
  before: Frame,
  row: Frame,
): [body: Frame, note: string] {
  const cutoff = declare('cutoff', key.descending ? '-Infinity' : 'Infinity', before);
  const [value = NULL] = valuesOf([key.column], row);
  const isNear = `${value.text} === null || ${value.text} ${key.descending ? '>=' : '<='} ${cutoff}`;
  const last = indexed(store.listOf(key.column), primary(`${best}.last`));
  return [inBlock(row, `if (${isNear})`), `if (${best}.last >= 0) ${cutoff} = ${last.text} ?? ${cutoff};`];
}

/** A row is stored on trial, and stays only if it beats the last of the best so far. */
function keepBest(
  store: Store,
  keys: readonly StoredKey[],
  counts: readonly Expression[],
  before: Frame,
  row: Frame,
): Js {
  const order = declareOrder(keys, store, before);
  const values: readonly Js[] = emitOperands(counts, before);
  const wanted = values.reduce((sum, count) => binary(sum, '+', count));
  const best = saved(computed(call(`new ${before.module.runtime('BestRows')}`, wanted, order)), before, 'best').text;
  const [first] = keys;
  const [near, note] = first && isPlainNumber(first.value) ? withinCutoff(first, store, best, before, row) : [row];
  store.write(near);
  const better = inBlock(near, `if (${best}.last < 0 || ${order.text}(${store.count}, ${best}.last) < 0)`);
  better.code.line(`${best}.add(${store.count});`);
  if (note) better.code.line(note);
  store.keep(better);
  return call(`${best}.sorted`);
}

export function openSort(node: Sort, needed: Needed, frame: Frame): Frame {
  const before = reserved(frame);
  const row = openRows(node.input, andReads(needed, ...node.keys.map(({ value }) => value)), frame);
  const keys = storedKeys(node.keys, row);
  const kept = neededOf(node, needed);
  const store = new Store([...kept, ...keys.map(({ column }) => column)], before, extentOf(node, frame));
  if (!node.first) store.add(row);
  const rows = node.first ? keepBest(store, keys, node.first, before, row) : emitSortedRows(store, keys, frame);
  return store.restore(kept, ...rowLoop(rows, frame));
}
