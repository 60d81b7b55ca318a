// A data change is one statement for the database if it fires no trigger and all of it has an SQL form.

import { literal, newColumn } from '../ir/build.js';
import { columnsReadBy } from '../ir/columns.js';
import { allOf, conjunctsOf } from '../ir/conjuncts.js';
import type { Cell, Change, Expression, Program, Relation, RemoteChange, Table, Write } from '../ir/index.js';
import { triggersOf } from '../ir/reactions.js';
import { sqlName } from '../ir/stored-names.js';
import { readsTable } from '../ir/tables.js';
import { sqlObjectName } from '../postgres/names.js';
import { isRow } from '../postgres/row-ids.js';
import { translated, untranslatable } from '../postgres/untranslatable.js';
import { SqlWriter } from '../postgres/writer.js';

const ALIAS = 't';

const nameAt = ({ columns }: Table, position: number): string => sqlName(columns[position]?.name ?? untranslatable());

/** Writes the value of each cell, then of each generated column. `unchanged` gives the other columns of the new row. */
function writeCells(
  { reaction: { table }, cells, generated }: Write,
  writer: SqlWriter,
  unchanged: (position: number) => string,
): [string, string][] {
  const texts = new Map(cells.map(({ position, value }) => [position, writer.expression(value)]));
  for (const { position, value } of generated) {
    const reads = columnsReadBy(value);
    for (const [at, column] of table.columns.entries()) {
      if (reads.has(column)) writer.bindColumn(column, `(${texts.get(at) ?? unchanged(at)})`);
    }
    texts.set(position, writer.expression(value));
  }
  return [...texts].map(([position, text]) => [nameAt(table, position), text]);
}

function insertOne(write: Write, cells: readonly Cell[], writer: SqlWriter): string {
  const { table } = write.reaction;
  const unchanged = (position: number): string =>
    position === write.draws
      ? untranslatable()
      : writer.expression(literal(null, table.columns[position]?.type ?? untranslatable()));
  const values = writeCells({ ...write, cells }, writer, unchanged);
  if (values.length === 0) return 'DEFAULT VALUES';
  return `(${values.map(([name]) => name).join(', ')}) VALUES (${values.map(([, text]) => text).join(', ')})`;
}

function insertMany(
  source: Relation,
  { reaction: { table }, generated }: Write,
  cells: readonly Cell[],
  writer: SqlWriter,
): string {
  // Rows that generated code already holds are cheaper to send as lists.
  if (!readsTable((walk) => walk.relation(source)) || columnsReadBy(...generated.map(({ value }) => value)).size > 0)
    untranslatable();
  const all = [...cells, ...generated];
  if (all.length === 0) untranslatable();
  const bindings = all.map(({ value }) => ({ column: newColumn('value', value), value }));
  const rows = writer.query({
    relation: { kind: 'project', input: source, bindings },
    columns: bindings.map(({ column }) => column),
  });
  return `(${all.map(({ position }) => nameAt(table, position)).join(', ')}) ${rows}`;
}

function writeInsert({ source }: Change, write: Write, writer: SqlWriter): string {
  const identity = write.cells.find(({ position }) => position === write.draws);
  if (identity && identity.value.kind !== 'literal') untranslatable();
  const cells = write.cells.filter((cell) => cell !== identity);
  const isOneRow = source.kind === 'values' && source.rows.length === 1 && source.columns.length === 0;
  const rows = isOneRow ? insertOne(write, cells, writer) : insertMany(source, write, cells, writer);
  return `INSERT INTO ${sqlObjectName(write.reaction.table)} AS ${ALIAS} ${rows}`;
}

/** Binds the table's columns, and returns the WHERE clause. */
function writeWhere(source: Relation, writer: SqlWriter, above: readonly Expression[] = []): string {
  if (source.kind === 'filter') return writeWhere(source.input, writer, [...conjunctsOf(source.condition), ...above]);
  if (source.kind !== 'table') return untranslatable();
  const { table, columns, at } = source;
  for (const [position, column] of columns.entries()) writer.bindColumn(column, `${ALIAS}.${nameAt(table, position)}`);
  const condition = allOf(above);
  const tests = [
    ...(at ? [isRow(table, ALIAS, writer.text(at, 'tid'))] : []),
    ...(condition ? [writer.condition(condition)] : []),
  ];
  return tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : '';
}

function writeStatement(node: Change, write: Write, writer: SqlWriter): string {
  const { event, table } = write.reaction;
  if (event === 'insert') return writeInsert(node, write, writer);
  const target = `${sqlObjectName(table)} ${ALIAS}`;
  const where = writeWhere(node.source, writer);
  if (event === 'delete') return `DELETE FROM ${target}${where}`;
  if (write.draws !== undefined || write.shiftsKeys || node.image === 'old') untranslatable();
  const values = writeCells(write, writer, (position) => `${ALIAS}.${nameAt(table, position)}`);
  return `UPDATE ${target} SET ${values.map((pair) => pair.join(' = ')).join(', ')}${where}`;
}

/** The parameters may hold queries that are still to be placed. */
export function asOneStatement(node: Change, program: Program): RemoteChange | undefined {
  const { clauses, columns, mayRepeat } = node;
  const write = clauses[0]?.action;
  if (mayRepeat || write?.kind !== 'write' || write.check || write.included.length > 0 || triggersOf(node).length > 0)
    return undefined;
  return translated(() => {
    const writer = new SqlWriter(program);
    const statement = writeStatement(node, write, writer);
    const remembers = write.remembers !== undefined;
    const positions = [...columns.keys(), ...(write.remembers === undefined ? [] : [write.remembers])];
    const returned = positions.map((position) => `${ALIAS}.${nameAt(write.reaction.table, position)}`);
    const text = returned.length > 0 ? `${statement} RETURNING ${returned.join(', ')}` : statement;
    return { kind: 'remote-change', text, parameters: writer.parameters, columns, remembers };
  });
}
