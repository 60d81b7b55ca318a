import { check } from 'sqlpl';
import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf, load } from '../support/program.js';
import { lines } from '../syntax/support.js';

const SCHEMA = 'CREATE TABLE t (a INT NOT NULL, b VARCHAR(9), d DATE); CREATE SEQUENCE s;\n';
const inRoutine = (statement) => `CREATE PROCEDURE p(INOUT n INT, INOUT text VARCHAR(99)) BEGIN ${statement}; END`;

describe('check accepts', () => {
  const valid = {
    i: `
      CREATE VIEW v AS SELECT a FROM t RCDFMT vr
      CREATE TABLE u (id ROWID GENERATED ALWAYS NOT NULL, at FOR EACH ROW ON UPDATE AS ROW CHANGE TIMESTAMP NOT NULL)
      CREATE TRIGGER g AFTER INSERT ON t FOR EACH ROW ENABLE BEGIN END
      CREATE PROCEDURE p(a CHAR(10)) (LANGUAGE CL EXTERNAL NAME lib/p GENERAL)
      CREATE VIEW v (long_name FOR COLUMN short) AS SELECT a FROM t; SELECT short FROM v
      CREATE TABLE u (long_name FOR COLUMN short) AS (SELECT a FROM t) WITH NO DATA; SELECT short FROM u
      ALTER TABLE t ADD c INT DEFAULT VOLATILE
      ${inRoutine("DECLARE q CHAR(99) DEFAULT 'CREATE TABLE u (a INT)'; EXECUTE IMMEDIATE q; DELETE FROM u")}
      SELECT HASH_ROW(t), WRAP(b) FROM t`,
    luw: `
      CREATE FUNCTION f(INT) RETURNS INT AS TEMPLATE DETERMINISTIC NO EXTERNAL ACTION
      CREATE FUNCTION f(x REAL) RETURNS REAL AGGREGATE WITH (n INT) USING INITIALIZE PROCEDURE i FINALIZE FUNCTION z
      SET ISOLATION = UR
      ALTER TABLE t ALTER b SET DEFAULT RENAME COLUMN d TO e
      ALTER TABLE t ADD CHECK (b DETERMINED BY (a, d)) NOT ENFORCED
      ALTER TABLE t DETACH PARTITION p INTO TABLE u; SELECT a FROM u
      CREATE TABLE u LIKE t; ALTER TABLE t ATTACH PARTITION STARTING FROM (1) ENDING (9) FROM u; CREATE TABLE u LIKE t
      CREATE VIEW v AS SELECT DEFAULT, NULLS FROM SYSCAT.COLUMNS
      CREATE VIEW v AS SELECT a FROM t UNION ALL SELECT NULL FROM t
      SELECT all.a, SYSDATE FROM t AS all WHERE a = 1 SELECTIVITY 0.5
      ${inRoutine(`DECLARE c SYS_REFCURSOR; PREPARE q FROM 'XQUERY db2-fn:xmlcolumn("T.X")/a[@b = 1]'`)}`,
  };
  test.each(Object.entries(valid).flatMap(([dialect, list]) => lines(list).map((sql) => [sql, dialect])))(
    '%s',
    async (sql, dialect) => expect(await errorsOf(SCHEMA + sql, { dialect })).toEqual([]),
  );
});

describe('a clause that would change results is checked, and is one error in a build', () => {
  test.each(
    [
      ['SELECT COUNT(*) INTO n FROM t TABLESAMPLE SYSTEM (10)', 'TABLESAMPLE'],
      ['SELECT a INTO n FROM (SELECT a FROM t ORDER BY b) x, DUAL ORDER BY ORDER OF x LIMIT 1', 'ORDER OF'],
      ['SELECT a INTO n FROM t START WITH a = 1 CONNECT BY NOCYCLE PRIOR a = a - 1', 'CONNECT BY NOCYCLE'],
      ['SELECT a INTO n FROM t WHERE (d, d) OVERLAPS (d, d)', 'OVERLAPS'],
      ['SET n = TRY_CAST(text AS INT)', 'TRY_CAST'],
      ['SET text = HEX(JSON_ARRAY(1 RETURNING VARBINARY(9) FORMAT BSON))', 'A result in BSON'],
      ['PREPARE q FROM text; EXECUTE q USING SUBSET n', 'USING SUBSET'],
      ['MERGE INTO t USING (VALUES 1) x (k) ON a = k WHEN MATCHED THEN DELETE NOT ATOMIC', 'MERGE with NOT ATOMIC'],
    ]
      .map(([statement, feature]) => [inRoutine(statement), feature])
      .concat([
        [
          inRoutine('DECLARE c CONDITION; MERGE INTO t USING (VALUES 1) x (k) ON a = k WHEN MATCHED THEN SIGNAL c'),
          'A signal with no SQLSTATE in MERGE',
        ],
        ['ALTER SEQUENCE s DATA TYPE BIGINT', 'Changing the type of a sequence'],
        ['ALTER TABLE t ACTIVATE ROW ACCESS CONTROL', 'ACTIVATE ROW ACCESS CONTROL'],
        ['ALTER TABLE t ADD VERSIONING USE HISTORY TABLE h', 'ADD VERSIONING'],
        ['ALTER TABLE t VOLATILE ADD VERSIONING USE HISTORY TABLE h', 'ADD VERSIONING'],
        ['ALTER TABLE t DROP PARTITION p DELETE ROWS', 'DROP PARTITION with DELETE ROWS'],
        ['CREATE TABLE u AS (SELECT a FROM t) DATA INITIALLY DEFERRED REFRESH IMMEDIATE', 'REFRESH IMMEDIATE'],
        [
          'CREATE TABLE u AS (SELECT a FROM t, DUAL) WITH NO DATA INCLUDING DEFAULTS',
          'A copy option for a query that does not select from one table',
        ],
        ['CREATE TRIGGER g AFTER DELETE ON t BEGIN END; RENAME t TO u', 'RENAME of a table that has a trigger'],
        ['ALTER TABLE t DETACH PARTITION p INTO h', 'DETACH PARTITION'],
        ['ALTER TABLE t ADD PRIMARY KEY (a, BUSINESS_TIME WITHOUT OVERLAPS)', 'WITHOUT OVERLAPS'],
        ['ALTER TABLE t ADD CHECK (a > 0) ON INSERT VIOLATION SET a = DEFAULT', 'ON VIOLATION'],
        ['CREATE TABLE staged FOR t PROPAGATE IMMEDIATE', 'A staging table'],
        ['CREATE TYPE age AS INT WITH WEAK TYPE RULES CHECK (VALUE > 0)', 'A constraint on a type'],
        ['CREATE TRIGGER g AFTER INSERT ON t FOR EACH ROW DISABLE BEGIN END', 'Disabling a trigger'],
        ['CREATE PROCEDURE p() DATE FORMAT EUR BEGIN END', 'The option DATE FORMAT EUR'],
      ]),
  )('%s', async (sql, feature) => {
    expect(await errorsOf(SCHEMA + sql)).toEqual([]);
    expect(await buildErrorsOf(SCHEMA + sql)).toMatchObject([{ message: `${feature} is not supported`, line: 2 }]);
  });
});

test('NATURAL JOIN matches the columns of the same name, and gives each once', async () => {
  const { pairs } = await load(`
    CREATE FUNCTION pairs() RETURNS TABLE (k INT, a INT, b INT) RETURN
    SELECT * FROM (VALUES (10, 1), (20, 2)) x (a, k) NATURAL LEFT JOIN (VALUES (2, 5), (3, 6)) y (k, b) ORDER BY k`);
  expect(pairs()).toEqual([
    { k: 1, a: 10, b: null },
    { k: 2, a: 20, b: 5 },
  ]);
});

test('a constraint after a clause of storage counts', async () => {
  const sql = 'ALTER TABLE t DATA CAPTURE NONE PRIMARY KEY (a); ALTER TABLE t ADD PRIMARY KEY (a)';
  expect(await errorsOf(SCHEMA + sql)).toMatchObject([{ sqlstate: '42889' }]);
});

test.each([
  ['a placeholder is reported once in a file', 'DELETE FROM &LIB..a;\nDELETE FROM &LIB..b;', ['undefined-placeholder']],
  ['@ ends a statement straight after a name', 'SELECT a FROM t@\nSELECT b FROM t@\n', []],
  ['@ is part of the name of an updated table', 'CREATE TABLE u@ (a INT);\nUPDATE u@\nSET a = 1;', []],
])('%s', async (_, content, codes) => {
  const { diagnostics } = await check([
    { path: 'schema.sql', content: SCHEMA },
    { path: 'test.sql', content },
  ]);
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test('a faulty FETCH names what it lacks', async () => {
  expect(await errorsOf(inRoutine('FETCH c INTO n n'))).toMatchObject([{ message: 'Expected ";", found n' }]);
});
