// DISTINCT and the set operations.

import { readColumn } from '../../ir/build.js';
import { andReads, type Needed } from '../../ir/columns.js';
import type { Column, Distinct, Key, Query, SetOperation } from '../../ir/index.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { arrayOf, call } from '../js.js';
import { isUnbounded } from './extent.js';
import { openQuery, openRows } from './index.js';
import { declareTable, emitKey } from './keys.js';
import { Store, valuesOf } from './store.js';

/** Passes on the first row of each key. */
function firstOfEach(keys: readonly Key[], open: () => Frame, frame: Frame): Frame {
  const seen = declareTable('KeyTable', 'seen', frame);
  const row = open();
  return inBlock(row, `if (${seen}.isNew(${emitKey(seen, keys, row).text}))`);
}

export function openDistinct({ input, keys }: Distinct, needed: Needed, frame: Frame): Frame {
  return firstOfEach(keys, () => openRows(input, andReads(needed, ...keys.map(({ value }) => value)), frame), frame);
}

const keysOf = (columns: readonly Column[], { comparers }: SetOperation): Key[] =>
  columns.map((column, position) => ({ value: readColumn(column), comparer: comparers[position] ?? {} }));

/** Runs a query, and adds its rows to a store that has as many columns. */
export function storeRows(query: Query, store: Store, frame: Frame): void {
  const row = openQuery(query, frame);
  store.add(row, valuesOf(query.columns, row));
}

function openUnion(node: SetOperation, needed: Needed, frame: Frame): Frame {
  const store = new Store(node.columns, frame, {
    isUnbounded: node.operands.some(({ relation }) => isUnbounded(relation)),
  });
  for (const operand of node.operands) storeRows(operand, store, frame);
  if (!node.all) return firstOfEach(keysOf(node.columns, node), () => store.scan(frame), frame);
  return store.scan(
    frame,
    node.columns.filter((column) => needed.has(column)),
  );
}

/** Counts the rows of the right operand by key. Each row of the left one then uses up one of its kind. */
function openDifference(node: SetOperation, frame: Frame): Frame {
  const [left, right] = node.operands;
  if (!left || !right) throw new Error(`${node.operator} lacks an operand`);
  const kinds = declareTable('KeyTable', 'kinds', frame);
  const counts = saved(computed(arrayOf([])), frame, 'counts').text;
  const openCounted = (query: Query): [count: string, row: Frame] => {
    const row = openQuery(query, frame);
    const kind = saved(
      computed(call(`${kinds}.add`, emitKey(kinds, keysOf(query.columns, node), row))),
      row,
      'kind',
    ).text;
    row.code.line(`if (${kind} === ${counts}.length) ${counts}.push(0);`);
    return [`${counts}[${kind}]`, row];
  };
  const [tally, rightRow] = openCounted(right);
  rightRow.code.line(node.all ? `${tally}++;` : `${tally} = 1;`);

  const [count, row] = openCounted(left);
  const survives = node.all ? `${count}-- <= 0` : `${count}++ === 0`;
  const test = node.operator === 'intersect' ? `${count}-- > 0` : survives;
  valuesOf(left.columns, row).forEach((value, position) => {
    const column = node.columns[position];
    if (column) bindColumn(column, value, row);
  });
  return inBlock(row, `if (${test})`);
}

export const openSetOperation = (node: SetOperation, needed: Needed, frame: Frame): Frame =>
  node.operator === 'union' ? openUnion(node, needed, frame) : openDifference(node, frame);
