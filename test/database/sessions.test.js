import { beforeAll, beforeEach, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { load } from '../support/program.js';

const SQL = `CREATE TYPE ints AS INTEGER ARRAY[];
  CREATE TABLE item (id INT NOT NULL PRIMARY KEY);
  CREATE PROCEDURE put(IN id INT) INSERT INTO item VALUES id;
  CREATE PROCEDURE empty() DELETE FROM item;
  CREATE FUNCTION ids() RETURNS ints BEGIN DECLARE a ints; SET a = ARRAY[SELECT id FROM item ORDER BY id]; RETURN a; END;`;

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

test('a routine that reaches no table is synchronous, whatever it says about transactions', async () => {
  const { main } = await load(`CREATE PROCEDURE main(OUT n INT) COMMIT ON RETURN YES BEGIN
    BEGIN ATOMIC DECLARE UNDO HANDLER FOR SQLEXCEPTION SET n = n + 1; SET n = 1; SIGNAL SQLSTATE '75001'; END;
    COMMIT;
  END`);
  expect(main()).toEqual({ n: 2 });
});

onEachDatabase((open, database) => {
  let session;
  let routines;
  const put = (id, on = session) => routines.put(on, { id });
  const ids = (on = session) => routines.ids(on);
  const failing = (work) =>
    expect(
      session.transaction(async () => {
        await work();
        throw new Error('stop');
      }),
    ).rejects.toThrow('stop');

  beforeAll(async () => {
    ({ session, routines } = await open(SQL));
  });
  beforeEach(() => routines.empty(session));

  test('a call commits when it ends', async () => {
    await put(1);
    expect(await ids(await database.connect())).toEqual([1]);
  });

  test('a transaction commits if its function returns, and rolls back if it throws', async () => {
    await failing(() => put(1));
    const result = await session.transaction(async (inside) => {
      await Promise.all([put(2, inside), put(3)]);
      await expect(put(3)).rejects.toMatchObject({ sqlstate: '23505' });
      return ids();
    });
    expect([result, await ids(await database.connect())]).toEqual([
      [2, 3],
      [2, 3],
    ]);
  });

  test('a call from outside waits for the transaction, and is no part of it', async () => {
    let outside;
    const started = new Promise((resolve) => {
      outside = failing(async () => {
        await put(1);
        resolve();
        await pause();
        await put(2);
      });
    });
    await started;
    await put(1);
    await outside;
    expect(await ids()).toEqual([1]);
  });

  test('a call that the function does not wait for belongs to the transaction', async () => {
    await failing(() => void put(1));
    expect(await ids()).toEqual([]);
  });

  test('a call that the function leaves for later runs on its own', async () => {
    let later;
    await failing(() => {
      later = pause()
        .then(pause)
        .then(() => put(1));
    });
    await later;
    expect(await ids()).toEqual([1]);
  });

  test('an inner transaction is a savepoint', async () => {
    await session.transaction(async () => {
      await put(1);
      await failing(() => put(2));
      await session.transaction(() => put(3));
    });
    await failing(() => session.transaction(() => put(4)));
    expect(await ids()).toEqual([1, 3]);
  });

  test('the transactions of two sessions do not mix', async () => {
    const other = await database.connect();
    await Promise.all([failing(() => put(1).then(pause)), other.transaction(() => put(2, other).then(pause))]);
    expect(await ids()).toEqual([2]);
  });

  test('a session cannot close inside its transaction', async () => {
    await expect(session.transaction(() => session.close())).rejects.toMatchObject({ sqlstate: '25001' });
  });
});
