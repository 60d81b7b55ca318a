// Several connections at once, on a real server.
import { connect } from 'sqlpl/database';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onServer } from '../support/database.js';

const ACCOUNTS = 4;

const SQL = `CREATE TYPE ints AS INTEGER ARRAY[];
  CREATE TABLE account (id INT NOT NULL PRIMARY KEY, balance INT NOT NULL);
  INSERT INTO account VALUES (0, 0), (1, 0), (2, 0), (3, 0);
  CREATE FUNCTION plus(a INT, b INT) RETURNS INT
    BEGIN DECLARE sum INT DEFAULT a; WHILE sum = a AND b <> 0 DO SET sum = a + b; END WHILE; RETURN sum; END;
  CREATE FUNCTION balances() RETURNS ints
    BEGIN DECLARE a ints; SET a = ARRAY[SELECT balance FROM account ORDER BY id]; RETURN a; END;
  CREATE PROCEDURE credit(IN who INT, IN amount INT) UPDATE account SET balance = balance + amount WHERE id = who;
  CREATE PROCEDURE move(IN source INT, IN target INT, IN amount INT) BEGIN
    CALL credit(source, -amount);
    CALL credit(target, amount);
  END;
  CREATE PROCEDURE moveByFunction(IN source INT, IN target INT, IN amount INT) BEGIN
    UPDATE account SET balance = plus(balance, -amount) WHERE id = source;
    UPDATE account SET balance = plus(balance, amount) WHERE id = target;
  END;
  CREATE PROCEDURE atomicMove() BEGIN ATOMIC CALL credit(0, -5); CALL credit(1, 5); END;
  CREATE PROCEDURE stubbornMove() BEGIN ATOMIC
    DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END;
    CALL credit(0, -5); CALL credit(1, 5); CALL credit(2, 1);
  END;
  CREATE PROCEDURE patientMove(OUT state CHAR(5)) BEGIN
    DECLARE SQLSTATE CHAR(5);
    DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET state = SQLSTATE;
    CALL credit(0, -5); CALL credit(1, 5); CALL credit(2, 1);
  END;`;

const WAITING = "FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";

onServer((open, database) => {
  const untilOneWaits = () =>
    vi.waitFor(async () => expect(await database.run(`SELECT pid ${WAITING}`)).toHaveLength(1), { timeout: 60_000 });

  /** Runs `work` while another session has the row of account 1 locked. */
  async function whileLocked(routines, work) {
    const holder = await database.connect();
    // After a commit the waiters race for the row's new version. After a rollback they keep their order.
    const done = new Error('roll back');
    const holding = holder.transaction(async () => {
      await routines.credit(holder, { who: 1, amount: 0 });
      await work(holder);
      throw done;
    });
    await expect(holding).rejects.toBe(done);
  }

  test.each(['move', 'moveByFunction'])('16 sessions that call %s lose no update', async (name) => {
    const { session, routines } = await open(SQL);
    const expected = Array(ACCOUNTS).fill(0);
    async function work(worker) {
      const own = await connect(await database.options());
      for (let turn = 0; turn < 20; turn++) {
        // Rows are locked in order, so that nobody waits for a deadlock to be found.
        const source = (worker + turn) % (ACCOUNTS - 1);
        const move = { source, target: source + 1, amount: worker * 100 + turn };
        await routines[name](own, move);
        expected[move.source] -= move.amount;
        expected[move.target] += move.amount;
      }
      await own.close();
    }
    await Promise.all(Array.from({ length: 16 }, (_, worker) => work(worker)));
    expect(await routines.balances(session)).toEqual(expected);
  });

  test.each([
    ['i', '57033', -913],
    ['luw', '40001', -911],
  ])('on %s, a deadlock is %s and leaves no half of a move', async (dialect, sqlstate, sqlcode) => {
    const { session, routines } = await open(SQL, { dialect });
    const other = await database.connect();
    // The two moves wait for the same third session, and each then holds the row that the other needs.
    let moves;
    await whileLocked(routines, async () => {
      const first = routines.move(session, { source: 1, target: 0, amount: 1 });
      await untilOneWaits();
      moves = Promise.allSettled([first, routines.move(other, { source: 0, target: 1, amount: 10 })]);
      await vi.waitFor(async () => expect(await database.run(`SELECT pid ${WAITING}`)).toHaveLength(2), 60_000);
    });
    const [first, second] = await moves;
    expect([first.reason, second.reason].filter(Boolean)).toMatchObject([{ name: 'SqlError', sqlstate, sqlcode }]);
    expect(await routines.balances(session)).toEqual(first.reason ? [-10, 10, 0, 0] : [1, -1, 0, 0]);
  });

  async function impatientSession() {
    const session = await connect({ url: `${(await database.options()).url}?lock_timeout=20` });
    onTestFinished(() => session.close());
    return session;
  }

  test.each([
    ['i', '57033', 'the statement', [-5, 0, 1, 0]],
    ['luw', '40001', 'the transaction', [0, 0, 1, 0]],
  ])('on %s, a lock timeout is %s and undoes %s', async (dialect, state, _, balances) => {
    const { routines } = await open(SQL, { dialect });
    const session = await impatientSession();
    await whileLocked(routines, async () => expect(await routines.patientMove(session)).toEqual({ state }));
    expect(await routines.balances(session)).toEqual(balances);
  });

  test('a transaction that was rolled back under its function does not commit the rest', async () => {
    const { routines } = await open(SQL, { dialect: 'luw' });
    const session = await impatientSession();
    await whileLocked(routines, () =>
      expect(session.transaction(() => routines.patientMove(session))).rejects.toMatchObject({ sqlstate: '40001' }),
    );
    expect(await routines.balances(session)).toEqual([0, 0, 0, 0]);
  });

  test.each(['atomicMove', 'stubbornMove'])('a connection that dies in %s writes nothing', async (name) => {
    const { session, routines } = await open(SQL);
    await whileLocked(routines, async () => {
      const outcome = routines[name](session).catch((error) => error);
      await untilOneWaits();
      await database.run(`SELECT pg_terminate_backend(pid) ${WAITING}`);
      expect(await outcome).toMatchObject({ name: 'SqlError', sqlstate: '08001', sqlcode: -30080 });
    });
    expect(await routines.balances(session)).toEqual([0, 0, 0, 0]);
  });

  test('a connection that dies between the calls of a transaction fails it', async () => {
    const { session, routines } = await open(SQL);
    const whole = session.transaction(async () => {
      await routines.credit(session, { who: 0, amount: 1 });
      await database.run(`SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity
        WHERE datname = current_database() AND state = 'idle in transaction'`);
    });
    await expect(whole).rejects.toMatchObject({ sqlstate: '08001' });
    expect(await routines.balances(session)).toEqual([0, 0, 0, 0]);
  });
});
