// Values that PostgreSQL's own operators compare as a `Comparer` would. Indexes are built on these very expressions.

import { padOf } from '../../runtime/strings/boundary.js';
import type { BinaryType, Comparer, RuntimeName, SqlType } from '../ir/index.js';
import { sqlBytes } from './names.js';
import { BYTEWISE, scalarOf } from './types.js';
import { untranslatable } from './untranslatable.js';

/** The support function that gives the key of each order of strings. */
export const SORT_KEYS = {
  compareCodePoints: 'code_point_key',
  compareEbcdic: 'ebcdic_key',
  compareDictionary: 'dictionary_key',
  compareCaseless: 'caseless_key',
} as const;

const padByte = (type: BinaryType): string => sqlBytes(padOf(type));

export const paddedBytes = (value: string, type: BinaryType): string =>
  `sqlpl.pad_bytes(${value}, ${type.length}, ${padByte(type)})`;

/** Values of one fixed type have the same padding, so only those of varying length need a key. */
const isVaryingBitData = (type: SqlType): type is BinaryType =>
  type.kind === 'binary' && type.forBitData && type.form !== 'fixed';

/** What ORDER BY and `<` look at. */
export function orderKey(value: string, type: SqlType, { order }: Comparer): string {
  const scalar = scalarOf(type);
  if (isVaryingBitData(scalar)) return paddedBytes(value, scalar);
  if (scalar.kind !== 'string') return value;
  const keys: Partial<Record<RuntimeName, string>> = SORT_KEYS;
  return `(sqlpl.${(order && keys[order]) ?? untranslatable()}(${value}) ${BYTEWISE})`;
}

/** What `=` and a unique index look at. */
export function equalityKey(value: string, type: SqlType, comparer: Comparer): string {
  const scalar = scalarOf(type);
  if (isVaryingBitData(scalar)) return `rtrim(${value}, ${padByte(scalar)})`;
  return comparer.order === 'compareCaseless' ? orderKey(value, type, comparer) : value;
}

/** Whether GROUP BY, DISTINCT and UNION tell values apart as Db2 does. */
export const hasNativeEquality = (type: SqlType, comparer: Comparer): boolean => equalityKey('', type, comparer) === '';
