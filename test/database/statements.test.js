// The interface that generated code uses, driven with PostgreSQL's own SQL.
import { inSession } from 'sqlpl/runtime';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';

const INSERT = { text: 'INSERT INTO own.item VALUES ($1)' };
const series = (last) => ({ text: `SELECT n FROM generate_series(1, ${last}) n` });

onEachDatabase((_, place) => {
  let session;
  const call = (work, dialect) => inSession(session, ({ database }) => work(database), dialect);
  const stored = async () => (await place.run('SELECT id FROM own.item ORDER BY id')).flat();

  beforeAll(async () => {
    session = await place.connect();
    for (const text of [
      'CREATE SCHEMA own',
      'CREATE TABLE own.item (id int PRIMARY KEY CHECK (id > 0))',
      'CREATE TABLE own.parent (id int PRIMARY KEY)',
      'CREATE TABLE own.child (id int REFERENCES own.parent)',
      'INSERT INTO own.parent VALUES (1)',
      'INSERT INTO own.child VALUES (1)',
    ])
      await call((database) => database.define(text));
  });
  beforeEach(() => place.run('DELETE FROM own.item'));

  test('a failed statement undoes only itself, and a failed call keeps its earlier changes', async () => {
    const failing = call(async (database) => {
      for (const id of ['0', '1', '1', '2', 'x', '3']) await database.change(INSERT, [id]).catch(() => {});
      await database.query({ text: 'SELECT 1 / 0' }, []).catch(() => {});
      await database.change({ text: 'INSERT INTO own.item VALUES (4), (1)' }, []);
    });
    await expect(failing).rejects.toMatchObject({ name: 'SqlError', sqlstate: '23505' });
    expect(await stored()).toEqual([1, 2, 3]);
  });

  test('an error of JavaScript rolls the call back', async () => {
    const failing = call(async (database) => {
      await database.change(INSERT, ['1']);
      throw new TypeError('bug');
    });
    await expect(failing).rejects.toThrow('bug');
    expect(await stored()).toEqual([]);
  });

  test('atomically nests', async () => {
    await call((database) =>
      database.atomically(async () => {
        await database.change(INSERT, ['1']);
        const inner = database.atomically(async () => {
          await database.change(INSERT, ['2']);
          await database.change(INSERT, ['1']);
        });
        await expect(inner).rejects.toMatchObject({ sqlcode: -803 });
        await database.change(INSERT, ['3']);
      }),
    );
    expect(await stored()).toEqual([1, 3]);
  });

  test('a change gives its count and its rows', async () => {
    const statement = { text: 'INSERT INTO own.item VALUES (1), (2) RETURNING id, NULL' };
    const { count, rows } = await call((database) => database.change(statement, []));
    expect({ count, rows }).toEqual({
      count: 2,
      rows: [
        ['1', null],
        ['2', null],
      ],
    });
  });

  test("the text of values does not depend on the server's settings", async () => {
    const text = "SELECT date '2010-04-24', bytea '\\x41', 0.1::float8 + 0.2::float8, $1::text";
    expect(await call((database) => database.query({ text }, ['é😀']))).toEqual([
      ['2010-04-24', '\\x41', String(0.1 + 0.2), 'é😀'],
    ]);
  });

  test.each([
    ['INSERT INTO own.parent VALUES (1)', '23505 -803'],
    ['INSERT INTO own.item VALUES (NULL)', '23502 -407'],
    ['INSERT INTO own.item VALUES (0)', '23513 -545'],
    ['INSERT INTO own.child VALUES (2)', '23503 -530'],
    ['UPDATE own.child SET id = 2', '23503 -530'],
    ['UPDATE own.parent SET id = 2', '23504 -531'],
    ['DELETE FROM own.parent', '23504 -532'],
    ['ALTER TABLE own.child ADD CHECK (id > 5)', '23512 -544'],
    ['SELECT (SELECT n FROM generate_series(1, 2) n)', '21000 -811'],
    ['SELECT 1 / 0', '22012 -802', '22012 -801'],
    ['SELECT * FROM own.missing', '42704 -204'],
    ["DO $$ BEGIN RAISE USING ERRCODE = 'DB200', MESSAGE = 'm', DETAIL = '2202E -20439'; END $$", '2202E -20439'],
  ])('%s raises %s', async (text, onI, onLuw = onI) => {
    const codesIn = (dialect) =>
      call((database) => database.change({ text }, []), dialect).catch((error) => `${error.sqlstate} ${error.sqlcode}`);
    expect([await codesIn('i'), await codesIn('luw')]).toEqual([onI, onLuw]);
  });

  test('a missing table points to install', async () => {
    await expect(call((database) => database.query({ text: 'TABLE nowhere.t' }, []))).rejects.toThrow(
      'install(session)',
    );
  });

  test('a statement is prepared again after its table changes, or after it is deallocated', async () => {
    const read = () => call((database) => database.query({ text: 'SELECT * FROM own.shape' }, []));
    await place.run('CREATE TABLE own.shape AS SELECT 1 AS a');
    expect(await read()).toEqual([['1']]);
    await place.run('ALTER TABLE own.shape ADD b int');
    expect(await read()).toEqual([['1', null]]);
    await call((database) => database.define('DEALLOCATE ALL'));
    expect(await read()).toEqual([['1', null]]);
  });

  test('a connection keeps a bounded number of prepared statements', async () => {
    const [[count]] = await call(async (database) => {
      for (let n = 0; n < 700; n++) await database.query({ text: `SELECT ${n}` }, []);
      return database.query({ text: 'SELECT count(*) FROM pg_prepared_statements' }, []);
    });
    expect(Number(count)).toBeLessThan(510);
  });

  test.each([0, 1, 1000, 2500])('%i rows arrive in batches, around statements that fail', async (last) => {
    const sizes = await call(async (database) => {
      const found = [];
      for await (const rows of database.batches(series(last), [])) {
        found.push(rows.length);
        await database.change(INSERT, ['0']).catch(() => {});
      }
      return found;
    });
    expect(sizes.reduce((sum, size) => sum + size, 0)).toBe(last);
    expect(Math.max(0, ...sizes)).toBeLessThanOrEqual(1000);
  });

  test('a result that is left early is closed', async () => {
    const open = await call(async (database) => {
      for await (const _rows of database.batches(series(5000), [])) break;
      return database.query({ text: "SELECT name FROM pg_cursors WHERE name <> ''" }, []);
    });
    expect(open).toEqual([]);
  });
});
