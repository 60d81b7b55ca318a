import { connect } from 'sqlpl/database';
import { Types } from 'sqlpl/jdbc';
import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { thrownBy } from '../support/program.js';
import { build, Money, OtherPoint, Point, SHAPES, withState } from './support.js';

const BYTES = Uint8Array.of(0, 171);

/** What follows `set` and `get`, the parameter's type, and a value. */
const METHODS = [
  ['Boolean', 'BOOLEAN', true],
  ['Byte', 'SMALLINT', -1],
  ['Short', 'SMALLINT', 300],
  ['Int', 'INT', 70000],
  ['Long', 'BIGINT', 9007199254740993n],
  ['Float', 'REAL', 1.5],
  ['Double', 'DOUBLE', 0.1],
  ['BigDecimal', 'DECIMAL(31,2)', '12345678901234567890123456789.50'],
  ['String', 'VARCHAR(9)', "it's"],
  ['NString', 'NVARCHAR(9)', 'é'],
  ['Clob', 'CLOB(1K)', 'text'],
  ['Bytes', 'VARBINARY(9)', BYTES],
  ['Bytes', 'CHAR(2) FOR BIT DATA', BYTES],
  ['Blob', 'BLOB(1K)', BYTES],
  ['Date', 'DATE', '2010-04-24'],
  ['Time', 'TIME', '14:07:09'],
  ['Timestamp', 'TIMESTAMP(2)', '2010-04-24 14:07:09.50'],
  ['Object', 'money', '1.50'],
  ['Object', 'point', { x: 1, y: 2 }],
];

const sql = await build(`${SHAPES}
${METHODS.map(([, type], at) => `CREATE PROCEDURE echo${at}(IN a ${type}, OUT b ${type}) SET b = a;`).join('\n')}
CREATE PROCEDURE add_up(IN step_size INT, INOUT total INT, OUT was INT)
BEGIN SET was = total; SET total = total + step_size; RETURN 7; END;
CREATE PROCEDURE plan(INOUT stops point_array, INOUT toll money) DYNAMIC RESULT SETS 2
BEGIN
  DECLARE a CURSOR WITH RETURN FOR SELECT toll AS unit_price FROM SYSIBM.SYSDUMMY1;
  DECLARE b CURSOR WITH RETURN FOR VALUES (1, 'a'), (2, 'b');
  OPEN a; OPEN b;
END;
CREATE PROCEDURE doubt() SIGNAL SQLSTATE '01H01' SET MESSAGE_TEXT = 'hm';
CREATE FUNCTION rate(n INT) RETURNS INT RETURN 1;
CREATE FUNCTION rate(d DATE) RETURNS INT RETURN 2;
CREATE FUNCTION rates() RETURNS INT RETURN rate(0) * 10 + rate(CURRENT DATE);
CREATE PROCEDURE run(IN text VARCHAR(99)) EXECUTE IMMEDIATE text;`);

async function installed(options) {
  const session = await connect(options);
  await sql.install(session);
  return session;
}

const session = await installed();

test.each(METHODS.map((row, at) => [...row, at]))('set%s and its getter carry %s', async (method, _, value, at) => {
  const call = session.prepareCall(`CALL echo${at}(?, ?)`);
  call[`set${method}`](1, value);
  expect(await call.execute()).toBe(false);
  expect([call[`get${method}`](2), call.wasNull()]).toStrictEqual([value, false]);
  call.setNull(1, Types.NULL);
  await call.execute();
  expect([call.getObject(2), call.wasNull()]).toEqual([null, true]);
});

test.each([
  ['CALL add_up(?, ?, ?)', { 1: 2, 2: 10 }, { 2: 12, 3: 10 }],
  ['CALL add_up(?, ?, ?)', { stepSize: 2, TOTAL: 10 }, { total: 12, WAS: 10 }],
  ['CALL add_up(2, 10, ?)', {}, { 1: 10 }],
  ['CALL add_up(was => ?, total => ?, step_size => 1 + ?)', { total: 10, 3: 1 }, { 1: 10, 2: 12 }],
  ['{call add_up(?, ?, ?)}', { 1: 2, 2: 10 }, { 2: 12 }],
  ['{? = CALL add_up(?, ?, ?)}', { 2: 2, 3: 10 }, { 1: 7, 3: 12, 4: 10 }],
])('%s with %j', async (text, inputs, outputs) => {
  const positionOf = (key) => Number(key) || key;
  const call = session.prepareCall(text);
  for (const [key, value] of Object.entries(inputs)) call.setInt(positionOf(key), value);
  for (const key of Object.keys(outputs)) call.registerOutParameter(positionOf(key), Types.INTEGER);
  await call.execute();
  expect(Object.keys(outputs).map((key) => call.getInt(positionOf(key)))).toEqual(Object.values(outputs));
});

test("maps values and result sets through the session's type map", async () => {
  const mapped = await installed({ typeMap: { 'APP.POINT': Point, 'APP.MONEY': Money } });
  const call = mapped.prepareCall('CALL plan(?, ?)');
  call.setArray(1, mapped.createArrayOf('APP.POINT', [new Point(1, 2)]));
  call.setObject(2, new Money('1.5'));
  expect([await call.execute(), call.getUpdateCount()]).toEqual([true, -1]);
  expect([call.getArray(1).getConnection(), call.getConnection()]).toEqual([mapped, mapped]);
  expect(call.getArray(1).getArray()).toStrictEqual([new Point(1, 2)]);
  expect(call.getObject(1, { 'APP.POINT': OtherPoint }).getArray()).toStrictEqual([new OtherPoint(1, 2)]);
  expect([call.getObject(2), call.getObject(2, {})]).toStrictEqual([new Money('1.50'), '1.50']);

  const first = call.getResultSet();
  expect(first.getMetaData()).toMatchObject([{ name: 'UNIT_PRICE', typeName: 'APP.MONEY' }]);
  expect([...first]).toStrictEqual([{ unitPrice: new Money('1.50') }]);
  expect([call.getMoreResults(), first.isClosed()]).toEqual([true, true]);
  const second = call.getResultSet();
  expect([second.next(), second.next(), second.getString(2)]).toEqual([true, true, 'b']);
  expect([call.getMoreResults(), call.getResultSet()]).toEqual([false, null]);

  const { outputs, resultSets } = await mapped.query('CALL plan(?, 2)', [[new Point(1, 2)]]);
  expect([outputs.stops, resultSets[0]]).toStrictEqual([[new Point(1, 2)], [{ unitPrice: new Money('2.00') }]]);
});

test('gives the warning', async () => {
  const call = session.prepareCall('CALL doubt()');
  await call.execute();
  expect(call.getWarnings()).toMatchObject({ sqlstate: '01H01', message: 'hm' });
  await expect(call.executeQuery()).rejects.toEqual(withState('07005'));
});

test.each([
  ['an input that is not set', (call) => call.clearParameters(), '07001', 'Parameter 1 (STEP_SIZE)'],
  ['a parameter past the last', (call) => call.setInt(4, 1), '07009', 'no parameter 4'],
  ['a name that is unknown', (call) => call.setInt('sum', 1), '42703', 'only STEP_SIZE, TOTAL, WAS'],
  ['a value for an OUT parameter', (call) => call.setInt(3, 1), '07009', 'cannot be set'],
  ['an IN parameter that is registered', (call) => call.registerOutParameter(1, Types.INTEGER), '07009', 'not OUT'],
  ['a value that does not fit', (call) => call.setLong(1, 2n ** 40n), '22003', ''],
  ['a Date', (call) => call.setObject(1, new Date()), '07006', 'an instance of Date'],
  ['a closed statement', (call) => call.close(), 'HY010', 'closed'],
])('execute refuses %s', async (_, spoil, sqlstate, message) => {
  const call = session.prepareCall('CALL add_up(?, ?, ?)');
  call.setInt(1, 1);
  call.setInt(2, 1);
  spoil(call);
  await expect(call.execute()).rejects.toEqual(withState(sqlstate, message));
  expect(thrownBy(() => call.getInt(2))).toEqual(withState('HY010'));
});

test('calls that overlap keep the values that they were made with', async () => {
  const call = session.prepareCall('VALUES 1 + ?');
  const results = [1, 2].map((n) => {
    call.setInt(1, n);
    return call.executeQuery();
  });
  expect((await Promise.all(results)).map((rows) => rows.next() && rows.getInt(1))).toEqual([2, 3]);
});

test('dynamic SQL uses the slots, under the names of the build', async () => {
  const commands = [];
  const own = await installed({ externals: { rate_date: () => 5, qcmdexc: ({ command }) => commands.push(command) } });
  expect(await own.query('SELECT rates() AS n FROM SYSIBM.SYSDUMMY1')).toEqual([{ n: 15 }]);
  await sql.run(own, { text: "CALL QSYS2.QCMDEXC('RATE ' || rate(CURRENT DATE))" });
  await own.query('CALL QSYS2.QCMDEXC(?)', ['DSPJOB']);
  expect([commands, await session.query('SELECT rates() AS n FROM SYSIBM.SYSDUMMY1')]).toEqual([
    ['RATE 5', 'DSPJOB'],
    [{ n: 12 }],
  ]);
});

onEachDatabase((open) => {
  test('executeUpdate counts rows, and executeQuery reads them', async () => {
    const { session } = await open('CREATE TABLE t (n INT); INSERT INTO t VALUES (1), (2), (3);');
    const update = session.prepareCall('DELETE FROM t WHERE n > ?');
    update.setInt(1, 1);
    expect(await update.executeUpdate()).toBe(2);
    expect([...(await session.prepareCall('SELECT n FROM t').executeQuery())]).toEqual([{ n: 1 }]);
  });
});
