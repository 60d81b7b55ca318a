import type { AssociativeArray } from '../arrays/associative.js';
import type { ArrayRecord } from './records.js';

const VALUES_SHOWN = 10;

/** What the compiler knows of one use of an array. */
export interface ArraySite extends Pick<ArrayRecord, 'name' | 'maxCardinality'> {
  /** Absent if elements are held in their public form. */
  readonly publish?: (element: unknown) => unknown;
}

export type ArrayUse = readonly [array: readonly unknown[] | AssociativeArray | null, index: unknown];

function firstElements([array]: ArrayUse): unknown[] {
  if (array === null) return [];
  if (!('get' in array)) return array.slice(0, VALUES_SHOWN);
  return array
    .entries()
    .slice(0, VALUES_SHOWN)
    .map(({ value }) => value);
}

export function describeArray({ name, maxCardinality, publish }: ArraySite, use: ArrayUse = [null, null]): ArrayRecord {
  const [array, index] = use;
  const elements = firstElements(use);
  const values = publish ? elements.map(publish) : elements;
  return { name, maxCardinality, cardinality: array?.length ?? null, index, values };
}
