import { type BinaryType, qualifiedName, type SqlType, type StringType } from './types.js';

const CHARACTER = { fixed: 'CHAR', varying: 'VARCHAR', large: 'CLOB' };
const GRAPHIC = { fixed: 'GRAPHIC', varying: 'VARGRAPHIC', large: 'DBCLOB' };
const BINARY = { fixed: 'BINARY', varying: 'VARBINARY', large: 'BLOB' };

function describeString(type: StringType | BinaryType): string {
  if (type.kind === 'string') return `${(type.graphic ? GRAPHIC : CHARACTER)[type.form]}(${type.length})`;
  return type.forBitData
    ? `${CHARACTER[type.form]}(${type.length}) FOR BIT DATA`
    : `${BINARY[type.form]}(${type.length})`;
}

/** A type as it is written in SQL, for messages and documentation. */
export function describeType(type: SqlType): string {
  switch (type.kind) {
    case 'decimal':
      return `DECIMAL(${type.precision},${type.scale})`;
    case 'decfloat':
    case 'timestamp':
      return `${type.kind.toUpperCase()}(${type.precision})`;
    case 'string':
    case 'binary':
      return describeString(type);
    case 'array':
    case 'associative':
    case 'distinct':
    case 'row':
    case 'cursor':
      return type.name ? qualifiedName(type.name) : type.kind.toUpperCase();
    case 'locator':
      return 'RESULT_SET_LOCATOR';
    case 'untyped':
      return 'NULL';
    default:
      return type.kind.toUpperCase();
  }
}
