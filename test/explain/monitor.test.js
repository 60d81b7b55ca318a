import { connect } from 'sqlpl/database';
import { withMonitor } from 'sqlpl/runtime';
import { describe, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { generate, loadBuild } from '../support/program.js';

const TYPES = 'CREATE TYPE list AS INT ARRAY[100]; CREATE TYPE map AS DATE ARRAY[VARCHAR(9)]; CREATE VARIABLE g list;';

/** The body is on line 3. */
const procedure = (body, prelude = '') => `${TYPES} ${prelude}
CREATE PROCEDURE p(IN a list, IN i INT, OUT r INT) BEGIN DECLARE b list; DECLARE m map;
${body}
END`;

const ARGUMENTS = { a: [10, 20, 30], i: 2 };
const WHOLE = { name: 'A', maxCardinality: 100, cardinality: 3, index: 0, values: [10, 20, 30] };

async function recordsOf(session, call) {
  const records = [];
  session.monitor((record) => records.push(record));
  await call().catch((error) => expect(error.sqlstate).toBe(records.at(-1).sqlstate));
  return records;
}

// biome-ignore format: one case to a line
const OVER_ARRAYS = [
  ['SELECT e INTO r FROM UNNEST(a) t(e) WHERE e = 20;', [{ rows: 1, arrays: [WHOLE] }]],
  ['SELECT e INTO r FROM UNNEST(a) t(e) WHERE e = 0;', [{ rows: 0 }]],
  ['SELECT e INTO r FROM UNNEST(a) t(e);', [{ rows: 0, sqlstate: '21000' }]],
  ['SET r = (SELECT SUM(e) FROM UNNEST(a) t(e) WHERE e IN (SELECT f FROM UNNEST(a) u(f)));', [{ rows: 1, arrays: [WHOLE] }]],
  ['SET b = ARRAY[SELECT e FROM UNNEST(a) t(e) WHERE e > a[i - 1]];', [{ rows: 2, arrays: [WHOLE, { ...WHOLE, index: 1 }] }]],
  ['SET r = (SELECT MAX(a[n]) FROM UNNEST(a) WITH ORDINALITY t(e, n));', [{ arrays: [WHOLE, { ...WHOLE, index: null }] }]],
  ['SET r = (SELECT MAX(a[i * 2000000000]) FROM UNNEST(b) t(e));', [{ rows: 1, arrays: [{ name: 'B', cardinality: null }, { index: 4e9 }] }]],
  ['IF EXISTS (SELECT 1 FROM UNNEST(a) t(e) WHERE e > 99) OR 20 IN (SELECT e FROM UNNEST(a) t(e)) THEN SET r = 1; END IF;', [{ rows: 0 }, { rows: 1 }]],
  ['FOR x AS SELECT e FROM UNNEST(a) t(e) WHERE e > 10 DO SET r = (SELECT COUNT(*) FROM UNNEST(b) u(f) WHERE f = e); END FOR;', [{ rows: 2 }, { rows: 1 }, { rows: 1 }]],
  ['FOR x AS SELECT 1 / (e - 30) AS q FROM UNNEST(a) t(e) DO SET r = q; END FOR;', [{ rows: 2, sqlstate: '22012' }]],
  ['BEGIN DECLARE c CURSOR FOR SELECT e FROM UNNEST(a) t(e); OPEN c; FETCH c INTO r; END;', [{ rows: 3 }]],
  ['BEGIN DECLARE c CURSOR FOR SELECT e, e FROM UNNEST(a) t(e) ORDER BY 1; OPEN c; END;', [{ rows: 3 }]],
  [`SET m['k'] = '2020-01-31'; SELECT COUNT(*) INTO r FROM UNNEST(m) t(k, d) WHERE d = m['k'];`, [{ arrays: [{ name: 'M', maxCardinality: null, cardinality: 1, values: ['2020-01-31'] }, { index: 'k' }] }]],
  ['SET r = a[i]; VALUES i + 1 INTO r;', []],
];

describe.each([true, false])('queries over arrays, with optimize: %s', (optimize) => {
  test.each(OVER_ARRAYS)('%s', async (body, expected) => {
    const { p } = await loadBuild(procedure(`SET g = NULL; ${body}`), { optimize });
    const session = await connect();
    const records = await recordsOf(session, () => p(session, ARGUMENTS));
    const place = { kind: 'query', routine: 'APP.P', file: 'test.sql', line: 3 };
    expect(records).toMatchObject(expected.map((each) => ({ ...place, ...each })));
    for (const { milliseconds } of records) expect(milliseconds).toBeGreaterThanOrEqual(0);
  });
});

const SUM = 'SELECT SUM(e) INTO r FROM UNNEST(a) t(e);';

test('a routine with no session has no trace of the monitor in an ordinary build', async () => {
  const sql = procedure(OVER_ARRAYS.map(([body]) => body).join('\n'));
  const indexOf = async (options) => (await generate(sql, { declarations: false, ...options }))['index.js'];
  expect(await indexOf()).not.toMatch(/trace|monitor|site/i);
  expect(await indexOf({ trace: true })).toContain('ambientMonitor()?.start');
});

test('a trace build reports to withMonitor, and to the session of a caller', async () => {
  const caller = 'CREATE PROCEDURE q(IN a list, OUT r INT) BEGIN SET g = a; CALL p(g, 1, r); END';
  const { p, q } = await loadBuild(`${procedure(SUM)}; ${caller}`, { trace: true });
  const records = [];
  const monitor = (record) => records.push(record);
  const a = Array.from({ length: 12 }, (_, n) => n);
  expect(withMonitor(monitor, () => p({ a, i: 1 }))).toEqual({ r: 66 });
  expect(p(ARGUMENTS)).toEqual({ r: 60 });
  expect(await q(await connect({ monitor }), { a: ARGUMENTS.a })).toEqual({ r: 60 });
  expect(records).toMatchObject([{ arrays: [{ cardinality: 12, values: a.slice(0, 10) }] }, { arrays: [WHOLE] }]);
});

test('a hook sees its own session, until it is removed', async () => {
  const { p } = await loadBuild(procedure('SET g = a; SELECT SUM(e) INTO r FROM UNNEST(g) t(e);'));
  const records = [];
  const [watched, other] = [await connect({ monitor: (record) => records.push(record) }), await connect()];
  await Promise.all([p(watched, ARGUMENTS), p(other, ARGUMENTS)]);
  watched.monitor(undefined);
  await p(watched, ARGUMENTS);
  expect(records).toMatchObject([{ arrays: [{ ...WHOLE, name: 'APP.G' }] }]);
  await expect(connect({ monitor: true })).rejects.toThrow('A monitor must be a function');
});

const TABLES =
  `CREATE TABLE t (n INT NOT NULL PRIMARY KEY); INSERT INTO t VALUES (10), (20), (40); CREATE TABLE log (n INT);
  CREATE TRIGGER logs AFTER INSERT ON t REFERENCING NEW AS x FOR EACH ROW INSERT INTO log VALUES (x.n);`.replace(
    '\n',
    '',
  );

const MANY = 'WITH s(k) AS (VALUES 1 UNION ALL SELECT k + 1 FROM s WHERE k < 3000) SELECT k, n FROM s, t';

// biome-ignore format: one case to a line
const OVER_TABLES = [
  ['SELECT n INTO r FROM t WHERE n = a[i];', [{ kind: 'query', rows: 1, arrays: [{ ...WHOLE, index: 2 }] }]],
  ['FOR x AS SELECT n FROM t JOIN UNNEST(a) u(e) ON e = n DO SET r = n; END FOR;', [{ rows: 2, arrays: [WHOLE] }]],
  [`FOR x AS ${MANY} DO SET r = n; END FOR;`, [{ rows: 9000 }]],
  [`BEGIN DECLARE c CURSOR FOR ${MANY}; OPEN c; CLOSE c; END;`, [{ rows: expect.toSatisfy((rows) => rows > 0 && rows < 9000) }]],
  ['DELETE FROM t WHERE n IN (SELECT e FROM UNNEST(a) u(e));', [{ kind: 'change', rows: 2, arrays: [WHOLE] }]],
  ['INSERT INTO t VALUES (a[3]);', [{ kind: 'change', line: 1, rows: 1 }, { line: 3, rows: 1, arrays: [{ index: 3 }] }]],
  ['INSERT INTO t VALUES (10);', [{ kind: 'change', rows: 0, sqlstate: '23505' }]],
  ['SELECT COUNT(*) INTO r FROM OLD TABLE (DELETE FROM t);', [{ kind: 'change', rows: 1 }]],
  ['DELETE FROM t WHERE n = 10; TRUNCATE t IMMEDIATE;', [{ rows: 1 }, { kind: 'change', rows: 2 }]],
  [`EXECUTE IMMEDIATE 'DELETE FROM t';`, [{ kind: 'change', line: 3, sql: 'DELETE FROM t', rows: 3 }]],
  [`EXECUTE IMMEDIATE 'DELETE ' || i;`, [{ kind: 'statement', line: 3, sql: 'DELETE 2', sqlstate: expect.stringMatching(/^42/) }]],
  [`PREPARE s FROM 'DELETE FROM t WHERE n = ?'; EXECUTE s USING a[i];`, [{ line: 3, rows: 1, arrays: [{ ...WHOLE, index: 2 }] }]],
  [`BEGIN DECLARE c CURSOR FOR s; PREPARE s FROM 'SELECT n FROM t, UNNEST(CAST(? AS list)) u(e)'; OPEN c USING a; END;`, [{ kind: 'query', line: 3, rows: 9, arrays: [WHOLE] }]],
];

onEachDatabase((open) => {
  test.each(OVER_TABLES)('%s', async (body, expected) => {
    const { session, routines } = await open(procedure(body, TABLES));
    expect(await recordsOf(session, () => routines.p(session, ARGUMENTS))).toMatchObject(expected);
  });

  test('session.query reports its text', async () => {
    const { session } = await open(procedure(SUM, TABLES));
    const records = await recordsOf(session, async () => {
      await session.query('SELECT n FROM t WHERE n > ?', [10]);
      await session.query('CREATE TABLE u (n INT)');
    });
    expect(records).toMatchObject([
      { kind: 'query', routine: '', file: '<statement>', sql: 'SELECT n FROM t WHERE n > ?', rows: 2 },
      { kind: 'statement', sql: 'CREATE TABLE u (n INT)' },
    ]);
  });
});
