// The relations that rows come from.

import type { Needed } from '../../ir/columns.js';
import type { Column, FunctionScan, Unnest, Values } from '../../ir/index.js';
import { emitRoutineCall } from '../expressions/calls.js';
import { emitExpression, emitValue } from '../expressions/index.js';
import { emitInOrder } from '../expressions/operands.js';
import { bindColumn, computed, held, saved, type Value } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { arrayOf, binary, call, conditional, constant, indexed, type Js, member, NULL, primary } from '../js.js';
import { countingLoop } from './store.js';

function bindNeeded(column: Column | undefined, js: Js, needed: Needed, row: Frame): void {
  if (column && needed.has(column)) bindColumn(column, computed(js, { nullable: column.nullable }), row);
}

export function openValues({ columns, rows }: Values, needed: Needed, frame: Frame): Frame {
  const [only] = rows;
  if (only && rows.length === 1) {
    columns.forEach((column, position) => {
      const value = only[position];
      if (value) bindColumn(column, emitValue(value, frame), frame);
    });
    return frame;
  }
  // The lists are made column by column, but effects must come row by row.
  const values = emitInOrder(rows.flat(), frame, emitValue).map((value) =>
    value.effects && columns.length > 1 ? saved(value, frame, 'value') : value,
  );
  const lists = columns.map((column, position) => {
    const items = values.filter((_, at) => at % columns.length === position);
    return { column, list: saved(computed(arrayOf(items)), frame, `${column.spelling} list`) };
  });
  const [index, row] = countingLoop(`${rows.length}`, frame);
  for (const { column, list } of lists) bindNeeded(column, indexed(list, index), needed, row);
  return row;
}

const orEmpty = (list: Value, frame: Frame, hint: string): Value =>
  held(list.nullable ? computed(binary(list, '??', arrayOf([]))) : list, frame, hint);

function openEntries({ arrays: [source], position }: Unnest, needed: Needed, frame: Frame): Frame {
  if (!source) throw new Error('UNNEST has no array');
  const array = held(emitValue(source.array, frame), frame);
  const entry = primary(frame.names.fresh('entry'));
  const row = inBlock(
    frame,
    `for (const ${entry.text} of ${array.text}${array.nullable ? '?.entries() ?? []' : '.entries()'})`,
  );
  bindNeeded(position, member(entry, 'key'), needed, row);
  bindNeeded(source.element, member(entry, 'value'), needed, row);
  return row;
}

function resumedLoop(position: string, count: Js, frame: Frame): [index: Js, body: Frame] {
  const body = inBlock(frame, `while (${position} < ${count.text})`);
  return [saved(computed(primary(`${position}++`)), body, 'i'), body];
}

export function openUnnest(node: Unnest, needed: Needed, frame: Frame): Frame {
  if (node.arrays[0]?.array.type.kind === 'associative') return openEntries(node, needed, frame);
  const sources = node.arrays.map(({ array, element }) => {
    const list = orEmpty(emitExpression(array, frame), frame, `${element.spelling} list`);
    return { element, list, length: member(list, 'length') };
  });
  const [only] = sources;
  const isAlone = only && sources.length === 1;
  const count = isAlone
    ? only.length
    : saved(computed(call('Math.max', ...sources.map(({ length }) => length))), frame, 'longest');
  const [turn, row] = frame.scanPosition
    ? resumedLoop(frame.scanPosition, count, frame)
    : countingLoop(count.text, frame, 'i');
  const index = node.isReversed
    ? saved(computed(binary(binary(count, '-', constant(1)), '-', turn)), row, 'back')
    : turn;
  for (const { element, list, length } of sources) {
    const item = indexed(list, index);
    bindNeeded(element, isAlone ? item : conditional(binary(index, '<', length), item, NULL), needed, row);
  }
  bindNeeded(node.position, binary(index, '+', constant(1)), needed, row);
  return row;
}

export function openFunctionScan({ routine, operands, columns }: FunctionScan, needed: Needed, frame: Frame): Frame {
  const rows = emitRoutineCall(routine, operands, frame);
  const values = primary(frame.names.fresh('row'));
  const row = inBlock(frame, `for (const ${values.text} of ${rows.text})`);
  for (const [position, column] of columns.entries())
    bindNeeded(column, indexed(values, constant(position)), needed, row);
  return row;
}
