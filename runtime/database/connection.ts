import { checkQueryArguments, type QueryResult, type QueryRow, queryResult } from '../dynamic/query.js';
import { arrayTypeFor } from '../jdbc/array-types.js';
import { mapperFor } from '../jdbc/call-options.js';
import { CallableStatement } from '../jdbc/callable-statement.js';
import type { TypeDescriptor } from '../jdbc/descriptors.js';
import { SqlArray } from '../jdbc/sql-array.js';
import { TypeMap, type TypeMapSource, typeMapOf } from '../jdbc/type-map.js';
import { QueuedSession, type Session } from '../session/session.js';

/** The session that `connect` makes. Generated code imports only its base class, and so none of `sqlpl/jdbc`. */
export class Connection extends QueuedSession implements Session {
  typeMap = new TypeMap();

  async query<Row = QueryRow>(sql: string, parameters: readonly unknown[] = []): Promise<QueryResult<Row>> {
    const values = checkQueryArguments(sql, parameters);
    const mapped = mapperFor(undefined, this);
    return this.enqueueStatement(sql, async (statement, state) =>
      queryResult(statement, await statement.query(state, values), mapped),
    );
  }

  prepareCall(sql: string): CallableStatement {
    return new CallableStatement(sql, this, (text, use) => this.enqueueStatement(text, use));
  }

  getTypeMap(): TypeMap {
    return this.typeMap;
  }

  setTypeMap(typeMap: TypeMapSource): void {
    this.typeMap = typeMapOf(typeMap);
  }

  createArrayOf<Element>(type: string | TypeDescriptor, elements: ArrayLike<unknown> | SqlArray): SqlArray<Element> {
    return new SqlArray<Element>(arrayTypeFor(type, elements, this.types), elements as unknown[], this);
  }
}
