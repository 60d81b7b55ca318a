// Features that meet in one routine.
import { connect } from 'sqlpl/database';
import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';

const LONG = 'S'.repeat(70);
const LONG_RESULT = 9000;

const PRELUDE = `CREATE TABLE t (n INT);
  INSERT INTO t VALUES 1, 2, 3;
  CREATE PROCEDURE fill() INSERT INTO t WITH c(n) AS (VALUES 4 UNION ALL SELECT n + 1 FROM c WHERE n < ${LONG_RESULT}) SELECT n FROM c;
  CREATE PROCEDURE opening(INOUT c CURSOR) BEGIN OPEN c; END;`;

const COUNT_ROWS = `BEGIN
  DECLARE EXIT HANDLER FOR NOT FOUND BEGIN END;
  SET r = 0;
  LOOP FETCH c INTO v; SET r = r + 1; END LOOP;
END;`;

// biome-ignore format: one case to a line
const CASES = [
  ['a local procedure opens a cursor over a table', '', 'DECLARE c CURSOR FOR SELECT MAX(n) FROM t; DECLARE PROCEDURE q() BEGIN OPEN c; END; CALL q(); FETCH c INTO r;', 3],
  ['a local procedure opens a prepared cursor', '', "DECLARE s STATEMENT; DECLARE c CURSOR FOR s; DECLARE PROCEDURE q() BEGIN OPEN c; END; PREPARE s FROM 'SELECT MAX(n) FROM t'; CALL q(); FETCH c INTO r;", 3],
  ["a procedure opens a global variable's cursor", 'CREATE VARIABLE g CURSOR CONSTANT (CURSOR FOR SELECT n FROM t);', `DECLARE c CURSOR; CALL fill(); SET c = g; CALL opening(c); ${COUNT_ROWS}`, LONG_RESULT],
  ['a dynamic CALL opens a cursor', '', `DECLARE c CURSOR; CALL fill(); SET c = CURSOR FOR SELECT n FROM t; PREPARE s FROM 'CALL opening(?)'; EXECUTE s INTO c USING c; ${COUNT_ROWS}`, LONG_RESULT],
  ["a variable's default draws from a sequence", 'CREATE SEQUENCE s START WITH 7; CREATE VARIABLE g INT DEFAULT (NEXT VALUE FOR s);', 'SET r = g + g;', 14],
  ['long names of sequences differ at their ends', `CREATE SEQUENCE ${LONG}a; CREATE SEQUENCE ${LONG}b START WITH 5;`, `SET r = NEXT VALUE FOR ${LONG}a + NEXT VALUE FOR ${LONG}b;`, 6],
  ['a change is made although none of its rows is read', '', 'SELECT n INTO v FROM FINAL TABLE (INSERT INTO t VALUES 9) FETCH FIRST 0 ROWS ONLY; SET r = COALESCE(v, 0) + (SELECT COUNT(*) FROM t);', 4],
  ['a long loop sees the SQLCODE of its start', 'CREATE FUNCTION second_of(a INT, b INT) RETURNS INT RETURN b;', 'DECLARE SQLCODE INT; CALL fill(); SET r = 0; FOR f AS SELECT second_of(n, SQLCODE) AS code FROM t DO SET r = r + code; SELECT 1 INTO v FROM SYSIBM.SYSDUMMY1 WHERE r < 0; END FOR;', 0],
  ['a constant looks like the name of a temporary table', 'CREATE TABLE u (s VARCHAR(20));', `INSERT INTO u VALUES '"<session> x'; SET r = (SELECT LOCATE('session', s) FROM u);`, 3],
  ['an UPDATE of a parent key mentions DELETE', "CREATE TABLE a (id INT NOT NULL PRIMARY KEY, s VARCHAR(9)); CREATE TABLE b (id INT REFERENCES a); INSERT INTO a VALUES (1, 'x'); INSERT INTO b VALUES 1;", "DECLARE SQLCODE INT; DECLARE EXIT HANDLER FOR SQLEXCEPTION SET r = SQLCODE; UPDATE a SET id = 2, s = 'DELETE';", -531],
];

onEachDatabase((open, database) => {
  const openWith = (definitions) => open(`${PRELUDE} ${definitions}`, { dialect: 'luw' });

  test.for(CASES)('%s', async ([, definitions, body, r]) => {
    const { session, routines } = await openWith(
      `${definitions} CREATE PROCEDURE p(OUT r INT) BEGIN DECLARE v INT; ${body} END;`,
    );
    expect(await routines.p(session)).toEqual({ r });
  });

  test('a cursor that a local procedure opens is a result set of the routine that declares it', async () => {
    const { session, routines } = await openWith(`CREATE PROCEDURE p() DYNAMIC RESULT SETS 1 BEGIN
      DECLARE c CURSOR WITH RETURN FOR SELECT MAX(n) AS n FROM t;
      DECLARE PROCEDURE q() BEGIN OPEN c; END;
      CALL q();
    END;`);
    expect(await routines.p(session)).toEqual({ resultSets: [[{ n: 3 }]] });
  });

  test('the replacement of a routine gets all the rows of a cursor', async () => {
    const { routines } = await openWith(`CREATE PROCEDURE counting(IN c CURSOR, OUT r INT) DELETE FROM t;
      CREATE PROCEDURE p(OUT r INT) BEGIN
        DECLARE c CURSOR;
        CALL fill();
        SET c = CURSOR FOR SELECT n FROM t;
        OPEN c;
        CALL counting(c, r);
      END;`);
    const externals = { counting: ({ c }) => ({ r: c.length }) };
    const session = await connect({ ...(await database.options()), externals });
    expect(await routines.p(session).finally(() => session.close())).toEqual({ r: LONG_RESULT });
  });

  test('a program with no table outlasts a rollback of the first use of the database', async () => {
    const { session } = await open('CREATE FUNCTION one() RETURNS INT RETURN 1;');
    const failing = session.transaction(async () => {
      await session.query('CREATE TABLE t (n INT)');
      throw new Error('undone');
    });
    await expect(failing).rejects.toThrow('undone');
    expect(await session.query('SELECT one() AS n FROM SYSIBM.SYSDUMMY1')).toEqual([{ n: 1 }]);
  });
});
