// The statements that change a list of rows, which is bound as one array for each column.

import type { Cascade, ChangeEvent, Table, TableColumn } from '../ir/index.js';
import { sqlName, storedName } from '../ir/stored-names.js';
import { sqlObjectName, sqlString } from './names.js';
import { latestRowId } from './row-ids.js';
import { baseType } from './types.js';

const sequenceOf = (table: Table, { name }: TableColumn): string =>
  `pg_get_serial_sequence(${sqlString(sqlObjectName(table))}, ${sqlString(storedName(name))})`;

const drawnIdentity = (table: Table, column: TableColumn): string =>
  `nextval((SELECT ${sequenceOf(table, column)}::regclass))`;

/** ALTER SEQUENCE, unlike `setval`, is undone with the transaction. */
export const restartSql = (table: Table, column: TableColumn, start: bigint): string =>
  `DO ${sqlString(`BEGIN EXECUTE 'ALTER SEQUENCE ' || ${sequenceOf(table, column)} || ' RESTART WITH ${start}'; END`)}`;

export const drawSql = (table: Table, column: TableColumn): string =>
  `SELECT ${drawnIdentity(table, column)} FROM generate_series(1, $1::integer)`;

const lists = (columns: readonly TableColumn[], first: number): string[] =>
  columns.map(({ type }, position) => `$${first + position}::${baseType(type)}[]`);

const aliases = (columns: readonly TableColumn[]): string[] => columns.map((_, position) => `c${position + 1}`);

function insertSql(table: Table, columns: readonly TableColumn[], drawn: TableColumn | undefined): string {
  const names = aliases(columns);
  const values = columns.map((column, position) =>
    column === drawn ? `coalesce(${names[position]}, ${drawnIdentity(table, column)})` : names[position],
  );
  const target = `${sqlObjectName(table)} (${columns.map(({ name }) => sqlName(name)).join(', ')})`;
  const rows = `SELECT ${values.join(', ')} FROM unnest(${lists(columns, 1).join(', ')}) u (${names.join(', ')})`;
  return `INSERT INTO ${target} ${rows}${drawn ? ` RETURNING ${sqlName(drawn.name)}` : ''}`;
}

const hasListedId = (table: Table, alias: string): string =>
  `${alias}.ctid IN (SELECT ${latestRowId(table, 'id')} FROM unnest($1::tid[]) id)`;

function updateSql(table: Table, columns: readonly TableColumn[]): string {
  const names = aliases(columns);
  const assignments = columns.map(({ name }, position) => `${sqlName(name)} = u.${names[position]}`);
  const source = `unnest($1::tid[], ${lists(columns, 2).join(', ')}) u (id, ${names.join(', ')})`;
  const rows = `SELECT ${latestRowId(table, 'id')} AS id, ${names.join(', ')} FROM ${source}`;
  return `UPDATE ${sqlObjectName(table)} t SET ${assignments.join(', ')} FROM (${rows}) u WHERE t.ctid = u.id`;
}

export function writeSql(
  event: ChangeEvent,
  table: Table,
  columns: readonly TableColumn[],
  drawn?: TableColumn,
): string {
  if (event === 'insert') return insertSql(table, columns, drawn);
  return event === 'update'
    ? updateSql(table, columns)
    : `DELETE FROM ${sqlObjectName(table)} t WHERE ${hasListedId(table, 't')}`;
}

export function childrenSql(parent: Table, { keys, child: { table } }: Cascade): string {
  const columns = table.columns.map(({ name }) => `c.${sqlName(name)}`).join(', ');
  const match = keys.map(([own, other]) => `c.${sqlName(own.name)} = p.${sqlName(other.name)}`).join(' AND ');
  const tables = `${sqlObjectName(parent)} p JOIN ${sqlObjectName(table)} c ON ${match}`;
  return `SELECT c.ctid::text, ${columns} FROM ${tables} WHERE ${hasListedId(parent, 'p')} FOR UPDATE OF c`;
}

export const truncateSql = (table: Table): string => `DELETE FROM ${sqlObjectName(table)}`;
