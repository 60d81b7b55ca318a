/** The functions are immutable, so that indexes and generated columns can use them. */
const TRAITS = 'IMMUTABLE PARALLEL SAFE';

/** A function of one expression, which PostgreSQL copies into the query. It must give null for null by itself. */
export const inlined = (signature: string, returns: string, expression: string): string =>
  `CREATE OR REPLACE FUNCTION sqlpl.${signature} RETURNS ${returns} LANGUAGE sql ${TRAITS} AS $sql$ SELECT ${expression} $sql$`;

/** A PL/pgSQL function that gives null if an argument is null. */
export const procedural = (signature: string, returns: string, body: string): string =>
  `CREATE OR REPLACE FUNCTION sqlpl.${signature} RETURNS ${returns} LANGUAGE plpgsql STRICT ${TRAITS} AS $sql$ BEGIN ${body} END $sql$`;

/** The statement that raises a Db2 condition. `codes` and `message` are SQL. */
export const raising = (codes: string, message: string): string => `PERFORM sqlpl.raise(${codes}, ${message});`;
