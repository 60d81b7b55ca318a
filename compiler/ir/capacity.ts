import { MAX_ELEMENTS } from '../../runtime/arrays/limits.js';
import { type ArrayType, type SqlType, sourceOf } from './types.js';

const ARRAY_BYTES = 2 ** 32;
// Db2 for i holds a large object in an array in at most 1 MB.
const LARGEST_ELEMENT = 2 ** 20;

/** No other type is large enough for Db2's limit to come before the runtime's. */
function storageSize(type: SqlType): number {
  const source = sourceOf(type);
  if (source.kind === 'binary') return source.length;
  return source.kind === 'string' ? source.length * (source.graphic ? 2 : 1) : 1;
}

/** The most elements that an array can really hold: its maximum, Db2's 4 GB or the runtime's limit. */
export const capacityOf = (type: ArrayType): number =>
  Math.min(
    type.maxCardinality,
    MAX_ELEMENTS,
    Math.floor(ARRAY_BYTES / Math.min(storageSize(type.element), LARGEST_ELEMENT)),
  );
