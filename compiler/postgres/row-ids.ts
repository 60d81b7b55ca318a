import type { Table } from '../ir/index.js';
import { sqlObjectName, sqlString } from './names.js';

/** A row gets a new `ctid` each time that it is updated. This follows one that was read earlier to where the row is now. */
export const latestRowId = (table: Table, rowId: string): string =>
  `currtid2(${sqlString(sqlObjectName(table))}, ${rowId})`;

/** The subquery lets PostgreSQL go straight to the row. */
export const isRow = (table: Table, alias: string, rowId: string): string =>
  `${alias}.ctid = (SELECT ${latestRowId(table, rowId)})`;
