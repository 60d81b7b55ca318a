import type { ColumnDefinition, Program, SqlType, Table, TableDefinition } from '../../ir/index.js';
import { sqlName } from '../../ir/stored-names.js';
import type { Span } from '../../syntax/source.js';
import { sqlObjectName } from '../names.js';
import { sqlType } from '../types.js';
import { constraintParts, createPart, type Part } from './constraints.js';
import { createIdentity, nextIdentity, ownIdentity } from './counters.js';
import { defaultSql, readsClock } from './values.js';

/** Routines cannot use an XML column, but they can use the rest of its table. */
export const columnType = (type: SqlType): string => (type.kind === 'xml' ? 'text' : sqlType(type));

export function columnDefault(definition: ColumnDefinition, table: Table, program: Program): string | undefined {
  const { column, identity, generation } = definition;
  if (identity) return nextIdentity(table, column);
  return defaultSql(generation && readsClock(generation) ? generation : definition.default, program);
}

export function columnSql(definition: ColumnDefinition, table: Table, program: Program): string {
  const { name, type } = definition.column;
  const initial = columnDefault(definition, table, program);
  return `${sqlName(name)} ${columnType(type)}${initial === undefined ? '' : ` DEFAULT ${initial}`}`;
}

export interface TablePart extends Part {
  /** The constraint that it belongs to, and its place among that one's parts. */
  readonly origin: readonly [Span, number];
}

/** Foreign keys come last, since they may refer to the table's own keys. A constraint that is repeated counts once. */
export function partsOf({ table, constraints }: TableDefinition, program: Program): TablePart[] {
  const parts = constraints
    .toSorted((a, b) => Number(a.kind === 'foreignKey') - Number(b.kind === 'foreignKey'))
    .flatMap((constraint) =>
      constraintParts(constraint, table, program).map(
        (part, at): TablePart => ({ ...part, origin: [constraint.span, at] }),
      ),
    );
  return parts.filter(
    (part, at) => parts.findIndex(({ name, body }) => name === part.name && body === part.body) === at,
  );
}

const ON_COMMIT = { delete: ' ON COMMIT DELETE ROWS', preserve: '', drop: ' ON COMMIT DROP' };

export function createTable(definition: TableDefinition, program: Program): string[] {
  const { table, columns } = definition;
  const parts = partsOf(definition, program);
  const isInline = ({ kind, preparation }: Part): boolean => kind === 'constraint' && !preparation;
  const elements = [
    ...columns.map((each) => columnSql(each, table, program) + (each.column.nullable ? '' : ' NOT NULL')),
    ...parts.filter(isInline).map(({ name, body }) => `CONSTRAINT ${sqlName(name)} ${body}`),
  ];
  const lifetime = ON_COMMIT[table.temporary?.onCommit ?? 'preserve'];
  return [
    ...columns.flatMap(({ column, identity }) => (identity ? createIdentity(table, column, identity) : [])),
    `CREATE TABLE ${sqlObjectName(table)} (\n  ${elements.join(',\n  ')}\n)${lifetime}`,
    ...columns.flatMap(({ column, identity }) => (identity ? ownIdentity(table, column) : [])),
    ...parts.filter((part) => !isInline(part)).flatMap((part) => createPart(part, table)),
  ];
}
