import type { BinaryType, StringType } from '../types.js';
import type { TypeDescriptor } from './descriptors.js';

const CHARACTER = { fixed: 'CHAR', varying: 'VARCHAR', large: 'CLOB' };
const GRAPHIC = { fixed: 'GRAPHIC', varying: 'VARGRAPHIC', large: 'DBCLOB' };
const BINARY = { fixed: 'BINARY', varying: 'VARBINARY', large: 'BLOB' };

/** Without the length, and without FOR BIT DATA. */
export function stringTypeName(type: StringType | BinaryType): string {
  if (type.kind === 'string') return (type.graphic ? GRAPHIC : CHARACTER)[type.form];
  return (type.forBitData ? CHARACTER : BINARY)[type.form];
}

/** Db2's name for a built-in type, and the qualified name of any other. */
export function typeNameOf(type: TypeDescriptor): string {
  if ('name' in type && type.name) return type.name;
  if (type.kind === 'binary' && type.forBitData) return `${stringTypeName(type)} FOR BIT DATA`;
  if (type.kind === 'string' || type.kind === 'binary') return stringTypeName(type);
  return type.kind === 'decimal' && type.zoned ? 'NUMERIC' : type.kind.toUpperCase();
}
