// `sqlpl/jdbc`: arrays and custom mapping in the manner of java.sql.
export type { CallableStatement } from './callable-statement.js';
export { type ColumnMetadata, Types } from './columns.js';
export type {
  ArrayDescriptor,
  AssociativeDescriptor,
  Attribute,
  CursorDescriptor,
  DistinctDescriptor,
  RowDescriptor,
  TypeDescriptor,
} from './descriptors.js';
export type { ResultSet } from './result-set.js';
export { RETRIEVE_ALL_DATA } from './slices.js';
export { type ArrayRow, SqlArray } from './sql-array.js';
export type { SqlData, SqlDataClass } from './sql-data.js';
export { SqlInput } from './sql-input.js';
export { SqlOutput } from './sql-output.js';
export { TypeMap, type TypeMapSource } from './type-map.js';
