// The schema "sqlpl": the stored definitions, and the functions and views that generated SQL relies on.

import { FORMAT_VERSION, type Setup } from '../../../runtime/schema/definitions.js';
import { digestOf } from '../../ir/stored-names.js';
import { supportSql } from '../support/index.js';
import { catalogViews } from './catalog-views.js';

const TABLES = [
  'CREATE TABLE IF NOT EXISTS sqlpl.format (version integer PRIMARY KEY, setup text, options jsonb)',
  `INSERT INTO sqlpl.format (version) SELECT ${FORMAT_VERSION} WHERE NOT EXISTS (SELECT FROM sqlpl.format)`,
  'CREATE TABLE IF NOT EXISTS sqlpl.definitions (key text PRIMARY KEY, position bigserial, definition jsonb NOT NULL)',
];

const procedure = (signature: string, body: string): string =>
  `CREATE OR REPLACE PROCEDURE sqlpl.${signature} LANGUAGE plpgsql AS $$\nDECLARE item record;\nBEGIN\n  ${body}\nEND $$`;

const PROCEDURES = [
  // A foreign key cannot refer to a DEFERRABLE key.
  procedure(
    'make_referable(parent regclass, columns text[])',
    `FOR item IN SELECT conname, pg_get_constraintdef(oid) AS body FROM pg_constraint
    WHERE conrelid = parent AND condeferrable AND contype IN ('p', 'u') AND cardinality(conkey) = cardinality(columns)
      AND conkey <@ ARRAY(SELECT attnum FROM pg_attribute WHERE attrelid = parent AND attname = ANY (columns))
  LOOP
    EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %2$I, ADD CONSTRAINT %2$I %3$s',
      parent, item.conname, regexp_replace(item.body, ' DEFERRABLE$', ''));
  END LOOP;`,
  ),
  // A unique index may be a constraint, of a table that has been renamed since.
  procedure(
    'drop_index(target regclass)',
    `SELECT conrelid::regclass AS owner, conname INTO item FROM pg_constraint WHERE conindid = target AND contype = 'u';
  IF FOUND THEN EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', item.owner, item.conname);
  ELSIF target IS NOT NULL THEN EXECUTE format('DROP INDEX %s', target);
  END IF;`,
  ),
  // A view pins the types of the columns that it reads. Only sqlpl's own are dropped.
  procedure(
    'drop_views(base regclass)',
    `FOR item IN SELECT DISTINCT class.oid::regclass AS name FROM pg_depend
    JOIN pg_rewrite rule ON rule.oid = objid AND classid = 'pg_rewrite'::regclass
    JOIN pg_class class ON class.oid = rule.ev_class
    JOIN pg_namespace home ON home.oid = class.relnamespace
    JOIN sqlpl.definitions ON definition ->> 'schema' = nspname AND definition ->> 'name' = relname
    WHERE refobjid = base
  LOOP
    EXECUTE format('DROP VIEW %s', item.name);
  END LOOP;`,
  ),
];

const DIGEST_DIGITS = 16;

let setup: Setup | undefined;

function makeSetup(): Setup {
  const statements = [...supportSql(), ...TABLES, ...PROCEDURES, ...catalogViews()];
  const digest = digestOf(statements.join(';'), DIGEST_DIGITS);
  return { digest, statements: [...statements, `UPDATE sqlpl.format SET setup = '${digest}'`] };
}

export function databaseSetup(): Setup {
  setup ??= makeSetup();
  return setup;
}
