import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf, queryCases, rejected } from '../support/program.js';

describe('what a name means', () => {
  const prelude = `
    CREATE VIEW t (a) AS VALUES 1, 2@
    CREATE VIEW x.t (a) AS VALUES 2, 3@
    CREATE VIEW y.t (a) AS VALUES 3@
    CREATE VIEW dual (own) AS VALUES 7@
    CREATE ALIAS one FOR SYSIBM.SYSDUMMY1@
    CREATE TYPE list AS INT ARRAY[]@
    CREATE FUNCTION pair() RETURNS list BEGIN DECLARE l list; SET l = ARRAY[4, 5]; RETURN l; END@
    CREATE FUNCTION array_first(s VARCHAR(9)) RETURNS CHAR(1) RETURN LEFT(s, 1)@
    CREATE FUNCTION array_delete(s VARCHAR(9), part CHAR(1)) RETURNS VARCHAR(9) RETURN REPLACE(s, part, '')@`;

  queryCases({ dialect: 'luw', prelude, tables: 'unused (a) AS (VALUES 1)' }, [
    ['SELECT x.t.a FROM x.t, y.t ORDER BY 1', [2, 3]],
    ['SELECT y.t.* FROM x.t, y.t', [3, 3]],
    ['SELECT t.a FROM y.t, t ORDER BY app.t.a', [1, 2]],
    ['SELECT a FROM x.t WHERE EXISTS (SELECT 1 FROM y.t WHERE y.t.a = x.t.a)', [3]],
    ['SELECT a FROM t WHERE EXISTS (SELECT 1 FROM x.t WHERE x.t.a = t.a)', [2]],
    ['SELECT (SELECT t.a FROM y.t AS t) AS v FROM t', [3, 3]],
    ['SELECT own, dummy FROM dual, SYSIBM.DUAL', [[7, 'X']]],
    ['SELECT ibmreqd FROM one', ['Y']],
    ["VALUES (array_first('abc'), array_first(pair()), array_delete('abc', 'b'))", [['a', 1, 'ac']]],
    ['SELECT v FROM TABLE(pair()) AS u (v)', [4, 5]],
    ['SELECT SUM(a) OVER (w PARTITION BY a) FROM t WINDOW w AS (ORDER BY a)', rejected('428EZ', -20117)],
  ]);
});

describe('check accepts', () => {
  test.each([
    'CREATE TABLE u (twice GENERATED ALWAYS AS (a * 2), a INT)',
    'CREATE ALIAS one FOR t; CREATE ALIAS two FOR one; ALTER TABLE two ADD COLUMN b INT; SELECT b FROM t',
    'CREATE TABLE dual (a INT); INSERT INTO dual VALUES 1',
    'CREATE TRIGGER g BEFORE INSERT ON t REFERENCING NEW n FOR EACH ROW BEGIN DECLARE updating INT; SET n.a = updating + 1; END',
    'BEGIN DECLARE n INT; DECLARE c CURSOR FOR VALUES 1; BEGIN DECLARE c CURSOR; FETCH c INTO n, n; END; END',
    'CREATE TYPE point AS (x INT, y INT) MODE DB2SQL; CREATE FUNCTION f(p point) RETURNS TABLE (p point) BEGIN PIPE (p); RETURN; END',
  ])('%s', async (sql) => expect(await errorsOf(`CREATE TABLE t (a INT); ${sql}`, { dialect: 'luw' })).toEqual([]));
});

describe('the text of an INCLUDE may declare any name in its block', () => {
  test.each([
    ['SET v = w + 1', []],
    ['BEGIN OPEN c; FETCH c INTO v; END', []],
    ['DECLARE v INT; DECLARE EXIT HANDLER FOR gone SET v = 1; SIGNAL gone', []],
    ['GOTO done', []],
    ['DECLARE v INT; SET v = CURRENT DATE', ['42821']],
  ])('%s', async (statements, sqlstates) => {
    const errors = await errorsOf(`CREATE PROCEDURE p() BEGIN INCLUDE 'shared.sql'; ${statements}; END`);
    expect(errors.map(({ sqlstate }) => sqlstate)).toEqual(sqlstates);
  });

  test('but not outside it', async () => {
    const errors = await errorsOf("CREATE PROCEDURE p() BEGIN BEGIN INCLUDE 'shared.sql'; END; SET v = 1; END");
    expect(errors).toMatchObject([{ sqlstate: '42618' }]);
  });

  test('and a build reports the INCLUDE alone', async () => {
    const errors = await buildErrorsOf("CREATE PROCEDURE p() BEGIN INCLUDE 'shared.sql'; SET v = w; OPEN c; END");
    expect(errors).toMatchObject([{ message: 'INCLUDE is not supported' }]);
  });
});
