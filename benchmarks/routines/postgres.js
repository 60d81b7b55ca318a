// The PL/pgSQL twins of the workloads, on a PostgreSQL server and on PGlite.
import assert from 'node:assert/strict';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { startServer } from '../../test/support/server.js';
import { FOLDERS, median, readWorkloadFile } from './workloads.js';

const ROUNDS = 3;

// The arguments are read from a table before the clock starts, and the result stays in the server.
const timedInside = (name, keys) => `
  CREATE OR REPLACE FUNCTION timed() RETURNS float8 LANGUAGE plpgsql AS $$
  DECLARE given record; started timestamptz;
  BEGIN
    SELECT ${keys.map((key) => `${key.isArray ? `${key.name}[:]` : key.name} AS ${key.name}`).join(', ')} INTO given FROM arguments;
    started := clock_timestamp();
    PERFORM ${name}(${keys.map((key) => `given.${key.name}`).join(', ')});
    RETURN extract(epoch FROM clock_timestamp() - started) * 1000;
  END $$`;

async function medianOf(measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await measure());
  return median(times);
}

const literalOf = (value) =>
  Array.isArray(value) ? `{${value.map((item) => JSON.stringify(item)).join(',')}}` : String(value);

async function prepare(client, runScript) {
  await runScript("SET DateStyle = ISO; SET work_mem = '256MB'; SET jit = off");
  for (const folder of Object.keys(FOLDERS)) await runScript(readWorkloadFile(folder, 'plpgsql.sql'));

  const markersOf = async (name) => {
    const { rows } = await client.query(
      'SELECT oidvectortypes(proargtypes) AS types FROM pg_proc WHERE proname = lower($1)',
      [name],
    );
    return rows[0].types.split(', ').map((type, position) => `$${position + 1}::text::${type}`);
  };
  return {
    /** The time of a call from Node.js, with the transfer of its arguments and result. */
    async fromNode({ name, input, run }) {
      const args = input();
      const wanted = run(args);
      const text = `SELECT ${name}(${(await markersOf(name)).join(', ')})::${Array.isArray(wanted) ? 'text[]' : 'text'} AS result`;
      return medianOf(async () => {
        const start = performance.now();
        const { rows } = await client.query(text, Object.values(args).map(literalOf));
        const elapsed = performance.now() - start;
        assert.deepEqual(
          rows[0].result,
          Array.isArray(wanted) ? wanted.map(String) : String(wanted),
          `${name} in PL/pgSQL gives a wrong result`,
        );
        return elapsed;
      });
    },
    async inside({ name, input }) {
      const args = input();
      const keys = Object.entries(args).map(([key, value]) => ({ name: key, isArray: Array.isArray(value) }));
      const columns = (await markersOf(name)).map((marker, position) => `${marker} AS ${keys[position].name}`);
      await runScript('DROP TABLE IF EXISTS arguments');
      await client.query(`CREATE TABLE arguments AS SELECT ${columns.join(', ')}`, Object.values(args).map(literalOf));
      await runScript(timedInside(name, keys));
      return medianOf(async () => Number((await client.query('SELECT timed() AS elapsed')).rows[0].elapsed));
    },
  };
}

export async function openServer() {
  const client = new pg.Client(await startServer());
  await client.connect();
  return { ...(await prepare(client, (text) => client.query(text))), close: () => client.end() };
}

export async function openEmbedded() {
  const database = await PGlite.create();
  return { ...(await prepare(database, (text) => database.exec(text))), close: () => database.close() };
}
