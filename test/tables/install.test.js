import { connect } from 'sqlpl/database';
import { setClock } from 'sqlpl/runtime';
import { expect, onTestFinished, test } from 'vitest';
import { onEachDatabase, onServer } from '../support/database.js';
import { generate, importModule } from '../support/program.js';

const files = (contents) => Object.entries(contents).map(([path, content]) => ({ path, content }));

const STOCK = 'CREATE TABLE stock (id INT NOT NULL PRIMARY KEY, qty INT DEFAULT 5 CHECK (qty >= 0));';
const SEED = 'INSERT INTO stock (id) VALUES 1, 2;';
const TOTAL = 'CREATE FUNCTION total() RETURNS INT RETURN SELECT SUM(qty) FROM stock;';
const ADD = 'CREATE PROCEDURE add(IN n INT) INSERT INTO stock (id, qty) VALUES (n, n);';
const SHOP = [STOCK, SEED, TOTAL, ADD].join('\n');

const tablesIn = async (database, schema) =>
  (await database.run(`SELECT tablename FROM pg_tables WHERE schemaname = '${schema}' ORDER BY 1`)).flat();

onEachDatabase((open, database) => {
  test('installing again keeps the rows and inserts none', async () => {
    const { session, routines, definitions } = await open(SHOP);
    await routines.add(session, { n: 7 });
    await definitions.install(session);
    await definitions.install(await database.connect());
    expect(await routines.total(session)).toBe(17);
  });

  test('a later version adds and fills its new tables, and replaces views and indexes', async () => {
    const { schema } = await open(`${SHOP} CREATE VIEW v AS SELECT id FROM stock; CREATE INDEX i ON stock (qty);`);
    const { session, routines } = await open(
      `create table "STOCK" (Id int not null, qty integer default 5, primary key (id), check (QTY>=0)); ${SEED} ${ADD}
       CREATE VIEW v AS SELECT id * 2 AS twice FROM stock; CREATE UNIQUE INDEX i ON stock (qty, id);
       CREATE TABLE moves (id INT REFERENCES stock); INSERT INTO moves SELECT id FROM stock;
       CREATE TRIGGER log AFTER INSERT ON stock REFERENCING NEW n FOR EACH ROW INSERT INTO moves VALUES n.id;
       CREATE FUNCTION total() RETURNS INT RETURN SELECT SUM(id) FROM moves;`,
      { schema },
    );
    await routines.add(session, { n: 10 });
    expect(await routines.total(session)).toBe(13);
    expect(await database.run(`SELECT max("TWICE") FROM "${schema}"."V"`)).toEqual([[20]]);
  });

  test.each([
    [
      STOCK.replace('qty INT', 'qty BIGINT'),
      'the database has "QTY" INTEGER DEFAULT 5, and the sources have "QTY" BIGINT',
    ],
    [`${STOCK} ALTER TABLE stock ADD tag CHAR(1);`, 'the sources have "TAG" CHAR(1)'],
    [STOCK.replace(' CHECK (qty >= 0)', ''), 'the database has CHECK (qty >= 0)'],
    ['CREATE VIEW stock (id) AS VALUES 1;', 'the sources have a view'],
  ])('a table that differs is an error: %s', async (sql, difference) => {
    const { session, routines, schema } = await open(SHOP);
    await expect(open(`CREATE TABLE first (a INT); ${sql}`, { schema })).rejects.toMatchObject({
      sqlstate: '42710',
      message: expect.stringContaining(`${schema}.STOCK exists with another definition: ${difference}`),
    });
    expect(await tablesIn(database, schema)).toEqual(['STOCK']);
    expect(await routines.total(session)).toBe(10);
  });

  test('a failing INSERT leaves nothing behind, and names its line', async () => {
    await expect(open(`${STOCK}\n${SEED}\n${SEED}`, { schema: 'FAILED' })).rejects.toMatchObject({
      sqlstate: '23505',
      file: 'test.sql',
      line: 3,
    });
    expect(await tablesIn(database, 'FAILED')).toEqual([]);
  });

  test('DROP, DELETE and CALL in the sources never reach existing rows', async () => {
    const sql = `DROP TABLE stock; ${SHOP} DELETE FROM stock WHERE id <> 1; CALL add(100);`;
    const { session, routines, definitions } = await open(sql);
    await routines.add(session, { n: 7 });
    await definitions.install(session);
    expect(await routines.total(session)).toBe(12);
  });

  test('a table that sqlpl did not create is neither adopted nor dropped', async () => {
    await database.run('CREATE SCHEMA "THEIRS" CREATE TABLE "STOCK" (x integer)');
    await expect(open(`DROP TABLE stock; ${SHOP}`, { schema: 'THEIRS' })).rejects.toMatchObject({ sqlstate: '42710' });
    expect(await database.run('SELECT x FROM "THEIRS"."STOCK"')).toEqual([]);
  });

  test('files run in an order that their tables allow', async () => {
    const { session, routines } = await open(
      files({
        'a-data.sql': 'INSERT INTO line (stock) VALUES 2;',
        'b-line.sql': 'CREATE TABLE line (stock INT REFERENCES stock); INSERT INTO line (stock) VALUES 1;',
        'c-more.sql': 'ALTER TABLE line ADD n INT DEFAULT 3; ALTER TABLE stock ADD FOREIGN KEY (qty) REFERENCES zone;',
        'd-stock.sql': `${STOCK} ${SEED}`,
        'e-zone.sql':
          'CREATE TABLE zone (id INT NOT NULL PRIMARY KEY, s INT REFERENCES stock); INSERT INTO zone VALUES (5, 1);',
        'f-total.sql': 'CREATE FUNCTION total() RETURNS INT RETURN SELECT SUM(stock * n) FROM line;',
      }),
    );
    expect(await routines.total(session)).toBe(9);
  });

  test('ALTER applies in the order of the files, also before the file of its table', async () => {
    const { session, routines } = await open(
      files({
        'a.sql': 'ALTER TABLE stock ADD qty INT DEFAULT 5; ALTER TABLE stock DROP CONSTRAINT small;',
        'b.sql': `CREATE TABLE stock (id INT, CONSTRAINT small CHECK (id < 0)); INSERT INTO stock VALUES (1, 2);
          ALTER TABLE stock ALTER qty SET DEFAULT 30; INSERT INTO stock (id) VALUES 2; ${TOTAL}`,
      }),
    );
    expect(await routines.total(session)).toBe(32);
  });

  test('files that drop and add the keys of a cycle keep their order', async () => {
    const { session, routines } = await open(
      files({
        'a-empty.sql': `ALTER TABLE staff DROP CONSTRAINT works; ALTER TABLE store DROP CONSTRAINT led; DELETE FROM store;
          ALTER TABLE store ADD CONSTRAINT led FOREIGN KEY (boss) REFERENCES staff;`,
        'b-loosen.sql': 'ALTER TABLE staff DROP CONSTRAINT works; ALTER TABLE store DROP CONSTRAINT led;',
        'c-tables.sql': `CREATE TABLE staff (id INT NOT NULL PRIMARY KEY, store INT); CREATE INDEX i ON staff (store);
          CREATE TABLE store (id INT NOT NULL PRIMARY KEY, boss INT CONSTRAINT led REFERENCES staff);
          ALTER TABLE staff ADD CONSTRAINT works FOREIGN KEY (store) REFERENCES store;
          CREATE PROCEDURE hire(IN place INT) BEGIN INSERT INTO store VALUES (1, 9); INSERT INTO staff VALUES (1, place); END;`,
      }),
    );
    await expect(routines.hire(session, { place: 2 })).rejects.toThrow('"WORKS"');
  });

  test('a trigger fires only for the INSERTs that follow it', async () => {
    const { session, routines } = await open(
      `${STOCK} ${SEED} CREATE TRIGGER more BEFORE INSERT ON stock REFERENCING NEW n FOR EACH ROW SET n.qty = 100;
       INSERT INTO stock (id) VALUES 3; ${TOTAL}`,
    );
    expect(await routines.total(session)).toBe(110);
  });

  test('tables come from DDS', async () => {
    const dds = (...rows) =>
      rows.map((row) => `     A          ${row.split('|')[0].padEnd(28)}${row.split('|')[1] ?? ''}`).join('\n');
    const { session, routines } = await open(
      files({
        'item.pf': dds('|UNIQUE', 'R ITEMR', '  ID             3P 0', "  KIND           1|DFT('A')", 'K ID'),
        'itema.lf': dds('R ITEMR|PFILE(ITEM)', 'K ID', "S KIND|COMP(EQ 'A')"),
        'use.sql': `INSERT INTO item VALUES (1, 'B'); CREATE PROCEDURE add(IN n INT, OUT total INT)
          BEGIN INSERT INTO item (id) VALUES n; SELECT SUM(id) INTO total FROM itema; END;`,
      }),
    );
    expect(await routines.add(session, { n: 4 })).toEqual({ total: 4 });
    await expect(routines.add(session, { n: 1 })).rejects.toMatchObject({ sqlstate: '23505' });
  });

  test('defaults and row change timestamps follow the clock', async () => {
    onTestFinished(() => setClock());
    setClock('2001-02-03-04.05.06');
    const { session, routines } = await open(
      `CREATE TABLE t (n INT, day DATE NOT NULL WITH DEFAULT, made TIMESTAMP(0) DEFAULT CURRENT TIMESTAMP,
         changed TIMESTAMP NOT NULL GENERATED ALWAYS FOR EACH ROW ON UPDATE AS ROW CHANGE TIMESTAMP);
       INSERT INTO t (n) VALUES 1;
       CREATE PROCEDURE touch(OUT d DATE, OUT m TIMESTAMP(0), OUT c TIMESTAMP(0))
         SELECT day, made, changed INTO d, m, c FROM FINAL TABLE (UPDATE t SET n = 2);`,
    );
    setClock('2011-01-01-00.00.00');
    expect(await routines.touch(session)).toEqual({
      d: '2001-02-03',
      m: '2001-02-03 04:05:06',
      c: '2011-01-01 00:00:00',
    });
  });

  test('temporary tables are private to a session, and end with it', async () => {
    const { session, routines } = await open(
      `CREATE PROCEDURE make() DECLARE GLOBAL TEMPORARY TABLE mine (n INT NOT NULL PRIMARY KEY) ON COMMIT PRESERVE ROWS;
       CREATE PROCEDURE put(IN v INT, OUT total INT) BEGIN INSERT INTO SESSION.mine VALUES v; SELECT SUM(n) INTO total FROM SESSION.mine; END;`,
    );
    const other = await database.connect();
    await routines.make(session);
    await routines.put(session, { v: 1 });
    await expect(routines.put(other, { v: 2 })).rejects.toMatchObject({ sqlstate: '42704' });
    await routines.make(other);
    expect(await routines.put(other, { v: 2 })).toEqual({ total: 2 });
    expect(await routines.put(session, { v: 4 })).toEqual({ total: 5 });
    await Promise.all([session.close(), other.close()]);
    expect(await database.run("SELECT relname FROM pg_class WHERE relname LIKE '% MINE'")).toEqual([]);
  });

  test('a snapshot brings back rows, identities, sequences and variables', async () => {
    const { session, routines, definitions } = await open(
      `CREATE TABLE a (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, b INT, tag VARCHAR(9), bytes VARBINARY(2), x DOUBLE);
       CREATE TABLE b (id INT NOT NULL PRIMARY KEY, a INT REFERENCES a ON DELETE RESTRICT);
       ALTER TABLE a ADD FOREIGN KEY (b) REFERENCES b; CREATE TABLE empty (n INT);
       INSERT INTO a (tag, bytes, x) VALUES ('("\\,) ', BX'00FF', 0.1E0); INSERT INTO b VALUES (1, 1); UPDATE a SET b = 1;
       CREATE SEQUENCE s; CREATE VARIABLE calls INT DEFAULT 0;
       CREATE PROCEDURE disturb(OUT seen VARCHAR(99)) BEGIN
         DECLARE GLOBAL TEMPORARY TABLE once (n INT);
         SET calls = calls + 1;
         SET seen = (SELECT tag || HEX(bytes) || CASE x WHEN 0.1E0 THEN '=' END FROM a) || calls || COALESCE(IDENTITY_VAL_LOCAL(), 1);
         INSERT INTO a (tag) VALUES 'new';
         INSERT INTO empty VALUES NEXT VALUE FOR s;
         SET seen = seen || (SELECT MAX(id) FROM a) || (SELECT SUM(n) FROM empty);
       END;`,
    );
    const reset = await definitions.snapshot(session);
    for (let round = 0; round < 3; round++) {
      expect(await routines.disturb(session)).toEqual({ seen: '("\\,) 00FF=1121' });
      await reset();
    }
  });
});

onServer((open, database) => {
  test('sessions that install at once insert the rows once', async () => {
    await database.clear();
    const { install } = await importModule((await generate(SHOP))['schema.js']);
    await Promise.all([1, 2, 3, 4].map(async () => install(await database.connect())));
    expect(await database.run('SELECT sum("QTY")::integer FROM "APP"."STOCK"')).toEqual([[10]]);
  });

  test('a database made from schema.sql works with the generated code', async () => {
    await database.clear();
    const sql = `${SHOP} ALTER TABLE stock ADD tag CHAR(2) DEFAULT 'a'; DECLARE GLOBAL TEMPORARY TABLE t (a INT);`;
    const built = await generate(sql, { declarations: false });
    await database.run(built['schema.sql']);
    const { add, total } = await importModule(built['index.js']);
    const session = await database.connect();
    await add(session, { n: 3 });
    await database.run('INSERT INTO "APP"."STOCK" ("ID") VALUES (9)');
    await open(sql, { schema: 'APP' });
    expect(await total(session)).toBe(8);
  });
});

test('a program that uses no table installs without a database', async () => {
  const built = await generate('CREATE VARIABLE v INT; CREATE FUNCTION f() RETURNS INT RETURN v;');
  const refuse = () => expect.unreachable('the database was used');
  const session = await connect({ pool: { connect: refuse, idleCount: 0 } });
  await (await importModule(built['schema.js'])).install(session);
  expect(built).not.toHaveProperty('schema.sql');
});
