import { expect, test } from 'vitest';
import { onEachDatabase, onServer } from '../support/database.js';
import { generate } from '../support/program.js';

const ACCOUNTS = `
  CREATE TYPE ints AS INTEGER ARRAY[];
  CREATE TABLE account (id INT NOT NULL PRIMARY KEY, name VARCHAR(9), balance DECIMAL(9,2) NOT NULL WITH DEFAULT);
  INSERT INTO account (id) VALUES 1, 2;
  CREATE FUNCTION plus(a DECIMAL(9,2), b INT) RETURNS DECIMAL(9,2)
    BEGIN DECLARE total DECIMAL(9,2); SET total = a; WHILE total < a + b DO SET total = total + 1; END WHILE; RETURN total; END;
  CREATE PROCEDURE balances(OUT r ints) SET r = ARRAY[SELECT balance FROM account ORDER BY id];`;

const changing = (statement) => `${ACCOUNTS} CREATE PROCEDURE change(IN k INT, IN ids ints) ${statement};`;

// biome-ignore format: one case to a line
test.for([
  'INSERT INTO account (id, name) VALUES (k, VARCHAR(k))',
  'INSERT INTO account (id) SELECT plus(n, 1) FROM UNNEST(ids) AS u(n)',
  'INSERT INTO account SELECT id + k, name, balance FROM account',
  "UPDATE account SET balance = balance * 1.05 + k, name = name || 'x' WHERE id = k",
  'UPDATE account SET balance = plus(1, k) WHERE id = k',
  'DELETE FROM account WHERE id = k',
])('%s is one statement', async (statement) => {
  const { 'index.js': code } = await generate(changing(statement), { declarations: false });
  const body = code.slice(code.indexOf('function runChange'));
  expect(body.match(/await /g)).toHaveLength(1);
});

onEachDatabase((open) => {
  test('an error in a trigger names its cause and its place', async () => {
    const { session, routines, schema } = await open(`${changing('DELETE FROM account')}
      CREATE TRIGGER guard BEFORE DELETE ON account REFERENCING OLD o FOR EACH ROW
        VALUES 1 / (o.id - 1);`);
    await expect(routines.change(session, { k: 0, ids: [] })).rejects.toMatchObject({
      message: expect.stringContaining(`${schema}.GUARD failed with SQLCODE -802 and SQLSTATE 22012`),
      frames: [{ routine: `${schema}.GUARD`, line: 9 }, { routine: `${schema}.CHANGE` }],
    });
  });

  test('values of every type pass through the triggers of a delete rule unchanged', async () => {
    const columns = {
      BIGINT: '9007199254740993',
      'DECIMAL(31,2)': '-12345678901234567890.12',
      'DECFLOAT(34)': '1.50',
      REAL: '0.1E0',
      DOUBLE: '1E-300',
      'CHAR(4)': `'"é'`,
      'VARBINARY(2)': "BX'005C'",
      DATE: "'0001-01-01'",
      TIME: "'24.00.00'",
      'TIMESTAMP(3)': "'2010-04-24-14.07.09.120'",
      'TIMESTAMP(12)': "'2010-04-24-14.07.09.123456789012'",
      BOOLEAN: 'FALSE',
    };
    const { session, routines } = await open(`${changing('DELETE FROM account')}
      CREATE TABLE child (id INT REFERENCES account ON DELETE SET NULL, ${Object.keys(columns).map((type, at) => `c${at} ${type}`)});
      CREATE TRIGGER reset BEFORE UPDATE ON child REFERENCING NEW n FOR EACH ROW SET n.id = NULL;
      INSERT INTO child VALUES (1, ${Object.values(columns)});
      CREATE FUNCTION children() RETURNS TABLE (id INT, ${Object.keys(columns).map((type, at) => `c${at} ${type}`)})
        RETURN SELECT * FROM child;`);
    const [before] = await routines.children(session);
    await routines.change(session, { k: 0, ids: [] });
    expect(await routines.children(session)).toEqual([{ ...before, id: null }]);
  });
});

onServer((open, database) => {
  const [SESSIONS, CALLS] = [4, 10];
  // biome-ignore format: one case to a line
  test.for([
    'UPDATE account SET balance = balance + 1 WHERE id = k',
    'UPDATE account SET balance = plus(balance, 1) WHERE id = k',
    'UPDATE account SET balance = plus(balance, 1) WHERE plus(id, 1) = k + 1 ORDER BY id',
    'BEGIN DELETE FROM account WHERE id = 0; UPDATE account SET name = NULL WHERE id = k; END; CREATE TRIGGER counting BEFORE UPDATE ON account REFERENCING NEW n FOR EACH ROW SET n.balance = n.balance + 1',
    'MERGE INTO account USING (VALUES k) s(n) ON id = n WHEN MATCHED THEN UPDATE SET balance = balance + 1',
    'MERGE INTO account USING UNNEST(ids) s(n) ON id = n WHEN MATCHED THEN UPDATE SET balance = balance + 1 WHEN NOT MATCHED THEN INSERT (id) VALUES (n)',
    'BEGIN DECLARE was INT; SELECT balance INTO was FROM account WHERE id = k WITH RS USE AND KEEP UPDATE LOCKS; UPDATE account SET balance = was + 1 WHERE id = k; END',
    'FOR r AS SELECT balance AS was FROM account WHERE id = k FOR UPDATE DO UPDATE account SET balance = was + 1 WHERE id = k; END FOR',
    'FOR r AS c CURSOR FOR SELECT balance AS was FROM account WHERE id = k DO UPDATE account SET balance = was + 1 WHERE CURRENT OF c; END FOR',
  ])('concurrent sessions lose nothing in %s', async (statement) => {
    const { session, routines } = await open(changing(statement));
    const work = async () => {
      const own = await database.connect();
      for (let call = 0; call < CALLS; call++) await routines.change(own, { k: 1, ids: [1] });
      await own.close();
    };
    await Promise.all(Array.from({ length: SESSIONS }, work));
    expect(await routines.balances(session)).toEqual({ r: [SESSIONS * CALLS, 0] });
  });
});
