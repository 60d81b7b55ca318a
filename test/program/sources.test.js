// How several files, and the statements within one, form a program.
import { check, compile } from 'sqlpl';
import { describe, expect, test } from 'vitest';
import { errorsOf, load } from '../support/program.js';

const files = (byPath) => Object.entries(byPath).map(([path, content]) => ({ path, content }));
const brief = ({ sqlstate, file, line }) => `${sqlstate} ${file}:${line}`;
const constant = (name, value, verb = 'CREATE') => `${verb} FUNCTION ${name}() RETURNS INT RETURN ${value};`;
const replacing = (name, value) => constant(name, value, 'CREATE OR REPLACE');

describe('main() returns', () => {
  const main = constant('main', 'f()');
  test.each([
    ['a function of a later file', { a: main, b: constant('f', 1) }, 1],
    ['a function further down its own file', { a: main + constant('f', 1) }, 1],
    ['the last replacement in natural order', { main, v10: replacing('f', 10), v9: replacing('f', 9) }, 10],
    ['the same whatever the letter case of the files', { main, B: replacing('f', 2), a: replacing('f', 1) }, 2],
    ['a replacement that sorts before the plain CREATE', { main, a: replacing('f', 2), z: constant('f', 1) }, 2],
    ['a replacement made after the caller', { a: constant('f', 1) + main + replacing('f', 2) }, 2],
    ['a replacement in another file than the caller', { a: constant('f', 1) + main, b: replacing('f', 2) }, 2],
    ['a function dropped and made again', { a: `${constant('f', 1)} ${main} DROP FUNCTION f; ${constant('f', 2)}` }, 2],
    ['DROP and CREATE over another file', { main, a: constant('f', 1), b: `DROP FUNCTION f; ${constant('f', 2)}` }, 2],
    ['a function that another file drops', { main, a: constant('f', 1), z: 'DROP FUNCTION f;' }, 1],
    [
      'a function beside a dropped namesake',
      { main, a: constant('f', 1), b: `${constant('f', 2)} DROP FUNCTION f;` },
      1,
    ],
    [
      'the default schema after a SET SCHEMA ended',
      { a: `SET SCHEMA x; ${constant('f', 1)}`, b: constant('f', 2), main },
      2,
    ],
    [
      'the default path after a SET PATH ended',
      { a: `SET PATH x; ${constant('x.f', 1)}`, b: constant('f', 2), main },
      2,
    ],
    ['the first on the path', { a: constant('x.f', 1) + constant('y.f', 2), main: `SET PATH = y, x; ${main}` }, 2],
    ['an extended path', { a: constant('x.f', 1) + constant('f', 2), main: `SET PATH = CURRENT PATH, x; ${main}` }, 2],
    [
      'CURRENT SCHEMA on the path',
      { a: constant('x.f', 1), main: `SET SCHEMA x; SET PATH = CURRENT SCHEMA; ${main}` },
      1,
    ],
  ])('%s', async (_, sources, expected) => {
    expect((await load(files(sources))).main({})).toBe(expected);
    expect((await load(files(sources).reverse())).main({})).toBe(expected);
  });

  test('the path option comes before the default schema', async () => {
    const sql = constant('lib.f', 1) + constant('f', 2) + main;
    expect((await load(sql, { path: ['lib'] })).main({})).toBe(1);
    expect((await load(sql, { path: 'other,lib' })).main({})).toBe(1);
  });
});

describe('errors', () => {
  const table = 'CREATE TABLE t (a INT);';
  const reader = 'CREATE PROCEDURE p(OUT n INT) SELECT b INTO n FROM t;';
  const type = 'CREATE TYPE ints AS INT ARRAY[];';
  const user = 'CREATE PROCEDURE q(IN a ints) BEGIN END;';
  test.each([
    ['a type of a later file', { a: user, b: type }, []],
    ['a type further down', { a: `${user}\n${type}` }, ['42704 a:1']],
    ['a type that is dropped afterwards', { a: `${type} ${user} DROP PROCEDURE q; DROP TYPE ints;` }, []],
    ['a type that was dropped', { a: `${type} DROP TYPE ints;\n${user}` }, ['42704 a:2']],
    ['a type that its own file drops', { a: `${type} DROP TYPE ints;`, b: user }, ['42704 b:1']],
    ['SET SCHEMA leaves the path alone', { a: `SET SCHEMA x; ${type}\n${user}` }, ['42704 a:2']],
    ['a CALL before the procedure', { a: 'CALL p();\nCREATE PROCEDURE p() BEGIN END;' }, ['42704 a:1']],
    [
      'dropping the unknown',
      { a: 'DROP TABLE t; DROP PROCEDURE p(INT); DROP SPECIFIC FUNCTION f; DROP SCHEMA s;' },
      [],
    ],
    ['a second table', { a: table, b: table }, ['42710 b:1']],
    ['a second table in one file', { a: `${table}\n${table}` }, ['42710 a:2']],
    [
      'a view with the name of a table',
      { a: `${table}\nCREATE VIEW t AS SELECT 1 AS n FROM SYSIBM.SYSDUMMY1;` },
      ['42710 a:2'],
    ],
    ['a second type', { a: type + user, b: `${type} CREATE PROCEDURE r(IN a ints) CALL q(a);` }, ['42710 b:1']],
    ['a table of dynamic SQL', { a: `BEGIN EXECUTE IMMEDIATE 'CREATE TABLE t (' || 'b INT)'; END`, b: reader }, []],
    ['IF NOT EXISTS', { a: `${table} CREATE TABLE IF NOT EXISTS t (b INT); INSERT INTO t (a) VALUES (1);` }, []],
    [
      'IF NOT EXISTS twice',
      { a: 'CREATE TABLE IF NOT EXISTS t (b INT);', b: 'CREATE TABLE IF NOT EXISTS t (c INT);', c: reader },
      [],
    ],
    [
      'a faulty replacement',
      { a: table, b: 'CREATE OR REPLACE TABLE t (a INT, b INT DEFAULT = 1);', c: reader },
      ['42601 b:1'],
    ],
    ['a second function', { a: constant('f', 1), b: constant('f', 2) }, ['42723 b:1']],
    ['a dropped routine is still checked', { a: `${constant('f', 'nope')} DROP FUNCTION f;` }, ['42703 a:1']],
    ['a replaced routine is still checked', { a: constant('f', 'nope') + replacing('f', 1) }, ['42703 a:1']],
    ['ALTER in a later file', { a: table, b: reader, c: 'ALTER TABLE t ADD b INT;' }, []],
    ['ALTER in an earlier file', { a: 'ALTER TABLE t ADD b INT;', b: reader, c: table }, []],
    [
      'ALTER in natural order',
      { a: table, b: reader, v2: 'ALTER TABLE t ADD c INT;', v10: 'ALTER TABLE t RENAME COLUMN c TO b;' },
      [],
    ],
    ['an INSERT before an ALTER', { v1: table, v2: 'INSERT INTO t VALUES (1);', v3: 'ALTER TABLE t ADD b INT;' }, []],
    [
      'data that sorts before its table',
      { data: 'INSERT INTO t VALUES (1, 2);', ddl: `${table} ALTER TABLE t ADD b INT;` },
      [],
    ],
    [
      'a dropped column',
      { a: 'CREATE TABLE t (a INT, b INT);', b: reader, c: 'ALTER TABLE t DROP COLUMN b;' },
      ['42703 b:1'],
    ],
    [
      'each version of a table',
      { a: `CREATE TABLE t (b INT); ${reader} DROP TABLE t; ${table} DELETE FROM t WHERE a = 1;` },
      [],
    ],
    [
      'an index goes with its table',
      { a: `${table} CREATE INDEX i ON t (a); DROP TABLE t; ${table} CREATE INDEX i ON t (a);` },
      [],
    ],
    ['RENAME', { a: `${table} RENAME TABLE t TO u; DELETE FROM u WHERE a = 1;\nDELETE FROM t;` }, ['42704 a:2']],
    ['types in a cycle', { a: 'CREATE TYPE x AS y ARRAY[];', b: 'CREATE TYPE y AS x ARRAY[];' }, ['428EP b:1']],
    [
      'views in a cycle',
      { a: 'CREATE VIEW x AS SELECT * FROM y;', b: 'CREATE VIEW y AS SELECT * FROM x;' },
      ['428EP b:1'],
    ],
    ['aliases in a cycle', { a: 'CREATE ALIAS x FOR y;', b: 'CREATE ALIAS y FOR x;' }, ['428EP b:1']],
    [
      'a default that needs itself',
      { a: 'CREATE FUNCTION f(n INT DEFAULT (f())) RETURNS INT RETURN n;' },
      ['428EP a:1'],
    ],
    ['the uses of a faulty definition', { a: 'CREATE TYPE ints AS INT ARRAY[;', b: user }, ['42601 a:1']],
    [
      'by file and place',
      { v10: constant('f', 'x'), v2: `${constant('g', 'x')}\nCREATE TYPE t AS nope ARRAY[];` },
      ['42703 v2:1', '42704 v2:2', '42703 v10:1'],
    ],
  ])('%s', async (_, sources, expected) => {
    expect((await errorsOf(files(sources))).map(brief)).toEqual(expected);
  });
});

test('dropped and replaced routines are not exported', async () => {
  const sql = `${constant('kept', 1)} ${constant('gone', 2)} DROP FUNCTION gone; ${replacing('kept', 3)}`;
  expect(Object.keys(await load(sql))).toEqual(['kept']);
});

describe('the list of routines', () => {
  const sources = files({
    'a.sql': `CREATE TABLE t (a INT);
      CREATE PROCEDURE fine() BEGIN END; CREATE PROCEDURE mistyped(OUT n INT) SET n = nope;
      CREATE PROCEDURE garbled(OUT n INT) BEGIN SET n = = 1; END;
      CREATE PROCEDURE caller(OUT n INT) CALL mistyped(n);
      CREATE FUNCTION lib.dropped() RETURNS INT RETURN 1; DROP FUNCTION lib.dropped;
      CREATE PROCEDURE outside() LANGUAGE RPGLE EXTERNAL NAME 'LIB/PGM';
      CREATE TRIGGER first AFTER INSERT ON t FOR EACH ROW DELETE FROM absent;
      CREATE TRIGGER second AFTER INSERT ON t FOR EACH ROW DELETE FROM absent;`,
  });
  const failing = async (options) =>
    (await check(sources, options)).routines.filter(({ ok }) => !ok).map(({ name }) => name);

  test('has each one with an SQL body', async () => {
    const { routines } = await check(sources);
    expect(routines.map(({ name }) => name).join(' ')).toBe('FINE MISTYPED GARBLED CALLER DROPPED FIRST SECOND');
    expect(routines[4]).toEqual({ schema: 'LIB', name: 'DROPPED', kind: 'function', file: 'a.sql', line: 5, ok: true });
  });

  test.each([
    [{}, ['MISTYPED', 'GARBLED', 'FIRST', 'SECOND']],
    [{ allowMissing: true }, ['MISTYPED', 'GARBLED']],
    [{ syntaxOnly: true }, ['GARBLED']],
  ])('marks the faulty ones with %j', async (options, expected) => {
    expect(await failing(options)).toEqual(expected);
  });
});

test.each([
  [{ dialect: 'zos' }, /dialect must be one of i, luw/],
  [{ collation: 'klingon' }, /collation must be one of/],
  [{ schema: '' }, /schema needs the name of a schema/],
])('the option %j is refused', async (options, message) => {
  await expect(check([], options)).rejects.toThrow(message);
  await expect(compile([], options)).rejects.toThrow(message);
});

test.each([
  ['sales', 'SALES'],
  ['"Sales"', 'Sales'],
])('the schema option %s means %s', async (schema, expected) => {
  expect((await check(files({ a: constant('f', 1) }), { schema })).routines[0].schema).toBe(expected);
});
