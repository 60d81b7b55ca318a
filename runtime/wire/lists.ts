// An array travels as one parameter for each column that it gives.
import type { AssociativeArray } from '../arrays/associative.js';
import type { ScalarType } from '../types.js';
import { type HeldScalar, toWire } from './encode.js';

function item(held: HeldScalar | null, type: ScalarType): string {
  if (held === null) return 'NULL';
  const text = toWire(held, type);
  return typeof held === 'string' ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}

/** The text of a PostgreSQL array. */
export const listToWire = (values: readonly (HeldScalar | null)[], type: ScalarType): string =>
  `{${values.map((held) => item(held, type)).join(',')}}`;

export const fieldOfEach = (rows: readonly (readonly unknown[] | null)[], position: number): unknown[] =>
  rows.map((row) => row?.[position] ?? null);

export const partOfEachEntry = (array: AssociativeArray, part: 'key' | 'value'): unknown[] =>
  array.entries().map((entry) => entry[part]);
