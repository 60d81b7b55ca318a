import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { generate, importModule } from '../support/program.js';

onEachDatabase((_, database) => {
  let schemas = 0;

  /** Runs files as `sqlpl run` does, and gives the first value of each query. */
  async function run(files, schema = `RUN${++schemas}`) {
    const sources = Object.entries(files).map(([path, content]) => ({ path, content }));
    const { steps, prepare } = await importModule((await generate(sources, { script: true, schema }))['script.js']);
    const session = await database.connect();
    await prepare(session);
    const values = [];
    for (const step of steps) {
      const { resultSets = [] } = await step.run(session);
      values.push(...resultSets.map(([row]) => Object.values(row)[0]));
    }
    return values;
  }

  test('DDL applies where it stands', async () => {
    const listed = 'SELECT COUNT(*) FROM qsys2.syscolumns WHERE table_schema = CURRENT SCHEMA;';
    const script = `DROP TABLE t; ${listed}
      CREATE TABLE t (a INT); INSERT INTO t VALUES 1; CREATE VIEW v AS SELECT a FROM t; ${listed}
      CREATE FUNCTION total() RETURNS INT RETURN SELECT SUM(a) FROM t; VALUES total();
      ALTER TABLE t ADD b INT DEFAULT 5; SELECT a + b FROM t; ${listed}
      DROP TABLE t; ${listed}
      CREATE TABLE t (c CHAR(2), a INT); INSERT INTO t VALUES ('x', 9); SELECT c FROM t; VALUES total();
      CREATE SEQUENCE s; VALUES NEXT VALUE FOR s; CREATE OR REPLACE SEQUENCE s START WITH 7; VALUES NEXT VALUE FOR s;`;
    expect(await run({ 'a.sql': script })).toEqual([0, 2, 1, 6, 3, 0, 'x ', 9, 1, 7]);
  });

  test('a script that drops what it creates runs again', async () => {
    const script = `DROP TABLE t; DROP SEQUENCE s; CREATE TABLE t (a INT); CREATE UNIQUE INDEX i ON t (a); CREATE SEQUENCE s;
      CREATE OR REPLACE TABLE log (a INT); CREATE TYPE ints AS INT ARRAY[];
      INSERT INTO t VALUES NEXT VALUE FOR s; INSERT INTO log SELECT a FROM t; SELECT SUM(a) FROM log;`;
    expect(await run({ 'a.sql': script }, 'AGAIN')).toEqual([1]);
    expect(await run({ 'a.sql': script }, 'AGAIN')).toEqual([2]);
    await expect(run({ 'a.sql': 'CREATE TABLE t (a INT);' }, 'AGAIN')).rejects.toMatchObject({ sqlstate: '42710' });
  });

  test('a file waits for the files whose tables it needs, and DROP spares those', async () => {
    const files = {
      'report.sql': 'VALUES 1; VALUES total(); DROP TABLE t; VALUES total();',
      'code.sql': 'CREATE FUNCTION total() RETURNS INT RETURN SELECT SUM(a) FROM t;',
      'tables.sql': 'CREATE TABLE t (a INT); INSERT INTO t VALUES 4; VALUES 2;',
    };
    expect(await run(files)).toEqual([1, 2, 4, 4]);
  });

  test('a declared table lasts for the script', async () => {
    const script = `DECLARE GLOBAL TEMPORARY TABLE t (a INT) ON COMMIT PRESERVE ROWS; INSERT INTO SESSION.t VALUES 3;
      SELECT a FROM SESSION.t; DECLARE GLOBAL TEMPORARY TABLE t (b DATE) WITH REPLACE; SELECT COUNT(b) FROM SESSION.t;`;
    expect(await run({ 'a.sql': script })).toEqual([3, 0]);
  });
});
