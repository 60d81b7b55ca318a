// Db2's names in PostgreSQL. These are part of the stored format.

import { SESSION_MARK } from '../../runtime/session/database.js';
import { bytesToWire } from '../../runtime/wire/encode.js';
import type { Named, Table } from '../ir/index.js';
import { sqlName } from '../ir/stored-names.js';

const TEMPORARY_SCHEMAS = new Set(['SESSION', 'QTEMP']);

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

function escapedString(text: string, special: RegExp): string {
  const plain = `'${text.replaceAll("'", "''")}'`;
  const escaped = plain.replace(special, (found) =>
    found === '\\' ? '\\\\' : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return escaped === plain ? plain : `E${escaped}`;
}

/** A string constant that reads the same whatever `standard_conforming_strings` is. */
export const sqlString = (text: string): string => escapedString(text, /[\\\p{Cc}]/gu);

/** The same for the user's data, in which a session must not find `SESSION_MARK`. */
export const sqlData = (text: string): string => escapedString(text, /[\\\p{Cc}]|(?<=")</gu);

export const sqlBytes = (bytes: string): string => `${sqlString(bytesToWire(bytes))}::bytea`;
