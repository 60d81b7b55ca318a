// Runs a query twice over the same rows: from arrays in generated code, and from tables in PostgreSQL.
import { SqlError } from 'sqlpl/runtime';
import { generate, importModule, loadBuild } from '../support/program.js';

const columnList = (columns) =>
  Object.entries(columns)
    .map(([name, [type]]) => `${name} ${type}`)
    .join(', ');

const definitionsOf = (tables) =>
  Object.entries(tables).map(
    ([name, columns]) => `CREATE TABLE ${name} (${columnList(columns)});
      CREATE TYPE ${name}_row AS ROW (${columnList(columns)});
      CREATE TYPE ${name}_list AS ${name}_row ARRAY[];`,
  );

/** A query names a table as `{t}`, and gives it an alias. */
function programOf({ tables, parameters, prelude = '' }, queries, source) {
  const signature = [parameters, ...Object.keys(tables).map((name) => `${name}_rows ${name}_list DEFAULT NULL`)].join(
    ', ',
  );
  const procedures = queries.map(
    (query, at) => `CREATE PROCEDURE q${at} (${signature}) DYNAMIC RESULT SETS 1
      BEGIN DECLARE c CURSOR WITH RETURN FOR ${query.replace(/\{(\w+)\}/g, (_, name) => source(name))}; OPEN c; END;`,
  );
  return [...definitionsOf(tables), prelude, ...procedures].join('\n');
}

export const onTables = (world, queries) => programOf(world, queries, (name) => name);

async function outcomeOf(call) {
  try {
    return (await call()).resultSets[0].map((row) => Object.values(row));
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return error;
  }
}

/** Rows are stored with PostgreSQL's own SQL, so that a fault in a codec cannot cancel itself out. */
function literalOf(value) {
  if (value === null) return 'NULL';
  return value instanceof Uint8Array
    ? `'\\x${Buffer.from(value).toString('hex')}'`
    : `'${`${value}`.replaceAll("'", "''")}'`;
}

/** `tables` has `[type, arbitrary]` for each column of each table. */
export async function openTwins(database, world, queries, options) {
  const { session, schema } = await database.open(definitionsOf(world.tables).join('\n'), options);
  const files = await generate(onTables(world, queries), { ...options, schema, declarations: false });
  const tableRoutines = await importModule(files['index.js']);
  const arrayRoutines = await loadBuild(
    programOf(world, queries, (name) => `UNNEST(${name}_rows)`),
    { ...options, optimize: false },
  );
  let lists;
  return {
    code: files['index.js'],
    async store(rowsByTable) {
      lists = Object.fromEntries(Object.entries(rowsByTable).map(([name, rows]) => [`${name}Rows`, rows]));
      for (const [name, rows] of Object.entries(rowsByTable)) {
        const table = `"${schema}"."${name.toUpperCase()}"`;
        const values = rows.map((row) => `(${Object.values(row).map(literalOf)})`);
        await database.run(`TRUNCATE ${table}`);
        if (rows.length > 0) await database.run(`INSERT INTO ${table} VALUES ${values}`);
      }
    },
    /** An answer is a list of rows or an SqlError. */
    fromArrays: (at, args) => outcomeOf(() => arrayRoutines[`q${at}`]({ ...lists, ...args })),
    fromTables: (at, args) => outcomeOf(() => tableRoutines[`q${at}`](session, args)),
  };
}

export const comparable = (answer) => (answer instanceof SqlError ? `${answer.sqlstate} ${answer.sqlcode}` : answer);
