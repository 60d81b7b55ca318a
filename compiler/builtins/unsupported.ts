// Functions that need XML or a real server. They have types, so that `check` can see past them.
// Most XML functions have a syntax of their own, and so are in the grammar instead.
import { unsupported } from '../ir/build.js';
import type { SqlType } from '../ir/index.js';
import { BIGINT, decimal, INTEGER, UNKNOWN } from '../ir/types.js';
import type { Settings } from '../values/site.js';
import { binaryType, bitDataType, stringType, varchar } from '../values/strings/types.js';
import { anyValue } from './accepts/any.js';
import { type Builtin, optional } from './define.js';

type Result = SqlType | ((settings: Settings) => SqlType);

const text =
  (length: number): Result =>
  (settings) =>
    varchar(length, settings);
const CLOB: Result = (settings) => stringType('large', 2 ** 31 - 1, settings);

const checkedOnly = (names: string, result: Result, summary: string): Builtin => ({
  names: names.split(' '),
  summary,
  parameters: [optional(anyValue)],
  variadic: true,
  bind: ({ name, operands, span, settings }) =>
    unsupported(span, `The function ${name}`, operands, typeof result === 'function' ? result(settings) : result),
});

export const xmlFunctions: readonly Builtin[] = [
  checkedOnly('XML2CLOB', CLOB, 'XML as text.'),
  checkedOnly('REC2XML', text(32_672), 'Columns as XML text.'),
  checkedOnly('XMLXSROBJECTID', BIGINT, 'The schema that validated a document.'),
];

export const systemFunctions: readonly Builtin[] = [
  checkedOnly('RRN', decimal(15, 0), 'The relative record number of a row.'),
  checkedOnly('RID', BIGINT, 'The identifier of a row.'),
  checkedOnly('RID_BIT', (settings) => bitDataType('varying', 16, settings), 'The identifier of a row, as bytes.'),
  checkedOnly(
    'VERIFY_ROLE_FOR_USER VERIFY_GROUP_FOR_USER VERIFY_TRUSTED_CONTEXT_ROLE_FOR_USER',
    INTEGER,
    'Whether a user has a role or group.',
  ),
  checkedOnly('APPLICATION_ID MON_GET_APPLICATION_ID', text(128), 'The identifier of the connection.'),
  checkedOnly('MON_GET_APPLICATION_HANDLE', BIGINT, 'The handle of the connection.'),
  checkedOnly('DATABASE', text(18), 'The current server.'),
  checkedOnly(
    'DATAPARTITIONNUM DBPARTITIONNUM NODENUMBER HASHED_VALUE HASHEDVALUE',
    INTEGER,
    'The partition of a row.',
  ),
  checkedOnly('DATAPARTITIONNAME DBPARTITIONNAME NODENAME', text(128), 'The name of the partition of a row.'),
  checkedOnly('TABLE_NAME TABLE_SCHEMA TYPE_NAME TYPE_SCHEMA', text(128), 'A name from the catalog.'),
  checkedOnly('TYPE_ID', INTEGER, 'The identifier of a structured type.'),
  checkedOnly('SECLABEL_TO_CHAR GETHINT SYS_CONTEXT', text(32_672), 'Security information.'),
  checkedOnly(
    'ENCRYPT ENCRYPT_RC2 ENCRYPT_TDES ENCRYPT_AES ENCRYPT_AES256 DECRYPT_BIN DECRYPT_BIT DECRYPT_BINARY DECRYPT_CHAR DECRYPT_DB',
    UNKNOWN,
    "Encryption in the server's own format.",
  ),
  checkedOnly('QUOTE_IDENT TO_NCHAR TO_SINGLE_BYTE TO_MULTI_BYTE', text(32_672), "Text by the server's own tables."),
  checkedOnly('COLLATION_KEY COLLATION_KEY_BIT', (settings) => bitDataType('varying', 32_672, settings), 'A sort key.'),
  checkedOnly('CONTAINS', INTEGER, 'A search of a text index.'),
  checkedOnly('GET_CLOB_FROM_FILE GET_DBCLOB_FROM_FILE BSON_TO_JSON', CLOB, 'Text from a file or from BSON.'),
  checkedOnly('GET_BLOB_FROM_FILE JSON_TO_BSON', binaryType('large', 2 ** 31 - 1), 'Bytes from a file, or BSON.'),
  checkedOnly('GET_XML_FILE', UNKNOWN, 'An XML file.'),
];
