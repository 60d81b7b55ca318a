// Constraints and indexes. One of Db2's may take several of PostgreSQL's.

import type { Constraint, ForeignKey, IndexDefinition, Key, Program, Table, TableColumn } from '../../ir/index.js';
import { REFERENTIAL_ACTIONS } from '../../ir/referential-actions.js';
import { sqlName, storedName } from '../../ir/stored-names.js';
import { localName, sqlObjectName, sqlSiblingName, sqlString } from '../names.js';
import { equalityKey, orderKey } from '../order.js';
import { translated, untranslatable } from '../untranslatable.js';
import { rowSql } from './values.js';

/** A constraint or an index in PostgreSQL. */
export interface Part {
  readonly name: string;
  readonly kind: 'constraint' | 'index' | 'unique index';
  /** What follows the name of a constraint, or the table of an index. */
  readonly body: string;
  /** A statement that must come first. */
  readonly preparation?: string;
}

export function createPart({ name, kind, body, preparation }: Part, table: Table): string[] {
  const statement =
    kind === 'constraint'
      ? `ALTER TABLE ${sqlObjectName(table)} ADD CONSTRAINT ${sqlName(name)} ${body}`
      : `CREATE ${kind.toUpperCase()} ${sqlName(name)} ON ${sqlObjectName(table)} ${body}`;
  return preparation ? [preparation, statement] : [statement];
}

const columnList = (columns: readonly TableColumn[]): string =>
  `(${columns.map(({ name }) => sqlName(name)).join(', ')})`;

const keyList = (keys: readonly string[]): string => `(${keys.map((key) => `(${key})`).join(', ')})`;

const SUFFIXES = { main: '', equal: '_equal', nulls: '_nulls', order: '_order' };

interface KeyShape {
  readonly keys: readonly (Key & { readonly descending?: boolean })[];
  readonly unique: IndexDefinition['unique'] | 'primary';
  readonly where?: string | undefined;
}

/**
 * Db2 checks a key at the end of the statement, as in SET id = id + 1, and only a DEFERRABLE constraint does so too.
 * Nulls are equal inside an array, also before PostgreSQL 15. Strings sort by a function, which needs its own index.
 */
function keyParts(name: string, { keys, unique, where }: KeyShape, table: Table, program: Program): Part[] {
  const values = keys.map((key) => ({ ...key, sql: rowSql(key.value, table, program) }));
  const equal = values.map(({ sql, value, comparer }) => equalityKey(sql, value.type, comparer));
  const order = values.map(({ sql, value, comparer }) => orderKey(sql, value.type, comparer));
  const filter = where ? ` WHERE ${where}` : '';
  const plain = values.map(({ sql }) => sql);
  const isConstraint = unique && !where && values.every(({ value }) => value.kind === 'column');
  const index: Part = { name, kind: unique ? 'unique index' : 'index', body: keyList(equal) + filter };
  const key = `${unique === 'primary' ? 'PRIMARY KEY' : 'UNIQUE'} (${plain.join(', ')}) DEFERRABLE`;
  const parts: Part[] = [isConstraint ? { name, kind: 'constraint', body: key } : index];
  if (isConstraint && String(equal) !== String(plain)) parts.push({ ...index, name: name + SUFFIXES.equal });
  const nullable = values.filter(({ value }) => value.nullable).map(({ sql }) => `(${sql}) IS NULL`);
  if (unique === 'nulls-equal' && nullable.length > 0) {
    const rows = `(${nullable.join(' OR ')})${where ? ` AND (${where})` : ''}`;
    const body = `${keyList(equal.map((each) => `ARRAY[${each}]`))} WHERE ${rows}`;
    parts.push({ name: name + SUFFIXES.nulls, kind: 'unique index', body });
  }
  const isMixed = keys.some(({ descending }) => descending) && keys.some(({ descending }) => !descending);
  if (isMixed || String(order) !== String(equal)) {
    const sorted = order.map((each, at) => `(${each})${keys[at]?.descending ? ' DESC' : ''}`);
    parts.push({ name: name + SUFFIXES.order, kind: 'index', body: `(${sorted.join(', ')})${filter}` });
  }
  return parts;
}

function foreignKeyPart(key: ForeignKey): Part {
  const { columns, parent, parentColumns, onDelete, onUpdate } = key;
  if (parentColumns.length === 0) untranslatable();
  const rules = `ON DELETE ${REFERENTIAL_ACTIONS[onDelete]} ON UPDATE ${REFERENTIAL_ACTIONS[onUpdate]}`;
  const names = parentColumns.map(({ name }) => sqlString(storedName(name)));
  return {
    name: key.name ?? `${columns.map(({ name }) => name).join('_')}_${parent.name}_fkey`,
    kind: 'constraint',
    body: `FOREIGN KEY ${columnList(columns)} REFERENCES ${sqlObjectName(parent)} ${columnList(parentColumns)} ${rules}`,
    preparation: `CALL sqlpl.make_referable(${sqlString(sqlObjectName(parent))}, ARRAY[${names.join(', ')}])`,
  };
}

export function constraintParts(constraint: Constraint, table: Table, program: Program): Part[] {
  if (constraint.kind === 'foreignKey') return [foreignKeyPart(constraint)];
  if (constraint.kind === 'check') {
    const body = `CHECK (${rowSql(constraint.condition, table, program)})`;
    return [{ name: constraint.name ?? constraint.text, kind: 'constraint', body }];
  }
  const { kind, name, columns, keys } = constraint;
  const own = name ?? (kind === 'primaryKey' ? 'pkey' : `${columns.map((column) => column.name).join('_')}_key`);
  const unique = kind === 'primaryKey' ? 'primary' : 'nulls-distinct';
  return keyParts(`${localName(table)}_${own}`, { keys, unique }, table, program);
}

/** An index lives in the schema of its table, and must not take the name of a table there. */
const indexName = ({ name, table }: IndexDefinition): string =>
  `${localName({ ...table, name: name.schema === table.schema ? name.name : `${name.schema}.${name.name}` })}_idx`;

/** One that is not unique changes no result, so it is left out if PostgreSQL might refuse it. */
export function createIndex(index: IndexDefinition, program: Program): string[] {
  const { table, keys, unique, condition } = index;
  const write = (): string[] => {
    if (table.temporary?.declared === false) untranslatable();
    const where = condition && rowSql(condition, table, program);
    return keyParts(indexName(index), { keys, unique, where }, table, program).flatMap((part) =>
      createPart(part, table),
    );
  };
  if (unique) return write();
  return (!condition && keys.every(({ value }) => value.kind === 'column') && translated(write)) || [];
}

export const dropIndex = (index: IndexDefinition): string[] =>
  Object.values(SUFFIXES).map(
    (suffix) =>
      `CALL sqlpl.drop_index(to_regclass(${sqlString(sqlSiblingName(index.table, indexName(index) + suffix))}))`,
  );
