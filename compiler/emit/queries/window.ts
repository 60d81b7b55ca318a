import { andReads, type Needed, neededOf } from '../../ir/columns.js';
import type { Expression, FrameBound, Navigation, Window } from '../../ir/index.js';
import { emitOperands } from '../expressions/operands.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { call, constant, type Js, NULL, primary } from '../js.js';
import { extentOf } from './extent.js';
import { expressionsOf } from './folds.js';
import { emitFrameFolds } from './frames.js';
import { openRows } from './index.js';
import { declareOrder, type StoredKey, storedKeys } from './keys.js';
import { emitSortedRows } from './sort.js';
import { asColumn, Store } from './store.js';

const rangeExpressions = (bound: FrameBound): Expression[] =>
  bound.kind === 'range' ? [bound.key.value, bound.limit] : [];

const rangeKey = (bound: FrameBound, row: Frame): StoredKey | undefined =>
  bound.kind === 'range'
    ? { ...bound.key, column: asColumn(bound.key.value, row), against: asColumn(bound.limit, row, 'limit') }
    : undefined;

function emitNavigation(
  { column, runtime, operands, constants }: Navigation,
  leading: readonly Js[],
  row: Frame,
): void {
  const js = row.module.call(
    runtime,
    ...leading,
    ...emitOperands(operands, row),
    ...constants.map((value) => constant(value)),
  );
  bindColumn(column, computed(js, { nullable: column.nullable, effects: true }), row);
}

export function openWindow(node: Window, needed: Needed, frame: Frame): Frame {
  const { input, partitionBy, orderBy, start, end, folds, navigations } = node;
  const current = andReads(needed, ...navigations.flatMap(({ operands }) => operands));
  const later = andReads(current, ...folds.flatMap(expressionsOf));
  const keyValues = [...partitionBy, ...orderBy].map(({ value }) => value);
  const before = reserved(frame);
  const first = openRows(
    input,
    andReads(
      later,
      ...keyValues,
      ...[start, end].flatMap(rangeExpressions),
      ...navigations.map(({ values }) => values),
    ),
    frame,
  );

  const partition = storedKeys(
    partitionBy.map((key) => ({ ...key, descending: false, nullsFirst: false })),
    first,
  );
  const order = storedKeys(orderBy, first);
  const [startKey, endKey] = [rangeKey(start, first), rangeKey(end, first)];
  const lists = navigations.map(({ values }) => values && asColumn(values, first, 'value'));
  const keyColumns = [...partition, ...order, startKey, endKey].flatMap((key) => [key?.column, key?.against]);
  const computedColumns = [...keyColumns, ...lists].filter((column) => column !== undefined);
  const store = new Store([...neededOf(input, later), ...computedColumns], before, extentOf(input, frame));
  store.add(first);

  const [byPartition = NULL, byOrder = NULL] = [partition, order].map((keys) =>
    keys.length > 0 ? declareOrder(keys, store, frame) : undefined,
  );
  const boundOf = (bound: FrameBound, key: StoredKey | undefined, unbounded: number): Js => {
    if (key) return declareOrder([key], store, frame);
    if (bound.kind === 'rows') return constant(bound.offset);
    return bound.kind === 'peers' && order.length > 0 ? byOrder : constant(unbounded);
  };
  const rows = saved(
    computed(emitSortedRows(store, node.isSorted ? [] : [...partition, ...order], frame)),
    frame,
    'order',
  );
  const bounds = [boundOf(start, startKey, -Infinity), boundOf(end, endKey, Infinity)];
  const window = saved(
    computed(call(`new ${frame.module.runtime('WindowRows')}`, rows, byPartition, byOrder, ...bounds)),
    frame,
    'window',
  );

  const beforeLoop = reserved(frame);
  const row = store.restore(
    neededOf(input, current),
    primary(`${window.text}.row`),
    inBlock(frame, `while (${window.text}.advance())`),
  );
  if (folds.length > 0) emitFrameFolds(node, window.text, store, beforeLoop, row);
  navigations.forEach((navigation, position) => {
    const list = lists[position];
    emitNavigation(navigation, list ? [window, store.listOf(list)] : [window], row);
  });
  return row;
}
