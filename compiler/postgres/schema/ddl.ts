// Each change of the schema as PostgreSQL's DDL.

import type { StoredDefinition } from '../../../runtime/schema/definitions.js';
import type {
  DefinedObject,
  ObjectName,
  Program,
  SchemaChange,
  SchemaObject,
  TableDefinition,
  ViewDefinition,
} from '../../ir/index.js';
import { sqlName, storedSequenceName } from '../../ir/stored-names.js';
import { isTemporary, sqlObjectName, sqlString } from '../names.js';
import { translated } from '../untranslatable.js';
import { SqlWriter } from '../writer.js';
import { alterTable } from './alter-table.js';
import { createIndex, dropIndex } from './constraints.js';
import { counterSql } from './counters.js';
import { createTable } from './tables.js';

const homeFor = (name: ObjectName): string[] =>
  isTemporary(name) ? [] : [`CREATE SCHEMA IF NOT EXISTS ${sqlName(name.schema ?? '')}`];

/** Generated code reads through a view's own query. PostgreSQL has the view only for other clients, and if it can. */
function createView({ table, query }: ViewDefinition, program: Program): string[] {
  const select = translated(() => new SqlWriter(program, { inline: true }).query(query));
  if (select === undefined || select.includes('pg_temp.') || isTemporary(table)) return [];
  const columns = table.columns.map(({ name }) => sqlName(name)).join(', ');
  return [...homeFor(table), `CREATE VIEW ${sqlObjectName(table)} (${columns}) AS ${select}`];
}

function createUnlessThere(definition: TableDefinition, program: Program): string[] {
  const isAbsent = `to_regclass(${sqlString(sqlObjectName(definition.table))}) IS NULL`;
  return [`DO ${sqlString(`BEGIN IF ${isAbsent} THEN ${createTable(definition, program).join('; ')}; END IF; END`)}`];
}

function createSql(object: SchemaObject, program: Program): string[] {
  switch (object.kind) {
    case 'table':
      return object.table.temporary?.declared === false
        ? []
        : [...homeFor(object.table), ...createTable(object, program)];
    case 'view':
      return createView(object, program);
    case 'index':
      return createIndex(object, program);
    case 'sequence':
      return [
        ...homeFor(object.name),
        `CREATE SEQUENCE ${storedSequenceName(object.name)} ${counterSql(object.counter)}`,
      ];
  }
}

function dropSql(object: SchemaObject): string[] {
  if (object.kind === 'index') return dropIndex(object);
  const name = object.kind === 'sequence' ? storedSequenceName(object.name) : sqlObjectName(object.table);
  return [`DROP ${object.kind.toUpperCase()} IF EXISTS ${name}${object.kind === 'table' ? ' CASCADE' : ''}`];
}

export const storedForm = ({ record, object }: DefinedObject): StoredDefinition =>
  object ? { ...record, drop: dropSql(object) } : record;

/** Throws, for `translated` to catch, if PostgreSQL cannot do what Db2 would. */
export function ddlOf(change: SchemaChange, program: Program): string[] {
  switch (change.action) {
    case 'create': {
      const { object, whenExists } = change;
      const mayBeThere =
        object?.kind === 'table' && object.table.temporary?.declared && ['skip', 'match'].includes(whenExists);
      if (mayBeThere) return createUnlessThere(object, program);
      return object ? createSql(object, program) : [];
    }
    case 'alter-table':
      return alterTable(change, program);
    case 'alter-sequence':
      return [
        `ALTER SEQUENCE ${storedSequenceName(change.object.name)} ${counterSql(change.object.counter, change.restart)}`,
      ];
    case 'drop':
      return change.known.flatMap(({ object }) => (object ? dropSql(object) : []));
    case 'instantiate':
      return createUnlessThere(change.object, program);
  }
}
