import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';

const SQL = `CREATE TYPE ints AS INTEGER ARRAY[];
  CREATE TABLE num (n INT NOT NULL PRIMARY KEY);
  CREATE VARIABLE seen INT DEFAULT 0;
  CREATE FUNCTION counted(x INT) RETURNS INT BEGIN SET seen = seen + 1; RETURN x; END;
  CREATE PROCEDURE rest(OUT first INT) DYNAMIC RESULT SETS 1 BEGIN
    DECLARE c CURSOR WITH RETURN FOR SELECT n FROM num ORDER BY n;
    OPEN c;
    FETCH c INTO first;
  END;
  CREATE PROCEDURE peek(OUT computed INT) BEGIN
    l: FOR r AS SELECT counted(n) AS v FROM num DO LEAVE l; END FOR;
    SET computed = seen;
  END;
  CREATE PROCEDURE changing(OUT last INT) BEGIN
    DECLARE a ints;
    DECLARE c CURSOR FOR SELECT a[SIGN(counted(n))] FROM num;
    DECLARE EXIT HANDLER FOR NOT FOUND BEGIN END;
    SET a = ARRAY[1];
    OPEN c;
    SET a[1] = 2;
    LOOP FETCH c INTO last; END LOOP;
  END;`;

const ROWS = 20_000;

onEachDatabase((open, database) => {
  async function filled(options) {
    const opened = await open(SQL, options);
    await database.run(`INSERT INTO "${opened.schema}"."NUM" SELECT generate_series(1, ${ROWS})`);
    return opened;
  }

  test('a result set has all the rows that were not fetched', async () => {
    const { session, routines } = await filled();
    const { first, resultSets } = await routines.rest(session);
    expect(first).toBe(1);
    expect(resultSets).toEqual([Array.from({ length: ROWS - 1 }, (_, at) => ({ n: at + 2 }))]);
  });

  test('a query that runs partly in generated code computes only the rows near the one that is read', async () => {
    const { session, routines } = await filled();
    expect((await routines.peek(session)).computed).toBeLessThan(ROWS / 4);
  });

  test.each([
    [false, 1],
    [true, 2],
  ])('with allowArrayValueChanges %s, the last row sees %i', async (allowArrayValueChanges, last) => {
    const { session, routines } = await filled({ allowArrayValueChanges });
    expect(await routines.changing(session)).toEqual({ last });
  });
});
