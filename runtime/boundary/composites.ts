// Rows and associative arrays at the boundary. Ordinary arrays get a loop of their own in generated code, for speed.
import { AssociativeArray, checkKey, type Key } from '../arrays/associative.js';
import { entriesOf, within } from './arguments.js';
import { showValue } from './faults.js';

type Convert<Result = unknown> = (value: unknown) => Result;

const nullOr = <Result>(value: unknown, convert: Convert<Result>): Result | null =>
  value === null ? null : convert(value);

/** A class may have written NULL for the value of a distinct type. */
export const acceptDistinct = nullOr;

/** Checks and converts one field of a row. */
export function acceptField<Type>(
  key: string,
  value: unknown,
  accept: (value: unknown, type?: Type) => unknown,
  type?: Type,
): unknown {
  try {
    return value === null ? null : accept(value, type);
  } catch (error) {
    throw within(error, `.${key}`);
  }
}

export function acceptEntries(value: unknown, acceptKey: Convert<Key>, acceptElement: Convert): AssociativeArray {
  const array = new AssociativeArray();
  for (const [key, element] of entriesOf(value)) {
    try {
      array.set(checkKey(nullOr(key, acceptKey)), nullOr(element, acceptElement));
    } catch (error) {
      throw within(error, `[${showValue(key)}]`);
    }
  }
  return array;
}

export const publishEntries = (array: AssociativeArray, publishElement: Convert): Map<Key, unknown> =>
  new Map(array.entries().map(({ key, value }) => [key, nullOr(value, publishElement)]));
