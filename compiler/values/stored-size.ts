import type { SqlType } from '../ir/index.js';

const SIZES: Partial<Record<SqlType['kind'], number>> = {
  boolean: 1,
  smallint: 2,
  integer: 4,
  bigint: 8,
  real: 4,
  double: 8,
  date: 4,
  time: 3,
};

/** The bytes in which Db2 stores a value that is not a string, or 0 for any other. */
export function storedSize(type: SqlType): number {
  if (type.kind === 'decimal') return type.zoned ? type.precision : Math.floor(type.precision / 2) + 1;
  if (type.kind === 'decfloat') return type.precision === 16 ? 8 : 16;
  return type.kind === 'timestamp' ? 7 + Math.ceil(type.precision / 2) : (SIZES[type.kind] ?? 0);
}
