// Values come back from a table as they went in, or are refused.
import { beforeAll, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';

const KEPT = [
  ['SMALLINT', [-32768, 0]],
  ['BIGINT', [-(2n ** 63n), 2n ** 53n + 1n]],
  ['DECIMAL(63,30)', [`-${'9'.repeat(33)}.${'9'.repeat(30)}`, `0.${'0'.repeat(29)}1`]],
  ['DECIMAL(2,2)', ['-0.05', '0.00']],
  ['REAL', [Math.fround(0.1), Math.fround(3.4e38)]],
  ['DOUBLE', [0.1 + 0.2, 5e-324, -1.7976931348623157e308]],
  ['DECFLOAT(34)', ['1.50', '1E-6176', '-INFINITY', 'NAN']],
  ['CHAR(4)', ['a   ', '    ']],
  ['VARCHAR(12) CCSID 1208', ['', 'a  ', 'NULL', '"\\\',{}', '😀\n']],
  ['CLOB(1M)', ['x '.repeat(50_000)]],
  ['BLOB(1K)', [Uint8Array.of(), Uint8Array.of(0, 92, 34, 255)]],
  ['DATE', ['0001-01-01', '1582-10-10', '9999-12-31']],
  ['TIME', ['00:00:00', '24:00:00']],
  ['TIMESTAMP(0)', ['0001-01-01 00:00:00']],
  ['TIMESTAMP(6)', ['9999-12-31 23:59:59.999999', '2024-03-10 02:30:00.500000']],
  ['TIMESTAMP(12)', ['2024-01-31 24:00:00.000000000000', '2024-01-31 10:00:00.123456789012']],
  ['BOOLEAN', [true, false]],
];

const REFUSED = [
  ['VARCHAR(12) CCSID 1208', 'a\0', '22021'],
  ['VARCHAR(12) CCSID 1208', '\ud83d', '22021'],
  ['TIMESTAMP(6)', '2024-01-31-24.00.00', '0A000'],
  ['DECFLOAT(34)', 'SNAN', '0A000'],
];

const TYPES = KEPT.map(([type]) => type);

/** Stores the first value alone and all of them as an array, and reads both back. */
const roundTrip = (type, at) => `CREATE TYPE list${at} AS ${type} ARRAY[9];
  CREATE TABLE t${at} (place INTEGER, v ${type});
  CREATE PROCEDURE p${at}(one ${type}, INOUT list list${at}) BEGIN
    DELETE FROM t${at};
    INSERT INTO t${at} VALUES (0, one);
    INSERT INTO t${at} SELECT place, v FROM UNNEST(list) WITH ORDINALITY u(v, place);
    SET list = ARRAY[SELECT v FROM t${at} ORDER BY place];
  END;`;

const ARRAYS = `CREATE TABLE item (id INTEGER NOT NULL PRIMARY KEY, name VARCHAR(9), qty INTEGER);
  INSERT INTO item VALUES (1, 'a', 0), (2, 'B', 5), (3, '9', NULL);
  CREATE TYPE pair AS INTEGER ARRAY[2];
  CREATE TYPE stock AS INTEGER ARRAY[VARCHAR(9)];
  CREATE TABLE paper (id INTEGER, doc XML);
  INSERT INTO paper (id) VALUES (1);
  CREATE FUNCTION blank() RETURNS INTEGER RETURN (SELECT SUM(id) FROM (SELECT * FROM paper) p WHERE doc IS NULL);
  CREATE FUNCTION stocked(n INTEGER) RETURNS BOOLEAN BEGIN RETURN n IN (SELECT qty FROM item); END;
  CREATE VIEW listed AS SELECT id, HEX(name) code FROM item;
  CREATE FUNCTION collected(top INTEGER) RETURNS pair BEGIN DECLARE a pair; SET a = ARRAY[SELECT id FROM item WHERE id <= top ORDER BY name]; RETURN a; END;
  CREATE FUNCTION folded(top INTEGER) RETURNS pair BEGIN DECLARE a pair; SELECT ARRAY_AGG(id ORDER BY name DESC) INTO a FROM item WHERE id <= top; RETURN a; END;
  CREATE FUNCTION missing(wanted stock) RETURNS INTEGER RETURN (SELECT SUM(n - qty) FROM UNNEST(wanted) w(k, n) JOIN item ON name = k);
  CREATE FUNCTION named(top INTEGER) RETURNS VARCHAR(9) RETURN (SELECT name FROM item WHERE id <= top);
  CREATE FUNCTION chosen(a pair) RETURNS INTEGER RETURN (SELECT SUM(CASE WHEN id > 3 THEN a[9] ELSE id END) FROM item);
  CREATE FUNCTION visible() RETURNS INTEGER RETURN (SELECT COUNT(*) FROM item WHERE name > X'00');
  CREATE FUNCTION paired() RETURNS VARCHAR(40) RETURN (SELECT a.code || b.code FROM listed a JOIN listed b ON b.id = a.id + 2);`;

onEachDatabase((open) => {
  let session;
  let routines;
  beforeAll(async () => {
    ({ session, routines } = await open(TYPES.map(roundTrip).join('\n') + ARRAYS));
  }, 60_000);
  const store = async (type, one, list) => (await routines[`p${TYPES.indexOf(type)}`](session, { one, list })).list;

  test.each(KEPT)('%s is kept', async (type, values) => {
    for (const one of values) expect(await store(type, one, [...values, null])).toEqual([one, ...values, null]);
  });

  test.each(REFUSED)('%s refuses %j', async (type, value, sqlstate) => {
    await expect(store(type, value, [])).rejects.toMatchObject({ sqlstate });
    await expect(store(type, null, [value])).rejects.toMatchObject({ sqlstate });
  });

  test.each([
    ['collected', { top: 2 }, [1, 2]],
    ['folded', { top: 2 }, [2, 1]],
    [
      'missing',
      {
        wanted: new Map([
          ['a', 1],
          ['B ', 7],
          ['z', 9],
        ]),
      },
      3,
    ],
    ['named', { top: 0 }, null],
    ['chosen', { a: [1] }, 6],
    ['blank', {}, 1],
    ['stocked', { n: 5 }, true],
    ['stocked', { n: 6 }, null],
    ['visible', {}, 3],
    ['paired', {}, '81F9'],
  ])('%s(%o) gives %o', async (name, args, expected) => {
    expect(await routines[name](session, args)).toEqual(expected);
  });

  test.each([
    ['collected', '2202E'],
    ['folded', '2202E'],
    ['named', '21000'],
  ])('%s with too many rows raises %s', async (name, sqlstate) => {
    await expect(routines[name](session, { top: 3 })).rejects.toMatchObject({ sqlstate });
  });
});
