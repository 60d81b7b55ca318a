// The names under which a database keeps Db2's objects. These are part of the stored format.

import { encodeText, hashBytes, hexOfBytes } from '../../runtime/strings/index.js';
import { quoted } from './quoted-names.js';
import type { ObjectName } from './types.js';

/** PostgreSQL would silently cut a longer name. */
const MAX_BYTES = 63;
const HASH_DIGITS = 12;
const SHA_256 = 2;
const SYSTEM_COLUMNS = new Set(['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']);

const bytesOf = (text: string): string => encodeText(text, 'utf8');

export const digestOf = (text: string, digits: number): string =>
  hexOfBytes(hashBytes(bytesOf(text), SHA_256)).slice(0, digits);

/** The name itself if PostgreSQL can have it, and otherwise its start with a hash of the whole. */
export function storedName(name: string): string {
  if (bytesOf(name).length <= MAX_BYTES && !SYSTEM_COLUMNS.has(name)) return name;
  const start = [...name];
  while (bytesOf(start.join('')).length >= MAX_BYTES - HASH_DIGITS) start.pop();
  return `${start.join('')}~${digestOf(name, HASH_DIGITS)}`;
}

export const sqlName = (name: string): string => quoted(storedName(name));

/** Unlike Db2, the database keeps a sequence among the tables. */
export const storedSequenceName = ({ schema = '', name }: ObjectName): string =>
  `${sqlName(schema)}.${sqlName(`${name}_seq`)}`;
