import { stringTypeName } from '../../runtime/jdbc/type-names.js';
import { qualifiedName, type SqlType } from './types.js';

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
      return `${stringTypeName(type)}(${type.length})${type.kind === 'binary' && type.forBitData ? ' FOR BIT DATA' : ''}`;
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
