import { connect } from 'sqlpl/database';
import { inSession } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { loadBuild } from '../support/program.js';

const SQL = `CREATE VARIABLE total INT DEFAULT 0;
  CREATE PROCEDURE bump(IN step INT, OUT reached INT) BEGIN SET total = total + step; SET reached = total; END;
  CREATE PROCEDURE say(IN text VARCHAR(20))
  BEGIN
    CALL DBMS_OUTPUT.PUT('> ');
    CALL DBMS_OUTPUT.PUT_LINE(text);
    IF text = 'fail' THEN SIGNAL SQLSTATE '75001'; END IF;
  END;
  CREATE PROCEDURE hear(OUT text VARCHAR(20), OUT status INT) CALL DBMS_OUTPUT.GET_LINE(text, status);
  CREATE PROCEDURE hush() CALL DBMS_OUTPUT.DISABLE();`;
const { bump, say, hear, hush } = await loadBuild(SQL);

test('each session has its own variables', async () => {
  const [one, two] = [await connect(), await connect()];
  const results = await Promise.all([bump(one, { step: 1 }), bump(two, { step: 10 }), bump(one, { step: 2 })]);
  expect(results.map(({ reached }) => reached)).toEqual([1, 10, 3]);
});

test('a session is not taken for the arguments of a routine that needs none', async () => {
  const { twice } = await loadBuild('CREATE FUNCTION twice(n INT DEFAULT 1) RETURNS INT RETURN n * 2');
  const session = await connect();
  expect(() => twice(session, { n: 5 })).toThrow('takes no session');
});

test('overlapping calls queue, also behind one that fails, and close waits for them', async () => {
  const session = await connect();
  const events = [];
  const work = (name, fails) => async () => {
    events.push(`${name} starts`);
    await new Promise((resolve) => setImmediate(resolve));
    events.push(`${name} ends`);
    if (fails) throw new Error(name);
  };
  const calls = Promise.allSettled([inSession(session, work('a', true)), inSession(session, work('b'))]);
  await session.close();
  expect(events).toEqual(['a starts', 'a ends', 'b starts', 'b ends']);
  expect((await calls).map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  await expect(bump(session, { step: 1 })).rejects.toMatchObject({
    sqlstate: '08003',
    message: 'the session is closed',
  });
});

test.each([[{ step: 1 }], [undefined], [connect()]])('%o is no session', async (first) => {
  await expect(bump(first)).rejects.toThrow(/must be a session.*await connect\(\)/);
});

test('DBMS_OUTPUT is read once, from SQL or from JavaScript, and outlives a failed call', async () => {
  const session = await connect();
  await say(session, { text: 'one' });
  await expect(say(session, { text: 'fail' })).rejects.toMatchObject({ sqlstate: '75001' });
  expect(await hear(session)).toMatchObject({ text: '> one', status: 0 });
  expect(session.takeOutput()).toEqual(['> fail']);
  expect(await hear(session)).toMatchObject({ text: null, status: 1 });

  await say(session, { text: 'discarded' });
  await hush(session);
  await say(session, { text: 'ignored' });
  expect(session.takeOutput()).toEqual([]);
});

test('sessions that run at the same time keep their warnings apart', async () => {
  const { cut } = await loadBuild(`
    CREATE VARIABLE awaited INT DEFAULT (VALUES 1);
    CREATE PROCEDURE cut(IN text VARCHAR(9), OUT warnings INT)
    BEGIN
      DECLARE kept VARCHAR(30);
      DECLARE i INT DEFAULT 0;
      DECLARE CONTINUE HANDLER FOR SQLWARNING SET warnings = warnings + 1;
      SET warnings = 0;
      WHILE i < 20 DO
        SET kept = CAST(text AS VARCHAR(2)) || VARCHAR(awaited);
        SET i = i + 1;
      END WHILE;
    END;`);
  const [one, two] = [await connect(), await connect()];
  const results = await Promise.all([cut(one, { text: 'too long' }), cut(two, { text: 'ok' })]);
  expect(results).toEqual([{ warnings: 20 }, { warnings: 0 }]);
});
