import { type TypeDescriptor, underlying } from './descriptors.js';
import { typeNameOf } from './type-names.js';

/** The codes of `java.sql.Types`. */
export const Types = {
  BIT: -7,
  TINYINT: -6,
  SMALLINT: 5,
  INTEGER: 4,
  BIGINT: -5,
  FLOAT: 6,
  REAL: 7,
  DOUBLE: 8,
  NUMERIC: 2,
  DECIMAL: 3,
  CHAR: 1,
  VARCHAR: 12,
  LONGVARCHAR: -1,
  DATE: 91,
  TIME: 92,
  TIMESTAMP: 93,
  BINARY: -2,
  VARBINARY: -3,
  LONGVARBINARY: -4,
  NULL: 0,
  OTHER: 1111,
  JAVA_OBJECT: 2000,
  DISTINCT: 2001,
  STRUCT: 2002,
  ARRAY: 2003,
  BLOB: 2004,
  CLOB: 2005,
  REF: 2006,
  DATALINK: 70,
  BOOLEAN: 16,
  ROWID: -8,
  NCHAR: -15,
  NVARCHAR: -9,
  LONGNVARCHAR: -16,
  NCLOB: 2011,
  SQLXML: 2009,
  REF_CURSOR: 2012,
  TIME_WITH_TIMEZONE: 2013,
  TIMESTAMP_WITH_TIMEZONE: 2014,
} as const;

const CODE_NAMES = {
  smallint: 'SMALLINT',
  integer: 'INTEGER',
  bigint: 'BIGINT',
  decimal: 'DECIMAL',
  real: 'REAL',
  double: 'DOUBLE',
  decfloat: 'OTHER',
  date: 'DATE',
  time: 'TIME',
  timestamp: 'TIMESTAMP',
  boolean: 'BOOLEAN',
  array: 'ARRAY',
  associative: 'OTHER',
  row: 'STRUCT',
  structured: 'STRUCT',
  distinct: 'DISTINCT',
  cursor: 'REF_CURSOR',
  string: { fixed: 'CHAR', varying: 'VARCHAR', large: 'CLOB' },
  binary: { fixed: 'BINARY', varying: 'VARBINARY', large: 'BLOB' },
} as const;

export function typeCodeOf(type: TypeDescriptor): number {
  if (type.kind === 'string' || type.kind === 'binary') return Types[CODE_NAMES[type.kind][type.form]];
  return Types[type.kind === 'decimal' && type.zoned ? 'NUMERIC' : CODE_NAMES[type.kind]];
}

export interface ColumnMetadata {
  readonly name: string;
  /** One of `Types`. */
  readonly type: number;
  readonly typeName: string;
  /** The digits of a number, or the length of a string or of a date or time as text. Otherwise 0. */
  readonly precision: number;
  /** The digits after the point, also those of a timestamp. */
  readonly scale: number;
  readonly descriptor: TypeDescriptor;
}

const PRECISIONS: Partial<Record<TypeDescriptor['kind'], number>> = {
  smallint: 5,
  integer: 10,
  bigint: 19,
  real: 24,
  double: 53,
  date: 10,
  time: 8,
  boolean: 1,
};

function sizeOf(type: TypeDescriptor): { precision: number; scale: number } {
  switch (type.kind) {
    case 'decimal':
      return { precision: type.precision, scale: type.scale };
    case 'decfloat':
      return { precision: type.precision, scale: 0 };
    case 'timestamp':
      return { precision: type.precision === 0 ? 19 : 20 + type.precision, scale: type.precision };
    case 'string':
    case 'binary':
      return { precision: type.length, scale: 0 };
    default:
      return { precision: PRECISIONS[type.kind] ?? 0, scale: 0 };
  }
}

export const describeColumn = (name: string, descriptor: TypeDescriptor): ColumnMetadata => ({
  name,
  type: typeCodeOf(descriptor),
  typeName: typeNameOf(descriptor),
  ...sizeOf(underlying(descriptor)),
  descriptor,
});
