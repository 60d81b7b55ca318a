// Db2's names in PostgreSQL. These are part of the stored format.

import { SESSION_MARK } from '../../runtime/session/database.js';
import { encodeText, hashBytes, hexOfBytes } from '../../runtime/strings/index.js';
import type { Named, Table } from '../ir/index.js';

/** PostgreSQL would silently cut a longer name. */
const MAX_BYTES = 63;
const HASH_DIGITS = 12;
const SHA_256 = 2;
const SYSTEM_COLUMNS = new Set(['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']);
const TEMPORARY_SCHEMAS = new Set(['SESSION', 'QTEMP']);

const bytesOf = (text: string): string => encodeText(text, 'utf8');

/** The name itself if PostgreSQL can have it, and otherwise its start with a hash of the whole. */
export function storedName(name: string): string {
  if (bytesOf(name).length <= MAX_BYTES && !SYSTEM_COLUMNS.has(name)) return name;
  const start = [...name];
  while (bytesOf(start.join('')).length >= MAX_BYTES - HASH_DIGITS) start.pop();
  return `${start.join('')}~${hexOfBytes(hashBytes(bytesOf(name), SHA_256)).slice(0, HASH_DIGITS)}`;
}

export const sqlName = (name: string): string => `"${storedName(name).replaceAll('"', '""')}"`;

type Located = Pick<Table, 'schema' | 'name' | 'temporary'>;

export const isTemporary = ({ schema, temporary }: Omit<Located, 'name'>): boolean =>
  schema === undefined || TEMPORARY_SCHEMAS.has(schema) || temporary !== undefined;

/** The name within its schema in PostgreSQL. */
export function localName(object: Located): string {
  if (!isTemporary(object)) return object.name;
  return SESSION_MARK + (object.temporary?.declared === false ? `${object.schema}.${object.name}` : object.name);
}

/** Something in the same schema as an object. */
export const sqlSiblingName = (object: Located, name: string): string =>
  `${isTemporary(object) ? 'pg_temp' : sqlName(object.schema ?? '')}.${sqlName(name)}`;

export const sqlObjectName = (object: Located): string => sqlSiblingName(object, localName(object));

export const identityName = (table: Located, column: Named): string => `${localName(table)}_${column.name}_identity`;

export const sqlIdentityName = (table: Located, column: Named): string =>
  sqlSiblingName(table, identityName(table, column));

/** A string constant that reads the same whatever `standard_conforming_strings` is. */
export function sqlString(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  const escaped = quoted.replace(/[\\\p{Cc}]/gu, (found) =>
    found === '\\' ? '\\\\' : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return escaped === quoted ? quoted : `E${escaped}`;
}
