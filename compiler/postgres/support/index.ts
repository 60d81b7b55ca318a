// The functions in the schema "sqlpl" that generated SQL calls. All programs of a database share them, so a later
// release may add functions but must keep what these do.
import { datetimeSupport } from './datetimes.js';
import { numberSupport } from './numbers.js';
import { sortKeySupport } from './sort-keys.js';
import { stringSupport } from './strings.js';

/** It is volatile, so that PostgreSQL does not call it while it plans a branch that no row will take. */
const RAISE = `CREATE OR REPLACE FUNCTION sqlpl.raise(state text, code integer, message text) RETURNS boolean
  LANGUAGE plpgsql VOLATILE PARALLEL SAFE AS $sql$ BEGIN
  RAISE EXCEPTION USING ERRCODE = 'DB200', MESSAGE = message, DETAIL = state || ' ' || code; END $sql$`;

/** In another encoding, lengths, order and the very characters would differ. */
const REQUIRE_UTF8 = `SELECT sqlpl.raise('57017', -332, 'The database must have the encoding UTF8')
  WHERE pg_catalog.current_setting('server_encoding') <> 'UTF8'`;

let statements: readonly string[] | undefined;

/** Statements that may be run again. They are made on first use, because the tables of letters take some time. */
export function supportSql(): readonly string[] {
  statements ??= [
    'CREATE SCHEMA IF NOT EXISTS sqlpl',
    RAISE,
    REQUIRE_UTF8,
    ...numberSupport(),
    ...stringSupport(),
    ...sortKeySupport(),
    ...datetimeSupport(),
  ].map((statement) => statement.replace(/\n\s*/g, ' '));
  return statements;
}
