// What `check` makes of types, routine headers, tables and triggers. Each row lists the SQLSTATEs that it must give.
import { describe, expect, test } from 'vitest';
import { errorsOf } from '../support/program.js';

function cases(options, prelude, rows) {
  test.each(rows.map(([sql, ...sqlstates]) => [sql, sqlstates]))('%s', async (sql, sqlstates) => {
    expect((await errorsOf(`${prelude}\n${sql}`, options)).map(({ sqlstate }) => sqlstate)).toEqual(sqlstates);
  });
}

describe.each([
  [
    'i',
    [
      'DECIMAL(63,63)',
      'CHAR(32766)',
      'VARCHAR(32740)',
      'GRAPHIC(16383)',
      'VARGRAPHIC(16370)',
      'CLOB(2G)',
      'DBCLOB(1G)',
    ],
    ['DECIMAL(64)', 'CHAR(32767)', 'VARCHAR(32741)', 'GRAPHIC(16384)'],
  ],
  [
    'luw',
    ['DECIMAL(31,31)', 'CHAR(255)', 'VARCHAR(32672)', 'GRAPHIC(127)', 'BINARY(255)', 'BLOB(2G)', 'TIMESTAMP(12)'],
    ['DECIMAL(32)', 'CHAR(256)', 'VARCHAR(32673)', 'CHAR(64 CODEUNITS32)', 'BLOB(3G)'],
  ],
])('the limits of types on %s', (dialect, allowed, refused) => {
  const declaring = (type) => `CREATE PROCEDURE p(INOUT v ${type}) SET v = v;`;
  const neverAllowed = ['DECIMAL(0)', 'DECIMAL(5,6)', 'DECFLOAT(20)', 'TIMESTAMP(13)', 'CHAR(0)', 'VARCHAR'];
  cases({ dialect }, '', [
    ...allowed.map((type) => [declaring(type)]),
    ...[...refused, ...neverAllowed].map((type) => [declaring(type), '42611']),
  ]);
});

describe('user-defined types', () => {
  cases({ dialect: 'luw' }, 'CREATE TABLE t (a INT, b DATE); CREATE TYPE ints AS INT ARRAY[];', [
    ['CREATE TYPE x AS INT ARRAY[0];', '42611'],
    ['CREATE TYPE x AS INT ARRAY[2147483648];', '42611'],
    ['CREATE TYPE x AS INT ARRAY[DATE];', '429C2'],
    ['CREATE TYPE x AS CURSOR ARRAY[];', '429C2'],
    ['CREATE TYPE x AS ints;', '429C2'],
    ['CREATE TYPE x AS ints CURSOR;', '429C2'],
    ['CREATE TYPE x AS ROW (a INT, a INT);', '42711'],
    ['CREATE TYPE x AS ANCHOR t.c ARRAY[];', '42703'],
    ['CREATE TYPE x AS ANCHOR t.b ARRAY[ANCHOR t.a];'],
    ['CREATE PROCEDURE p(OUT d ANCHOR t.b) SET d = 1.5;', '42821'],
    ['CREATE PROCEDURE p(IN r ANCHOR ROW t) BEGIN DECLARE s ANCHOR ROW t; SET s = r; SET s.a = r.a; END'],
    [
      'CREATE TYPE r AS ROW ANCHOR ROW OF t; CREATE TYPE c AS r CURSOR; CREATE PROCEDURE p(IN v c) BEGIN DECLARE s ANCHOR ROW v; FETCH v INTO s; SET s.b = NULL; END',
    ],
  ]);
});

describe('routine headers', () => {
  const fn = (name, type, clauses = '') => `CREATE FUNCTION ${name}(v ${type}) RETURNS INT ${clauses} RETURN 1;`;
  cases({}, '', [
    ['CREATE PROCEDURE p(a INT, a INT) BEGIN END', '42734'],
    ['CREATE PROCEDURE p(OUT a INT DEFAULT 1) BEGIN END', '42886'],
    ['CREATE PROCEDURE p(IN a DATE DEFAULT 1.5) BEGIN END', '42821'],
    ['CREATE PROCEDURE p(a INT) BEGIN END; CREATE PROCEDURE p(a DATE) BEGIN END;', '42723'],
    ['CREATE PROCEDURE p(a INT) BEGIN END; CREATE PROCEDURE p(a INT, b INT) BEGIN END;'],
    [fn('f', 'DECIMAL(5,2)') + fn('f', 'NUMERIC(9,0)'), '42723'],
    [fn('f', 'INT', 'SPECIFIC s') + fn('g', 'INT', 'SPECIFIC s'), '42710'],
    [`${fn('f', 'INT') + fn('f', 'DATE')} DROP FUNCTION f;`, '42725'],
    [`${fn('f', 'INT') + fn('f', 'DATE')} DROP FUNCTION f(INTEGER); ${fn('f', 'INT')}`],
    [`${fn('f', 'INT', 'SPECIFIC s')} DROP SPECIFIC FUNCTION s; VALUES f(1);`, '42704'],
    ['CREATE FUNCTION f() RETURNS TABLE (a INT, a INT) BEGIN RETURN; END', '42711'],
    [fn('f', 'INT', 'SET OPTION DATFMT = *ROMAN'), '42601'],
    [fn('f', 'INT', 'SET OPTION DATEFMT = *ISO'), '42601'],
    [fn('f', 'INT', 'SET OPTION DECRESULT = (40, 31, 0)'), '42601'],
    ['CREATE TABLE lib.t (a INT); CREATE PROCEDURE p() SET OPTION DFTRDBCOL = lib BEGIN DELETE FROM t; END'],
  ]);
});

describe('tables', () => {
  const t =
    'CREATE TABLE t (id INT NOT NULL PRIMARY KEY, unit_price FOR COLUMN price DECIMAL(5,2), description CHAR(9));';
  cases({ path: ['lib'] }, t, [
    ['CREATE TABLE u (a INT, a INT); DELETE FROM u WHERE a = 1;', '42711'],
    ['CREATE TABLE u (a INT, PRIMARY KEY (b));', '42703'],
    ['CREATE TABLE u (a INT CHECK (b > 0));', '42703'],
    ['CREATE TABLE u (a DATE DEFAULT 1.5);', '42894'],
    ['CREATE TABLE u (a DATE GENERATED ALWAYS AS IDENTITY);', '42815'],
    ['CREATE TABLE u (a INT, b GENERATED ALWAYS AS (a * 2)); DELETE FROM u WHERE b = CURRENT DATE;', '42818'],
    ['CREATE TABLE u (a INT REFERENCES absent);', '42704'],
    ['CREATE TABLE u (a INT REFERENCES t (nope));', '42703'],
    ['CREATE TABLE u (a INT, b INT, FOREIGN KEY (a, b) REFERENCES t);', '42830'],
    ['CREATE TABLE u (a INT NOT NULL PRIMARY KEY, parent INT REFERENCES u);'],
    ['ALTER TABLE t ADD PRIMARY KEY (price);', '42889'],
    ['ALTER TABLE t DROP PRIMARY KEY ADD PRIMARY KEY (price);'],
    ['ALTER TABLE t ADD id INT;', '42711'],
    ['ALTER TABLE t ALTER COLUMN nope SET NOT NULL;', '42703'],
    ['ALTER TABLE t ALTER COLUMN price SET DATA TYPE DATE; DELETE FROM t WHERE price = CURRENT DATE;'],
    ['ALTER TABLE absent ADD a INT;', '42704'],
    ['CREATE TABLE u LIKE t; DELETE FROM u WHERE price = 1 AND nope = 1;', '42703'],
    ['CREATE TABLE u AS (SELECT id + 1 AS n FROM t) WITH NO DATA; DELETE FROM u WHERE n = 1;'],
    ['CREATE TABLE u AS (SELECT id + 1 FROM t) WITH NO DATA;', '42908'],
    ['CREATE TABLE u LIKE QSYS2.SYSTABLES; DELETE FROM u WHERE anything = 1;'],
    ['CREATE VIEW v (a, b) AS SELECT id FROM t;', '42811'],
    ['CREATE VIEW v (a) AS SELECT id FROM t; SELECT a FROM v; SELECT id FROM v;', '42703'],
    ['CREATE RECURSIVE VIEW v (n) AS SELECT id FROM t UNION ALL SELECT n + 1 FROM v WHERE n < 9; SELECT n FROM v;'],
    ['CREATE ALIAS a FOR t; DELETE FROM a WHERE nope = 1;', '42703'],
    ['CREATE INDEX i ON t (nope);', '42703'],
    ['CREATE SEQUENCE s AS DECIMAL(5,2);', '42815'],
    ['DELETE FROM t WHERE descr00001 IS NULL;'],
    ['CREATE TABLE long_table_name FOR SYSTEM NAME short (a INT); DELETE FROM short WHERE a = 1;'],
    ['CREATE TABLE lib.u (a INT); DELETE FROM u WHERE a = 1;'],
    [
      'CREATE PROCEDURE p() DELETE FROM SESSION.w WHERE nope = 1; CREATE PROCEDURE q() BEGIN DECLARE GLOBAL TEMPORARY TABLE w (a INT); END',
      '42703',
    ],
    [
      'CREATE PROCEDURE p(n INT) BEGIN CREATE TABLE QTEMP.w AS (SELECT id FROM t WHERE id = n) WITH DATA; DELETE FROM QTEMP.w WHERE id = 1; END',
    ],
  ]);

  cases({ dialect: 'luw', path: ['lib'] }, t, [
    ['SELECT descr00001 FROM t;', '42703'],
    ['CREATE TABLE lib.u (a INT); SELECT a FROM u;', '42704'],
    ['CREATE TABLE lib.u (a INT); CREATE PUBLIC ALIAS u FOR lib.u; SELECT a FROM u;'],
  ]);
});

describe('triggers', () => {
  const before = 'CREATE TRIGGER g BEFORE UPDATE OF a ON t REFERENCING NEW AS n OLD AS o FOR EACH ROW';
  cases({}, 'CREATE TABLE t (a INT, b INT);', [
    [`${before} WHEN (n.a > o.a) SET n.b = o.b + 1;`],
    [`${before} WHEN (n.nope > 0) SET n.b = o.nope;`, '42703', '42703'],
    ['CREATE TRIGGER g AFTER UPDATE OF nope ON t FOR EACH ROW DELETE FROM t;', '42703'],
    ['CREATE TRIGGER g AFTER INSERT ON t REFERENCING OLD AS o FOR EACH ROW DELETE FROM t WHERE a = o.a;', '42898'],
    ['CREATE TRIGGER g AFTER INSERT ON absent REFERENCING NEW AS n FOR EACH ROW DELETE FROM t WHERE a = n.x;', '42704'],
    ['CREATE TRIGGER g AFTER DELETE ON t REFERENCING OLD TABLE AS gone DELETE FROM t WHERE a IN (SELECT b FROM gone);'],
  ]);
});
