// PostgreSQL's errors as Db2 reports them.

import { fault, inDialect } from '../conditions/raise.js';
import { noteItems } from '../conditions/signal.js';
import type { Codes, DialectName, FaultCodes, SqlError } from '../conditions/sql-error.js';
import { INSTALL_HINT } from '../schema/definitions.js';
import type { Command, ServerError } from './drivers/driver.js';
import { ROLLED_BACK } from './faults.js';

const codes = (sqlstate: string, sqlcode: number, luw?: Codes): FaultCodes => ({ sqlstate, sqlcode, luw });

const LOCKED = codes('57033', -913, ROLLED_BACK);
const UNDEFINED = codes('42704', -204);
const EXISTS = codes('42710', -601);
const NO_RESOURCE = codes('57011', -904);
const SYSTEM_ERROR = codes('58004', -901);

/** By PostgreSQL's SQLSTATE, or else by its class. */
const DB2_CODES: Readonly<Record<string, FaultCodes>> = {
  '0A': codes('42997', -270),
  '21000': codes('21000', -811),
  '22': codes('22023', -302),
  '22001': codes('22001', -404, codes('22001', -433)),
  '22003': codes('22003', -802),
  '22007': codes('22007', -180),
  '22008': codes('22008', -183),
  '2200H': codes('23522', -359),
  '22011': codes('22011', -138),
  '22012': codes('22012', -802, codes('22012', -801)),
  '22021': codes('22021', -330),
  '22025': codes('22025', -130),
  '22P02': codes('22018', -420),
  '22P05': codes('22021', -330),
  '23502': codes('23502', -407),
  '23505': codes('23505', -803),
  '23514': codes('23513', -545),
  '25006': codes('25000', -817),
  '2BP01': codes('42893', -478),
  '3F000': UNDEFINED,
  '40001': ROLLED_BACK,
  '40P01': LOCKED,
  '42501': codes('42501', -551),
  '42701': codes('42711', -612),
  '42703': codes('42703', -206),
  '42704': UNDEFINED,
  '42710': EXISTS,
  '42723': EXISTS,
  '42809': codes('42809', -156),
  '42830': codes('42890', -573),
  '428C9': codes('428C9', -798),
  '42P01': UNDEFINED,
  '42P06': EXISTS,
  '42P07': EXISTS,
  '42P16': codes('42889', -624),
  '44000': codes('44000', -161),
  '53': NO_RESOURCE,
  '54': codes('54001', -101),
  '55006': codes('57007', -910),
  '55P03': LOCKED,
  '57014': codes('57014', -952),
};

/** A new constraint that the existing rows break. */
const DDL_CODES: Readonly<Record<string, FaultCodes>> = {
  '23503': codes('23520', -667),
  '23505': codes('23515', -603),
  '23514': codes('23512', -544),
};

/**
 * PostgreSQL has one code for both ends of a foreign key, and only its message tells them apart. The message may be in
 * any language, but that of the parent's end always quotes three names, and the other two.
 */
const lacksParent = ({ message, routine }: ServerError): boolean =>
  routine === 'ri_ReportViolation' && (message.match(/["«»「」“”„]/g)?.length ?? 0) < 6;

const isDelete = (text: string): boolean => /^(?:DELETE|TRUNCATE)\b/.test(text);

function foreignKeyCodes(error: ServerError, text: string): FaultCodes {
  if (lacksParent(error)) return codes('23503', -530);
  return codes(error.code === '23001' ? '23001' : '23504', isDelete(text) ? -532 : -531);
}

/** Before version 18, RESTRICT has the code of NO ACTION. This query gives a row if the rule that failed is RESTRICT. */
export function restrictQuery(error: ServerError, text: string): Command | undefined {
  const { code, schema, table, constraint } = error;
  if (code !== '23503' || lacksParent(error) || !schema || !table || !constraint) return undefined;
  return {
    text: `SELECT FROM pg_catalog.pg_constraint WHERE ${isDelete(text) ? 'confdeltype' : 'confupdtype'} = 'r'
      AND conrelid = to_regclass(format('%I.%I', $1::text, $2::text)) AND conname = $3`,
    parameters: [schema, table, constraint],
  };
}

/** The name of a key begins with that of its table, since it is also the name of an index. */
function itemsOf({ code, schema, table, column, constraint }: ServerError): Record<string, string | undefined> {
  const isKey = code === '23505' && constraint?.startsWith(`${table}_`);
  return {
    SCHEMA_NAME: schema,
    TABLE_NAME: table,
    COLUMN_NAME: column,
    CONSTRAINT_SCHEMA: constraint && schema,
    CONSTRAINT_NAME: isKey ? constraint?.slice(`${table}_`.length) : constraint,
  };
}

function db2Codes(error: ServerError, text: string): FaultCodes {
  const { code = '', detail = '' } = error;
  // The support function sqlpl.raise sends Db2's codes in the detail.
  if (code === 'DB200') return codes(detail.slice(0, 5), Number(detail.slice(6)));
  const ddl = /^(?:ALTER|CREATE)\b/.test(text) ? DDL_CODES[code] : undefined;
  if (ddl) return ddl;
  if (code === '23503' || code === '23001') return foreignKeyCodes(error, text);
  return DB2_CODES[code] ?? DB2_CODES[code.slice(0, 2)] ?? SYSTEM_ERROR;
}

function describe({ code = '', message, detail }: ServerError): string {
  if (code === 'DB200') return message;
  const sentence = message.charAt(0).toUpperCase() + message.slice(1);
  if (code === '42P01' || code === '3F000') return `${sentence}. ${INSTALL_HINT}`;
  // Other details list the whole row, or the server's processes.
  return detail && ['23001', '23503', '23505'].includes(code) ? `${sentence}. ${detail}` : sentence;
}

/** `text` is the statement that failed. */
export function toSqlError(error: ServerError, text: string, dialect: DialectName): SqlError {
  const converted = inDialect(fault(db2Codes(error, text), describe(error)), dialect);
  return Object.defineProperty(noteItems(converted, itemsOf(error)), 'cause', {
    value: error,
    writable: true,
    configurable: true,
  });
}
