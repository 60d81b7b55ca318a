import { connect } from 'sqlpl/database';
import { SqlError } from 'sqlpl/runtime';
import { describe, expect, test, vi } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { buildErrorsOf, generate } from '../support/program.js';
import { build, Point, SHAPES, withState } from './support.js';

const EXTERNALS = `${SHAPES}
CREATE TYPE ints AS INT ARRAY[3];
CREATE PROCEDURE sort_them(INOUT numbers ints, IN label CHAR(3) DEFAULT 'x', OUT largest DECIMAL(5,2))
  LANGUAGE JAVA PARAMETER STYLE JAVA EXTERNAL NAME 'Sorter.sort';
CREATE FUNCTION checksum(VARCHAR(9)) RETURNS SMALLINT LANGUAGE RPGLE RETURNS NULL ON NULL INPUT EXTERNAL NAME 'LIB/SRV(sum)';
CREATE FUNCTION spool(n INT) RETURNS TABLE (line_no INT, line VARCHAR(3)) LANGUAGE C EXTERNAL NAME 'lib!spool';
CREATE PROCEDURE jobs() LANGUAGE CL DYNAMIC RESULT SETS 1 EXTERNAL NAME 'LIB/JOBS';
CREATE FUNCTION nearest(points point_array) RETURNS point LANGUAGE JAVA EXTERNAL NAME 'Geo.nearest';
CREATE PROCEDURE render(IN document XML) LANGUAGE JAVA EXTERNAL NAME 'Xml.render';

CREATE PROCEDURE guarded(INOUT numbers ints, OUT outcome VARCHAR(99))
BEGIN
  DECLARE largest INT;
  DECLARE CONTINUE HANDLER FOR SQLEXCEPTION GET DIAGNOSTICS CONDITION 1 outcome = MESSAGE_TEXT;
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET outcome = 'none';
  DECLARE CONTINUE HANDLER FOR SQLWARNING SET outcome = 'warned ' || largest;
  CALL sort_them(numbers, DEFAULT, largest);
END;
CREATE FUNCTION lines() RETURNS VARCHAR(99) RETURN SELECT LISTAGG(line || checksum(line), ',') FROM TABLE(spool(2)) AS t;
CREATE PROCEDURE firstJob(OUT id DECIMAL(3,1), OUT name CHAR(3))
BEGIN
  DECLARE found RESULT_SET_LOCATOR VARYING;
  CALL jobs();
  ASSOCIATE RESULT SET LOCATORS (found) WITH PROCEDURE jobs;
  ALLOCATE c CURSOR FOR RESULT SET found;
  FETCH c INTO id, name;
END;
CREATE PROCEDURE operate(INOUT queue VARCHAR(9), OUT status INT)
BEGIN
  CALL QSYS2.QCMDEXC('CLRPFM ' || queue);
  CALL QCMDEXC('DSPJOB', 6);
  SET status = QSYS2.QCMDEXC('DLTF X');
  CALL SYSTOOLS.LPRINTF(status);
  CALL QSYS2.SEND_DATA_QUEUE(MESSAGE_DATA => 'hi', DATA_QUEUE => queue);
END;`;

const ROUTINES = `
CREATE TYPE ints AS INT ARRAY[];
CREATE VARIABLE discount INT DEFAULT 0;
CREATE FUNCTION tax_rate(country CHAR(2)) RETURNS INT RETURNS NULL ON NULL INPUT RETURN 19;
CREATE VARIABLE usual_rate INT DEFAULT (tax_rate('DE'));
CREATE FUNCTION gross(net INT, country CHAR(2)) RETURNS INT RETURN net + tax_rate(country);
CREATE FUNCTION rebate() RETURNS INT RETURN discount;
CREATE FUNCTION usual() RETURNS INT RETURN usual_rate;
CREATE FUNCTION checkout(net INT, country CHAR(2) DEFAULT 'DE') RETURNS INT RETURN - rebate() + gross(net, country);
CREATE FUNCTION factorial(n INT) RETURNS INT RETURN CASE WHEN n < 2 THEN 1 ELSE n * factorial(n - 1) END;
CREATE FUNCTION orders() RETURNS INT RETURN factorial(4) + discount;
CREATE MODULE stack;
ALTER MODULE stack PUBLISH PROCEDURE push(INOUT a ints) SET a[CARDINALITY(a) + 1] = 1;
CREATE PROCEDURE fill(INOUT a ints)
BEGIN
  DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET discount = 1;
  CALL stack.push(a);
  SET a[1] = 0;
END;`;

const failWith = (sqlstate) => () => {
  throw new SqlError('it went wrong', { sqlstate });
};

describe.each([true, false])('with optimize: %s', async (optimize) => {
  const outside = await build(EXTERNALS, { optimize });
  const inside = await build(ROUTINES, { optimize });
  const run = async (routine, externals, args) => routine(await connect({ externals }), args);

  describe('an external routine', () => {
    test('gets and gives what a routine does, and may wait', async () => {
      const sortThem = vi.fn(async ({ numbers }) => ({ numbers: numbers.sort(), largest: 3 }));
      const numbers = [3, 1];
      expect(await run(outside.sortThem, { sortThem }, { numbers })).toEqual({ numbers: [1, 3], largest: '3.00' });
      expect([sortThem.mock.calls[0][0].label, numbers]).toEqual(['x  ', [3, 1]]);
    });

    test.each(['sortThem', 'APP.SORT_THEM', 'app.sort_them', 'SORT_THEM'])('is found as %s', async (name) => {
      const result = await run(outside.sortThem, { [name]: () => ({ largest: null }) }, { numbers: [2] });
      expect(result).toEqual({ numbers: [2], largest: null });
    });

    test('may be a function or a table function in a query', async () => {
      const checksum = vi.fn(({ parameter1 }) => parameter1.length);
      function* spool({ n }) {
        yield* [
          { lineNo: 1, line: 'a'.repeat(n) },
          { lineNo: 2, line: null },
        ];
      }
      expect(await run(outside.lines, { checksum, spool })).toBe('aa2');
      expect(checksum).toHaveBeenCalledOnce();
    });

    test('may return result sets', async () => {
      const resultSets = [[{ id: 7, name: 'a' }]];
      expect(await run(outside.jobs, { jobs: () => ({ resultSets }) })).toEqual({ resultSets });
      expect(await run(outside.firstJob, { jobs: () => ({ resultSets }) })).toEqual({ id: '7.0', name: 'a  ' });
      expect((await run(outside.firstJob, { jobs: () => ({ resultSets: [[]] }) })).warning.sqlstate).toBe('02000');
    });

    test("goes through the session's type map", async () => {
      const nearest = ({ points }) => points.find((point) => point instanceof Point);
      const session = await connect({ externals: { nearest }, typeMap: { 'APP.POINT': Point } });
      expect(await outside.nearest(session, { points: [{ x: 1, y: 2 }] })).toStrictEqual(new Point(1, 2));
    });

    test.each([
      ['sortThem', { numbers: [1, 2, 3, 4], largest: 1 }, '2202F', 'The result of APP.SORT_THEM, numbers:'],
      ['sortThem', { numbers: [1, {}], largest: 1 }, '07006', 'numbers[1] (element 2)'],
      ['sortThem', { largest: 1000 }, '22003', 'largest'],
      ['sortThem', {}, '07006', 'largest'],
      ['sortThem', undefined, '07006', 'Expected an object'],
      ['sortThem', { largest: 1, warning: { sqlstate: '22003' } }, '39001', '22003'],
      ['checksum', 40000, '22003', 'The result of APP.CHECKSUM'],
      ['checksum', undefined, '07006', 'null for NULL'],
      ['spool', [{ lineNo: 1, line: 'long' }], '22001', '[0].line'],
      ['spool', [null], '07006', 'Expected an object'],
      ['spool', null, '07006', 'a list of rows'],
    ])('%s may not return %j', async (name, result, sqlstate, message) => {
      const call = run(outside[name], { [name]: () => result }, { numbers: [], parameter1: '', n: 1 });
      await expect(call).rejects.toEqual(withState(sqlstate, message));
    });

    test.each([
      ['an error', failWith('38601'), 'it went wrong'],
      ['a rejection', async () => failWith('75001')(), 'it went wrong'],
      ['"not found"', failWith('02000'), 'none'],
      ['a warning', () => ({ largest: 5, warning: { sqlstate: '01H01' } }), 'warned 5'],
    ])('passes %s to the handlers', async (_, sortThem, outcome) => {
      expect(await run(outside.guarded, { sortThem }, { numbers: [1] })).toEqual({ numbers: [1], outcome });
    });

    test('places its error, and lets no handler swallow a bug in JavaScript', async () => {
      const error = { sqlstate: '38601', sqlcode: -443, routine: 'APP.CHECKSUM', line: 8 };
      await expect(run(outside.checksum, { checksum: failWith('38601') }, { parameter1: '' })).rejects.toMatchObject(
        error,
      );
      await expect(run(outside.checksum, { checksum: failWith('01H01') }, { parameter1: '' })).rejects.toEqual(
        withState('39001'),
      );
      await expect(run(outside.guarded, { sortThem: ({ x }) => x.y }, { numbers: [] })).rejects.toThrow(TypeError);
    });

    test('says how to fill its slot when it is empty', async () => {
      const advice =
        'connect({ externals: { sortThem: ({ numbers, label }) => { ... } } }). This session has only sortthem';
      await expect(run(outside.sortThem, { sortthem() {} }, { numbers: [] })).rejects.toEqual(
        withState('42724', advice),
      );
    });

    test('may call its own session', async () => {
      const session = await connect({
        externals: {
          checksum: () => 4,
          async spool(_, own) {
            await expect(own.close()).rejects.toEqual(withState('25001'));
            return [{ lineNo: await outside.checksum(session, { parameter1: '' }), line: null }];
          },
        },
      });
      expect(await outside.spool(session, { n: 1 })).toEqual([{ lineNo: 4, line: null }]);
    });
  });

  test("the server's services are slots too", async () => {
    const calls = [];
    const externals = {
      'QSYS2.QCMDEXC': (args) => calls.push(args),
      lprintf: (args) => calls.push(args),
      sendDataQueue: (args) => calls.push(args) && { dataQueue: 'changed' },
    };
    expect(await run(outside.operate, externals, { queue: 'Q' })).toEqual({ queue: 'changed', status: 3 });
    expect(calls).toEqual([
      { command: 'CLRPFM Q' },
      { command: 'DSPJOB', commandLength: '6.00000' },
      { command: 'DLTF X' },
      { printString: '3' },
      { messageData: 'hi', dataQueue: 'Q' },
    ]);
    await expect(run(outside.operate, {}, { queue: 'Q' })).rejects.toEqual(
      withState('42724', 'qcmdexc: ({ command })'),
    );
  });

  describe('a replacement', () => {
    test.each([
      ['the routine that is called', 'checkout', { checkout: async () => 1 }, 1],
      ['a callee with a session', 'checkout', { rebate: async () => 10 }, 109],
      ['the callee of a synchronous callee', 'checkout', { taxRate: () => 7 }, 107],
      ["a routine in a variable's default", 'usual', { taxRate: () => 7 }, 7],
      ['the original, which it may call', 'checkout', { taxRate: (args) => inside.taxRate(args) * 2 }, 138],
      [
        'an original with a session',
        'checkout',
        { rebate: async (_, session) => (await inside.rebate(session)) + 1 },
        118,
      ],
      ['a recursive routine', 'orders', { factorial: ({ n }) => -n }, -4],
    ])('stands in for %s', async (_, name, externals, expected) => {
      expect(await run(inside[name], externals, { net: 100 })).toBe(expected);
    });

    test('keeps RETURNS NULL ON NULL INPUT', async () => {
      expect(await run(inside.checkout, { taxRate: () => 7 }, { net: 1, country: null })).toBe(null);
    });

    test('holds for no other session and for no direct call, even at the same time', async () => {
      const { promise: gate, resolve } = (() => {
        let resolve;
        return { promise: new Promise((done) => (resolve = done)), resolve };
      })();
      const waiting = [1, 2].map((rate) =>
        run(inside.checkout, { taxRate: () => rate, rebate: () => gate }, { net: 0 }),
      );
      expect([await run(inside.checkout, {}, { net: 0 }), inside.gross({ net: 0, country: 'DE' })]).toEqual([19, 19]);
      resolve(0);
      expect(await Promise.all(waiting)).toEqual([1, 2]);
    });

    test('of a synchronous routine cannot wait', async () => {
      const call = run(inside.checkout, { taxRate: async () => failWith('75001')() }, { net: 1 });
      await expect(call).rejects.toEqual(withState('38000', 'must not return a promise'));
    });

    test('shares no array with SQL, even where the optimizer hands one over', async () => {
      const spoil = ({ a }) => {
        a.fill(9);
        failWith('75001')();
      };
      expect(await run(inside.fill, { 'stack.push': spoil }, { a: [1, 2] })).toEqual({ a: [0, 2] });
      const kept = [5];
      expect([await run(inside.fill, { 'stack.push': () => ({ a: kept }) }, { a: [] }), kept]).toEqual([
        { a: [0] },
        [5],
      ]);
    });
  });
});

test('a program with no session has no slots', async () => {
  const files = await generate('CREATE FUNCTION a() RETURNS INT RETURN 1; CREATE FUNCTION b() RETURNS INT RETURN a();');
  expect(files['index.js'] + files['index.d.ts']).not.toMatch(/slot|externals|async/i);
});

test('an external routine that JavaScript cannot serve is an error only if it is called', async () => {
  const errors = await buildErrorsOf(`${EXTERNALS} CREATE PROCEDURE show() CALL render(NULL);`);
  expect(errors).toMatchObject([{ code: 'not-supported', line: 12 }]);
});

test('the sources may declare a service of the server', async () => {
  const { jobName } = await build(`
    CREATE FUNCTION QSYS2.JOB_INFO() RETURNS TABLE (job_name VARCHAR(28)) LANGUAGE C EXTERNAL;
    CREATE FUNCTION jobName() RETURNS VARCHAR(28) RETURN SELECT job_name FROM TABLE(JOB_INFO()) AS t;`);
  expect(await jobName(await connect({ externals: { jobInfo: () => [{ jobName: 'QPADEV1' }] } }))).toBe('QPADEV1');
});

test.each([[[]], [new Map()], [{ qcmdexc: 'DSPJOB' }]])('connect refuses the externals %o', async (externals) => {
  await expect(connect({ externals })).rejects.toThrow(TypeError);
});

onEachDatabase((open, database) => {
  test("slots serve triggers and queries over tables, inside the caller's transaction", async () => {
    const { routines } = await open(`
      CREATE TABLE items (id INT, price INT);
      CREATE TABLE log (id INT);
      CREATE FUNCTION ticket() RETURNS INT LANGUAGE C EXTERNAL;
      CREATE FUNCTION list_price(id INT) RETURNS INT RETURN 1;
      CREATE TRIGGER priced BEFORE INSERT ON items REFERENCING NEW AS n FOR EACH ROW SET n.price = list_price(n.id);
      CREATE PROCEDURE note(IN id INT) INSERT INTO log VALUES (id);
      CREATE PROCEDURE stock(OUT total INT, OUT noted INT)
      BEGIN
        INSERT INTO items (id) VALUES (1), (2);
        SELECT SUM(price * ticket()) INTO total FROM items;
        ROLLBACK;
        SELECT COUNT(*) INTO noted FROM log;
      END;`);
    let tickets = 0;
    const ticket = async (_, session) => (await routines.note(session, { id: ++tickets })) && tickets;
    const session = await connect({ ...(await database.options()), externals: { ticket, listPrice: () => 10 } });
    expect(await routines.stock(session)).toEqual({ total: 30, noted: 0 });
    await session.close();
  });
});

test.each([[['no']], [['no', '38601']], [[{ message: 'no', sqlstate: '38601' }]]])(
  'new SqlError(...%j) shows its form',
  (args) => {
    expect(() => new SqlError(...args)).toThrow('new SqlError(message, { sqlstate })');
  },
);
