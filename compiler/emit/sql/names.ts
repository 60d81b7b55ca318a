// Db2's names in PostgreSQL. These are part of the stored format.
import { encodeText, hashBytes, hexOfBytes } from '../../../runtime/strings/index.js';
import type { ObjectName } from '../../ir/index.js';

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

type Located = Pick<ObjectName, 'schema' | 'name'>;

export const isTemporary = ({ schema }: Pick<ObjectName, 'schema'>): boolean =>
  schema === undefined || TEMPORARY_SCHEMAS.has(schema);

export const sqlObjectName = ({ schema, name }: Located): string =>
  `${schema === undefined || isTemporary({ schema }) ? 'pg_temp' : sqlName(schema)}.${sqlName(name)}`;

/** A string constant that reads the same whatever `standard_conforming_strings` is. */
export function sqlString(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  const escaped = quoted.replace(/[\\\p{Cc}]/gu, (found) =>
    found === '\\' ? '\\\\' : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return escaped === quoted ? quoted : `E${escaped}`;
}
