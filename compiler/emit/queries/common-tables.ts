import type { Needed } from '../../ir/columns.js';
import type { Column, CommonScan, With } from '../../ir/index.js';
import type { Frame } from '../frame.js';
import type { Js } from '../js.js';
import { extentOf } from './extent.js';
import { openRows, scopeOf } from './index.js';
import { storeRows } from './sets.js';
import { countingLoop, Store } from './store.js';

/** Binds the columns of a scan to those of the store, by position. */
export function readRow(store: Store, columns: readonly Column[], needed: Needed, index: Js, row: Frame): Frame {
  columns.forEach((column, position) => {
    if (needed.has(column)) store.bind(column, index, row, store.columns[position]);
  });
  return row;
}

export function openWith({ table, definition, input }: With, needed: Needed, frame: Frame): Frame {
  const store = new Store(definition.columns, frame, extentOf(definition.relation, frame));
  storeRows(definition, store, frame);
  scopeOf(frame).tables.set(table, (columns, wanted, at) =>
    readRow(store, columns, wanted, ...countingLoop(store.count, at)),
  );
  return openRows(input, needed, frame);
}

export function openCommonScan({ table, columns }: CommonScan, needed: Needed, frame: Frame): Frame {
  const open = scopeOf(frame).tables.get(table);
  if (!open) throw new Error(`the common table ${table.name} is read outside its definition`);
  return open(columns, needed, frame);
}
