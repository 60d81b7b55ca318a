// The rows that an implementation returns, as an open cursor.
import { Decimal } from 'decimal.js';
import { fieldsOf } from '../boundary/arguments.js';
import { wrongArgument } from '../boundary/faults.js';
import { Cursor } from '../cursors/cursor.js';
import { type RowDescriptor, scalarOf, UNBOUNDED } from '../jdbc/descriptors.js';
import { acceptElements, publishValue } from '../jdbc/held-values.js';
import type { ScalarType } from '../types.js';

export const listOf = (value: unknown, expected: string): unknown[] =>
  typeof value === 'object' && Symbol.iterator in Object(value)
    ? Array.from(Object(value))
    : wrongArgument(value, expected);

/** Any iterable of objects. Unlike an element of an array, a row of a table cannot be null. */
export function acceptRows(value: unknown, row: RowDescriptor): unknown[][] {
  const rows = listOf(value, 'a list of rows').map(fieldsOf);
  return acceptElements(rows, { kind: 'array', name: 'TABLE', element: row, maxCardinality: UNBOUNDED }) as unknown[][];
}

function typeOfColumn(values: readonly unknown[]): ScalarType {
  const present = values.filter((value) => value !== null);
  const [first] = present;
  if (typeof first === 'number')
    return { kind: present.every((value) => value === (Number(value) | 0)) ? 'integer' : 'double' };
  if (typeof first === 'bigint') return { kind: 'bigint' };
  if (typeof first === 'boolean') return { kind: 'boolean' };
  if (Decimal.isDecimal(first)) return { kind: 'decfloat', precision: 34 };
  if (first instanceof Uint8Array) return { kind: 'binary', form: 'varying', length: UNBOUNDED, forBitData: false };
  return { kind: 'string', form: 'varying', length: UNBOUNDED, units: 'codeunits16', graphic: false };
}

/** A result set declares no columns. They are the properties of its first row, and have the types of their values. */
function rowTypeOf(rows: readonly unknown[]): RowDescriptor {
  const records = rows.map(fieldsOf);
  const keys = Object.keys(records[0] ?? {});
  const attributes = keys.map((key) => ({ name: key, key, type: typeOfColumn(records.map((record) => record[key])) }));
  return { kind: 'row', attributes };
}

export function cursorOver(value: unknown, declared?: RowDescriptor): Cursor {
  const rows = listOf(value, 'a list of rows');
  const row = declared ?? rowTypeOf(rows);
  const cursor = new Cursor('result');
  const types = row.attributes.map(({ type }) => scalarOf(type));
  const values = cursor.open({ types, row, publish: (held) => Object(publishValue(held, row)) });
  for (const held of acceptRows(rows, row)) values.push(...held);
  return cursor;
}
