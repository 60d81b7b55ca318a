// The relations that rows come from.

import { apply, newColumn } from '../ir/build.js';
import type { Needed } from '../ir/columns.js';
import type { Column, CommonScan, Expression, SqlType, TableScan, Unnest, Values } from '../ir/index.js';
import { sqlName } from '../ir/stored-names.js';
import { writeExpression } from './expressions.js';
import { sqlObjectName } from './names.js';
import { bound, isKnownBefore } from './parameters.js';
import { isRow } from './row-ids.js';
import type { Scope } from './scope.js';
import { bindAll, derivedTable, newAlias, type Select, selectFrom } from './select.js';
import { changed, fromText, list, sql, type Term, term } from './term.js';
import { baseType, isStorable } from './types.js';
import { untranslatable } from './untranslatable.js';
import { encodedList } from './wire.js';

export function writeScan({ table, columns, rowId, locks, at }: TableScan, needed: Needed, scope: Scope): Select {
  const alias = newAlias(scope);
  for (const [position, column] of columns.entries()) {
    const stored = table.columns[position];
    if (!stored || !needed.has(column)) continue;
    scope.columns.set(column, isStorable(column.type) ? alias.column(sqlName(stored.name)) : untranslatable());
  }
  if (rowId) scope.columns.set(rowId, changed(alias.column('ctid::text'), fromText));
  scope.statement.locks ||= locks === true;
  const where = at ? [term(isRow(table, alias.name, bound(at, 'tid', (text) => text, scope).text))] : [];
  return {
    ...selectFrom(() => term(`${sqlObjectName(table)} ${alias.name}`)),
    where,
    locks: locks ? [alias.name] : [],
  };
}

export function writeCommonScan({ table, columns }: CommonScan, scope: Scope): Select {
  const name = scope.tables.get(table) ?? untranslatable();
  const alias = newAlias(scope);
  bindAll(columns, alias, scope);
  return selectFrom(() => term(`${name} ${alias.declaring(columns.length)}`));
}

export function writeValues({ columns, rows }: Values, scope: Scope): Select {
  const written = rows.map((row) => row.map((value) => writeExpression(value, scope)));
  if (rows.length !== 1) {
    if (rows.length === 0 || columns.length === 0) return untranslatable();
    const query = sql`VALUES ${list(written.map((row) => sql`(${list(row)})`))}`;
    return derivedTable({ query, outputs: columns.map(() => term('')) }, columns, scope);
  }
  for (const [position, column] of columns.entries())
    scope.columns.set(column, written[0]?.[position] ?? untranslatable());
  return selectFrom(undefined);
}

const fields = new WeakMap<Column, Column[]>();

/** The columns that stand for one in SQL: itself or, for an element of an array of rows, its fields. */
export function storedColumns(column: Column): readonly Column[] {
  if (column.type.kind !== 'row') return [column];
  const known =
    fields.get(column) ?? column.type.fields.map(({ name, type }) => newColumn(name, { type, nullable: true }));
  fields.set(column, known);
  return known;
}

export const fieldColumn = (row: Column, position: number): Column => storedColumns(row)[position] ?? untranslatable();

/** One column of an UNNEST, and how its list is made from the array. */
interface Listed {
  readonly column: Column;
  readonly array: Expression;
  readonly listOf: (array: Expression) => Expression;
}

const part = (runtime: 'fieldOfEach' | 'partOfEachEntry', array: Expression, which: number | string): Expression =>
  apply({ runtime, total: true }, [array], array.type, [which]);

function listsOf({ array, element }: Unnest['arrays'][number]): Listed[] {
  const elements = (whole: Expression): Expression =>
    array.type.kind === 'associative' ? part('partOfEachEntry', whole, 'value') : whole;
  if (element.type.kind !== 'row') return [{ column: element, array, listOf: elements }];
  return storedColumns(element).map((column, position) => ({
    column,
    array,
    listOf: (whole) => part('fieldOfEach', elements(whole), position),
  }));
}

function boundList({ column, array, listOf }: Listed, scope: Scope): Term {
  if (!isKnownBefore(array, scope)) return untranslatable();
  const type: SqlType = column.type;
  return bound(array, `${baseType(type)}[]`, (whole) => encodedList(listOf(whole), type), scope);
}

/** Like Db2, PostgreSQL takes a null array as empty and pads the shorter ones. */
export function writeUnnest({ arrays, position }: Unnest, scope: Scope): Select {
  const lists = arrays.flatMap(listsOf);
  const array = arrays[0]?.array;
  const isKeyed = array?.type.kind === 'associative';
  if (position && isKeyed)
    lists.push({ column: position, array, listOf: (whole) => part('partOfEachEntry', whole, 'key') });
  const values = list(lists.map((each) => boundList(each, scope)));
  const alias = newAlias(scope);
  bindAll(
    lists.map(({ column }) => column),
    alias,
    scope,
  );
  // A row is no value in SQL, but what reads it is not known before the statement runs either.
  for (const { element } of arrays) if (element.type.kind === 'row') scope.columns.set(element, alias.column('*'));
  if (!position || isKeyed) return selectFrom(() => sql`unnest(${values}) ${alias.declaring(lists.length)}`);
  scope.columns.set(position, sql`${alias.column(lists.length)}::${baseType(position.type)}`);
  return selectFrom(() => sql`unnest(${values}) WITH ORDINALITY ${alias.declaring(lists.length + 1)}`);
}
