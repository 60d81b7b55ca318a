// Sequences, and those behind identity columns. PostgreSQL's own identity columns cannot be decimals.

import type { Counter, Table, TableColumn } from '../../ir/index.js';
import { greatest, least } from '../../ir/range.js';
import { sqlName } from '../../ir/stored-names.js';
import { sqlIdentityName, sqlObjectName, sqlString } from '../names.js';
import { untranslatable } from '../untranslatable.js';

const HIGHEST = 2n ** 63n - 1n;
const LOWEST = -HIGHEST - 1n;

/** Db2 may start outside the range, and PostgreSQL not. Without CYCLE the near end of the range has no meaning. */
export function counterSql({ start, increment, min, max, cycle }: Counter, restart?: bigint): string {
  const starts = [start, restart ?? start];
  const low = !cycle && increment > 0n ? LOWEST : greatest(LOWEST, min);
  const high = !cycle && increment < 0n ? HIGHEST : least(HIGHEST, max);
  if (increment === 0n || low >= high || starts.some((value) => value < low || value > high)) untranslatable();
  const range = `MINVALUE ${low} MAXVALUE ${high} ${cycle ? 'CYCLE' : 'NO CYCLE'}`;
  return `START ${start} INCREMENT ${increment} ${range}${restart === undefined ? '' : ` RESTART ${restart}`}`;
}

export const createIdentity = (table: Table, column: TableColumn, counter: Counter): string =>
  `CREATE SEQUENCE ${sqlIdentityName(table, column)} ${counterSql(counter)}`;

export const ownIdentity = (table: Table, column: TableColumn): string =>
  `ALTER SEQUENCE ${sqlIdentityName(table, column)} OWNED BY ${sqlObjectName(table)}.${sqlName(column.name)}`;

export const nextIdentity = (table: Table, column: TableColumn): string =>
  `nextval(${sqlString(sqlIdentityName(table, column))})`;
