// Db2's types in PostgreSQL. These are part of the stored format.
import { NATIVE_PRECISION } from '../../runtime/wire/encode.js';
import type { ScalarType, SqlType } from '../ir/index.js';
import { isScalar, sourceOf, WIRE_TEXT } from '../ir/types.js';
import { untranslatable } from './untranslatable.js';

/** A `bpchar` with no length keeps trailing blanks, and ignores them when it tests for equality. */
const BASE_TYPES: Record<ScalarType['kind'], string> = {
  smallint: 'smallint',
  integer: 'integer',
  bigint: 'bigint',
  decimal: 'numeric',
  decfloat: 'numeric',
  real: 'real',
  double: 'float8',
  string: 'bpchar',
  binary: 'bytea',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  boolean: 'boolean',
};

export const BYTEWISE = 'COLLATE "C"';

/** No routine can use an XML value, but statements carry it as text with the rest of its row. */
const carriedAs = (type: SqlType): SqlType => (type.kind === 'xml' ? WIRE_TEXT : sourceOf(type));

export const isStorable = (type: SqlType): boolean => isScalar(carriedAs(type));

export function scalarOf(type: SqlType): ScalarType {
  const source = carriedAs(type);
  return isScalar(source) ? source : untranslatable();
}

/** A timestamp that is finer than PostgreSQL's is held as text there too. */
export const isFineTimestamp = (type: SqlType): boolean =>
  type.kind === 'timestamp' && type.precision > NATIVE_PRECISION;

/** The type of an expression, for a cast. It has no length, precision or collation. */
export function baseType(type: SqlType): string {
  const scalar = scalarOf(type);
  return isFineTimestamp(scalar) ? 'text' : BASE_TYPES[scalar.kind];
}

export const isCollatable = (type: SqlType): boolean => ['bpchar', 'text'].includes(baseType(type));

/** The type of a column, which must be storable. The length of a string is checked before it is stored. */
export function sqlType(type: SqlType): string {
  const scalar = scalarOf(type);
  if (isCollatable(scalar)) return `${baseType(scalar)} ${BYTEWISE}`;
  if (scalar.kind === 'decimal') return `numeric(${scalar.precision},${scalar.scale})`;
  if (scalar.kind === 'timestamp') return `timestamp(${scalar.precision})`;
  return scalar.kind === 'time' ? 'time(0)' : baseType(scalar);
}
