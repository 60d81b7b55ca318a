// The statements that make one version of a table into the next.

import type { ColumnDefinition, Program, Table, TableAlteration } from '../../ir/index.js';
import { sqlName } from '../../ir/stored-names.js';
import { identityName, localName, sqlIdentityName, sqlObjectName, sqlSiblingName, sqlString } from '../names.js';
import { untranslatable } from '../untranslatable.js';
import { createPart } from './constraints.js';
import { counterSql, createIdentity, ownIdentity } from './counters.js';
import { columnDefault, columnSql, columnType, partsOf, type TablePart } from './tables.js';
import { isNullConstant, rowSql } from './values.js';

const altering = (table: Table, action: string): string => `ALTER TABLE ${sqlObjectName(table)} ${action}`;

function formerOf(
  { column }: ColumnDefinition,
  { before, formerNames }: TableAlteration,
): ColumnDefinition | undefined {
  return before.columns.find((old) => old.column.name === formerNames.get(column.name));
}

function alterIdentity(now: ColumnDefinition, old: ColumnDefinition | undefined, change: TableAlteration): string[] {
  const { table } = change.object;
  const { column, identity } = now;
  if (!old?.identity) return identity ? [createIdentity(table, column, identity)] : [];
  const former = sqlIdentityName(change.before.table, old.column);
  if (!identity) return [`DROP SEQUENCE ${former} CASCADE`];
  const name = sqlIdentityName(table, column);
  const options = counterSql(identity, change.restarts.get(column.name));
  return [
    ...(former === name ? [] : [`ALTER SEQUENCE ${former} RENAME TO ${sqlName(identityName(table, column))}`]),
    ...(options === counterSql(old.identity) ? [] : [`ALTER SEQUENCE ${name} ${options}`]),
  ];
}

function alterColumn(now: ColumnDefinition, change: TableAlteration, program: Program): string[] {
  const { table } = change.object;
  const { column } = now;
  const old = formerOf(now, change);
  const value = change.values.get(column.name);
  const initial = columnDefault(now, table, program);
  if (!old && !value && initial === undefined && !isNullConstant(now.default)) untranslatable();
  const oldInitial = old ? columnDefault(old, change.before.table, program) : initial;
  const actions = [
    value && 'DROP DEFAULT',
    value && `TYPE ${columnType(column.type)} USING ${rowSql(value, table, program)}`,
    initial !== (value ? undefined : oldInitial) && (initial === undefined ? 'DROP DEFAULT' : `SET DEFAULT ${initial}`),
    column.nullable !== (old?.column.nullable ?? true) && `${column.nullable ? 'DROP' : 'SET'} NOT NULL`,
  ].filter(Boolean);
  return [
    ...alterIdentity(now, old, change),
    ...(old ? [] : [altering(table, `ADD COLUMN ${columnSql(now, table, program)}`)]),
    ...(old && value ? [`CALL sqlpl.drop_views(${sqlString(sqlObjectName(table))})`] : []),
    ...actions.map((action) => altering(table, `ALTER COLUMN ${sqlName(column.name)} ${action}`)),
    ...(now.identity && !old?.identity ? [ownIdentity(table, column)] : []),
  ];
}

function renamesAndDrops(change: TableAlteration): string[] {
  const { before, object } = change;
  const { table } = object;
  const kept = new Set(object.columns.map((column) => formerOf(column, change)));
  return [
    ...(localName(before.table) === localName(table)
      ? []
      : [altering(before.table, `RENAME TO ${sqlName(localName(table))}`)]),
    ...before.columns.flatMap((old) =>
      kept.has(old) ? [] : altering(table, `DROP COLUMN ${sqlName(old.column.name)} CASCADE`),
    ),
    ...object.columns.flatMap((now) => {
      const { name = now.column.name } = formerOf(now, change)?.column ?? {};
      return name === now.column.name
        ? []
        : altering(table, `RENAME COLUMN ${sqlName(name)} TO ${sqlName(now.column.name)}`);
    }),
  ];
}

/** The same constraint of the sources, whatever has been renamed, or one that says the same. */
const isSamePart = (a: TablePart, b: TablePart): boolean =>
  (a.origin[0] === b.origin[0] && a.origin[1] === b.origin[1]) || (a.name === b.name && a.body === b.body);

const dropPart = ({ kind, name }: TablePart, table: Table): string =>
  kind === 'constraint'
    ? altering(table, `DROP CONSTRAINT IF EXISTS ${sqlName(name)} CASCADE`)
    : `DROP INDEX IF EXISTS ${sqlSiblingName(table, name)} CASCADE`;

const renamePart = ({ kind, name }: TablePart, to: string, table: Table): string =>
  kind === 'constraint'
    ? altering(table, `RENAME CONSTRAINT ${sqlName(name)} TO ${sqlName(to)}`)
    : `ALTER INDEX ${sqlSiblingName(table, name)} RENAME TO ${sqlName(to)}`;

export function alterTable(change: TableAlteration, program: Program): string[] {
  const { before, object } = change;
  // Every session would have to change its own.
  if (object.table.temporary?.declared === false) untranslatable();
  const oldParts = partsOf(before, program);
  const parts = partsOf(object, program);
  return [
    ...oldParts.filter((old) => !parts.some((part) => isSamePart(old, part))).map((old) => dropPart(old, before.table)),
    ...renamesAndDrops(change),
    ...object.columns.flatMap((column) => alterColumn(column, change, program)),
    ...parts.flatMap((part) => {
      const old = oldParts.find((each) => isSamePart(each, part));
      if (!old) return createPart(part, object.table);
      return old.name === part.name ? [] : renamePart(old, part.name, object.table);
    }),
  ];
}
