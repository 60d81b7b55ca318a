import type { CallableStatement } from './callable-statement.js';
import type { ArrayDescriptor, TypeDescriptor } from './descriptors.js';
import type { Elements, SqlArray } from './sql-array.js';
import type { TypeMap, TypeMapSource } from './type-map.js';

/** What a session shares with `java.sql.Connection`. */
export interface JdbcConnection<Classes = unknown> {
  /** Maps the results of the session's calls, unless a call is given a map of its own. */
  readonly typeMap: TypeMap<Classes>;
  /** A CALL, or any other statement, of the program that was last installed. */
  prepareCall(sql: string): CallableStatement;
  getTypeMap(): TypeMap<Classes>;
  setTypeMap(typeMap: TypeMapSource): void;
  /** An array of the type, or of elements of the type. A name is that of a built-in type, or of one that is installed. */
  createArrayOf<Element, Input>(
    type: ArrayDescriptor<Element, Input>,
    elements: Elements<NoInfer<Input>>,
  ): SqlArray<Element, Input>;
  createArrayOf<Element = unknown>(
    elementType: string | TypeDescriptor,
    elements: ArrayLike<unknown>,
  ): SqlArray<Element>;
}
