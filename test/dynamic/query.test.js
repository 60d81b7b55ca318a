import { Decimal } from 'decimal.js';
import { connect } from 'sqlpl/database';
import { SqlError } from 'sqlpl/runtime';
import { beforeAll, describe, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { generate, importModule } from '../support/program.js';

const ROUTINES = `
  CREATE TYPE ints AS INTEGER ARRAY[5];
  CREATE TYPE point AS ROW (x INT, y_axis DECIMAL(3,1));
  CREATE FUNCTION height(p point) RETURNS DECIMAL(3,1) RETURN p.y_axis;
  CREATE PROCEDURE tally(IN list ints, INOUT total BIGINT, OUT first_day DATE) DYNAMIC RESULT SETS 1
  BEGIN
    DECLARE c CURSOR WITH RETURN FOR SELECT n FROM UNNEST(list) AS t(n);
    SET total = total + CARDINALITY(list);
    SET first_day = '2010-04-24';
    OPEN c;
    RETURN 3;
  END;`;

describe('with no table', () => {
  let session;
  beforeAll(async () => {
    const pool = { idleCount: 0, connect: () => expect.unreachable('the database was reached') };
    session = await connect({ pool });
    await (await importModule((await generate(ROUTINES, { declarations: false }))['schema.js'])).install(session);
  });

  test.each([
    ['?', 7, 7],
    ['?', 2 ** 40, 2n ** 40n],
    ['?', -(2n ** 63n), -(2n ** 63n)],
    ['?', 1.25, '1.25'],
    ['?', 1e300, 1e300],
    ['?', new Decimal('1.5e40'), '1.5E+40'],
    ['?', "it's `1` \\ \u2028 */", "it's `1` \\ \u2028 */"],
    ['LENGTH(?)', 'x'.repeat(40000), 40000],
    ['?', true, true],
    ['?', Uint8Array.of(0, 255), Uint8Array.of(0, 255)],
    ['COALESCE(?, 4)', null, 4],
    ['1.50 + ?', '0.25', '1.75'],
    ['CAST(? AS TIMESTAMP(0))', '2010-04-24T14:07:09', '2010-04-24 14:07:09'],
    ["DATE('2010-04-24') + ? DAYS", 7, '2010-05-01'],
    ['CARDINALITY(CAST(? AS ints))', [1, null], 2n],
    ['height(?)', { x: 1, yAxis: '2.5' }, '2.5'],
  ])('VALUES %s, case %#', async (expression, value, expected) => {
    expect(await session.query(`VALUES ${expression}`, [value])).toStrictEqual([{ column1: expected }]);
  });

  test.each([
    ['VALUES ?', [], '07001'],
    ['VALUES 1', [1], '07001'],
    ['VALUES CAST(? AS INT)', [undefined], '07001'],
    ['VALUES CAST(? AS DATE)', [new Date(0)], '07006'],
    ['VALUES ?', [[1]], '42610'],
    ['VALUES CAST(? AS SMALLINT)', [40000], '22003'],
    ['CALL tally(?, ?, ?)', [[1, 2, 3, 4, 5, 6], 0], '2202F'],
    ['VALUES 1 / 0', [], '22012'],
    ['VALUES (', [], '42601'],
  ])('%s with %j raises %s', async (sql, values, sqlstate) => {
    const error = await session.query(sql, values).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SqlError);
    expect(error.sqlstate).toBe(sqlstate);
  });

  test.each([
    ['SELECT 1 FROM SYSIBM.SYSDUMMY1; VALUES 2', [], /Only one statement/],
    ['SELECT * FROM UNNEST(?) AS t(n)', [[1]], /CAST its argument/],
  ])('%s says what to write instead', async (sql, values, message) => {
    await expect(session.query(sql, values)).rejects.toThrow(message);
  });

  test('an unknown name points to install if that was never run', async () => {
    await expect((await connect()).query('CALL tally()')).rejects.toThrow(/TALLY is not defined.*install\(session\)/);
  });

  test('a CALL gives its outputs, with or without a value for an OUT marker', async () => {
    for (const values of [
      [[4], 10n],
      [[4], 10n, null],
    ]) {
      const { outputs, resultSets, returnStatus } = await session.query('CALL tally(?, ?, ?)', values);
      expect(outputs).toStrictEqual({ total: 11n, firstDay: '2010-04-24' });
      expect({ resultSets, returnStatus }).toStrictEqual({ resultSets: [[{ n: 4 }]], returnStatus: 3 });
    }
  });

  test('the wrong kinds of argument are a fault of the caller', async () => {
    await expect(session.query(5)).rejects.toThrow(TypeError);
    await expect(session.query('VALUES ?', 5)).rejects.toThrow(TypeError);
  });

  test.each([
    "'); globalThis.leaked = 1; ('",
    '`+ (globalThis.leaked = 1) +`',
    '*/ globalThis.leaked = 1; /*\n',
    '__proto__',
  ])('text and names stay data: %j', async (text) => {
    const [name, string] = [`"${text}"`, `'${text.replaceAll("'", "''")}'`];
    const rows = await session.query(`SELECT ${name} FROM (VALUES ${string}) ${name}(${name}) -- ${text}`);
    expect(rows.map(Object.values)).toEqual([[text]]);
    const signal = `${name}: BEGIN DECLARE ${name} CURSOR FOR ${name}; SIGNAL SQLSTATE '75001' (${string}); END`;
    await expect(session.query(signal)).rejects.toMatchObject({ sqlstate: '75001', message: text });
    expect(globalThis.leaked).toBeUndefined();
  });
});

const STOCK = `
  CREATE TABLE stock (id INT NOT NULL PRIMARY KEY, part_name CHAR(4), unit_price DECIMAL(7,2), added DATE);
  CREATE FUNCTION earlier() RETURNS CHAR(1) RETURN MIN('a', '1');
  CREATE PROCEDURE lowest(OUT text VARCHAR(9))
  BEGIN
    DECLARE c CURSOR FOR s;
    PREPARE s FROM 'SELECT MIN(part_name) FROM stock';
    OPEN c; FETCH c INTO text;
  END;`;

onEachDatabase((open, database) => {
  test('DROP spares what a table or a view needs', async () => {
    const { session } = await open(`
      CREATE TYPE grams AS INT;
      CREATE TABLE shelf (id INT NOT NULL PRIMARY KEY, above INT REFERENCES shelf);
      CREATE TABLE box (shelf INT REFERENCES shelf, weight grams);
      CREATE VIEW weights AS SELECT weight FROM box;`);
    const refusals = { 'TYPE grams': -478, 'TABLE shelf RESTRICT': -478, 'TABLE box RESTRICT': -616 };
    for (const [object, sqlcode] of Object.entries(refusals))
      await expect(session.query(`DROP ${object}`)).rejects.toMatchObject({ sqlstate: '42893', sqlcode });
    for (const object of ['TABLE box', 'TABLE shelf RESTRICT', 'TYPE grams']) await session.query(`DROP ${object}`);
  });

  test('the rounding mode can be set only to what it is', async () => {
    const { session } = await open(STOCK);
    const set = (mode) => session.query(`SET CURRENT DECFLOAT ROUNDING MODE ${mode}`);
    await set('ROUND_HALF_EVEN');
    await expect(set('ROUND_UP')).rejects.toMatchObject({ sqlstate: '0A000' });
  });

  test('seeds and reads a table', async () => {
    const { session } = await open(STOCK);
    const insert = 'INSERT INTO stock VALUES (?, ?, ?, ?)';
    expect((await session.query(insert, [1, 'nut', '0.5', '2010-04-24'])).rowCount).toBe(1);
    await session.query(insert, [2, null, 1.999, null]);

    const result = await session.query('SELECT * FROM stock WHERE unit_price > ? ORDER BY id', [0]);
    expect(result).toStrictEqual([
      { id: 1, partName: 'nut ', unitPrice: '0.50', added: '2010-04-24' },
      { id: 2, partName: null, unitPrice: '1.99', added: null },
    ]);
    expect(result.rows).toBe(result);
    expect(result.rowCount).toBe(2);

    const { rowCount, warning } = await session.query('DELETE FROM stock WHERE added < ?', ['2000-01-01']);
    expect([rowCount, warning.sqlstate]).toEqual([0, '02000']);
    await expect(session.query(insert, [3, 'toolong', 1, null])).rejects.toMatchObject({ sqlstate: '22001' });
  });

  test('each program keeps its schema and dialect', async () => {
    const first = await open(STOCK, { dialect: 'i' });
    const { session } = first;
    const seed = () => session.query("INSERT INTO stock (id, part_name) VALUES (1, 'a'), (2, '1')");
    await seed();
    const files = await generate(STOCK, { dialect: 'luw', schema: 'SECOND', declarations: false });
    await (await importModule(files['schema.js'])).install(session);
    await seed();
    expect(await first.routines.lowest(session)).toEqual({ text: 'a   ' });
    expect(await (await importModule(files['index.js'])).lowest(session)).toEqual({ text: '1   ' });
    const both = await session.query(`VALUES (${first.schema}.earlier(), earlier())`);
    expect(both).toEqual([{ column1: 'a', column2: '1' }]);
  });

  test('DDL lasts for other sessions, unless it is rolled back', async () => {
    const { session, schema } = await open(STOCK);
    const other = await database.connect();
    await expect(other.query('VALUES f()')).rejects.toMatchObject({ sqlstate: '42704' });
    await session.query('CREATE FUNCTION f() RETURNS INT RETURN (SELECT COUNT(*) FROM stock)');
    expect(await other.query('VALUES (f(), CURRENT SCHEMA)')).toEqual([{ column1: 0, column2: schema }]);

    const undone = session.transaction(async () => {
      await session.query('CREATE OR REPLACE FUNCTION f() RETURNS INT RETURN 5');
      expect(await session.query('VALUES f()')).toEqual([{ column1: 5 }]);
      throw new Error('undo');
    });
    await expect(undone).rejects.toThrow('undo');
    expect(await session.query('VALUES f()')).toEqual([{ column1: 0 }]);
  });

  test('works in a database in which nothing was installed', async () => {
    await database.clear();
    const session = await database.connect();
    const undone = session.transaction(async () => {
      await session.query('CREATE TABLE t (a INT)');
      await session.query('SELECT nope FROM t');
    });
    await expect(undone).rejects.toMatchObject({ sqlstate: '42703' });
    await session.query('CREATE TABLE t (a VARCHAR(3))');
    await session.query('INSERT INTO t VALUES ?', ['x']);
    expect(await session.query('SELECT a FROM app.t ORDER BY a')).toEqual([{ a: 'x' }]);
  });
});
