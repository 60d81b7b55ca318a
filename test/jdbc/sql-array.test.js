import { Decimal } from 'decimal.js';
import { connect } from 'sqlpl/database';
import { RETRIEVE_ALL_DATA, SqlArray, Types } from 'sqlpl/jdbc';
import { describe, expect, test } from 'vitest';
import { load, thrownBy } from '../support/program.js';
import { build, OtherPoint, Point, SHAPES, withState } from './support.js';

const BYTES = Uint8Array.of(0, 171);

/** The element type, its code and name, some elements, and the array as SQL. */
const ELEMENT_TYPES = [
  ['SMALLINT', 5, 'SMALLINT', [1, -2, null], 'ARRAY[1,-2,NULL]'],
  ['INT', 4, 'INTEGER', [], 'ARRAY[]'],
  ['BIGINT', -5, 'BIGINT', [9223372036854775807n], 'ARRAY[9223372036854775807]'],
  ['DECIMAL(5,2)', 3, 'DECIMAL', ['0.50', '-1.00'], 'ARRAY[0.50,-1.00]'],
  ['NUMERIC(5,1)', 2, 'NUMERIC', ['1.5'], 'ARRAY[1.5]'],
  ['REAL', 7, 'REAL', [1.5], 'ARRAY[1.5]'],
  ['DOUBLE', 8, 'DOUBLE', [0.25, 1e300], 'ARRAY[0.25,1E+300]'],
  ['DECFLOAT', 1111, 'DECFLOAT', ['1.50', '1E+400'], "ARRAY[1.50,DECFLOAT('1E+400')]"],
  ['CHAR(3)', 1, 'CHAR', ['a  '], "ARRAY['a  ']"],
  ['VARCHAR(9)', 12, 'VARCHAR', ["it's", 'NULL', ''], "ARRAY['it''s','NULL','']"],
  ['VARGRAPHIC(9)', 12, 'VARGRAPHIC', ['é'], "ARRAY['é']"],
  ['CLOB(1K)', 2005, 'CLOB', ['a'], "ARRAY['a']"],
  ['BINARY(2)', -2, 'BINARY', [BYTES], "ARRAY[BX'00AB']"],
  ['VARCHAR(2) FOR BIT DATA', -3, 'VARCHAR FOR BIT DATA', [BYTES], "ARRAY[X'00AB']"],
  ['BLOB(1K)', 2004, 'BLOB', [BYTES], "ARRAY[BX'00AB']"],
  ['DATE', 91, 'DATE', ['2010-04-24'], "ARRAY['2010-04-24']"],
  ['TIME', 92, 'TIME', ['14:07:09'], "ARRAY['14:07:09']"],
  ['TIMESTAMP(3)', 93, 'TIMESTAMP', ['2010-04-24 14:07:09.120'], "ARRAY['2010-04-24 14:07:09.120']"],
  ['BOOLEAN', 16, 'BOOLEAN', [true, false], 'ARRAY[TRUE,FALSE]'],
  ['money', 2001, 'APP.MONEY', ['2.50'], 'ARRAY[2.50]'],
  ['point', 2002, 'APP.POINT', [{ x: 1, y: null }], 'ARRAY[APP.POINT(1,NULL)]'],
  ['line', 2002, 'APP.LINE', [{ sku: 'a', unitPrice: '1.00' }], "ARRAY[('a',1.00)]"],
  ['ints', 2003, 'APP.INTS', [[1, 2], null, []], 'ARRAY[ARRAY[1,2],NULL,ARRAY[]]'],
];

const TYPES = `${SHAPES}
CREATE TYPE ints AS INT ARRAY[4];
CREATE TYPE line AS ROW (sku VARCHAR(9), unit_price money);
CREATE TYPE by_name AS point ARRAY[VARCHAR(9)];
CREATE TYPE documents AS XML ARRAY[];
${ELEMENT_TYPES.map(([type], at) => `CREATE TYPE list${at} AS ${type} ARRAY[];`).join('\n')}`;

const { types, install } = await build(TYPES);
const routines = await load(`${TYPES}
${ELEMENT_TYPES.map(
  ([, , , , text], at) => `CREATE PROCEDURE echo${at}(IN given list${at}, OUT same list${at}, OUT parsed list${at})
  BEGIN SET same = given; SET parsed = ${text}; END;`,
).join('\n')}
CREATE FUNCTION total(a ints) RETURNS INT RETURN SELECT SUM(n) FROM UNNEST(a) AS t(n);`);

const listOf = (type) => types[`list${ELEMENT_TYPES.findIndex(([name]) => name === type)}`];
const tens = () => new SqlArray(types.ints, [10, 20, 30]);
const rowsOf = (resultSet) => Array.from(resultSet, ({ index, value }) => [index, value]);

test('types.js describes each user-defined type that JavaScript can hold', () => {
  const integer = { kind: 'integer' };
  expect(types.pointArray).toEqual({
    kind: 'array',
    name: 'APP.POINT_ARRAY',
    element: types.point,
    maxCardinality: 10,
  });
  expect(types.point).toEqual({
    kind: 'structured',
    name: 'APP.POINT',
    attributes: [
      { name: 'X', key: 'x', type: integer },
      { name: 'Y', key: 'y', type: integer },
    ],
  });
  expect(types.money).toEqual({
    kind: 'distinct',
    name: 'APP.MONEY',
    source: { kind: 'decimal', precision: 9, scale: 2 },
  });
  expect(types.line).toMatchObject({ kind: 'row', attributes: [{}, { key: 'unitPrice', type: types.money }] });
  expect(types.byName).toMatchObject({ kind: 'associative', key: { length: 9 }, element: types.point });
  expect(types.list0.maxCardinality).toBe(2147483647);
  expect(types).not.toHaveProperty('documents');
});

test.each(ELEMENT_TYPES.map((row, at) => [...row, at]))('an array of %s', (_, code, name, elements, text, at) => {
  const array = new SqlArray(types[`list${at}`], elements);
  expect([array.getBaseType(), array.getBaseTypeName(), array.length()]).toEqual([code, name, elements.length]);
  expect([array.toString(), array.getStringRepresentation()]).toEqual([text, text]);
  expect(array.toJdbc()).toStrictEqual(elements);
  expect(routines[`echo${at}`]({ given: array })).toStrictEqual({ same: elements, parsed: elements });
});

describe('the constructor', () => {
  test.each([
    ['ints', [1, 2, 3, 4, 5], '2202F', 'at most 4'],
    ['ints', [1, 2 ** 31], '22003', 'elements[1] (element 2)'],
    ['ints', [undefined], '07006', 'pass null'],
    ['ints', null, '07006', 'Expected an array'],
    ['pointArray', [{ x: 1 }], '07006', 'elements[0].y'],
    ['point', [], '07006', 'descriptor of an ordinary array'],
    ['nothing', [], '07006', 'descriptor of an ordinary array'],
  ])('refuses %s of %j', (type, elements, sqlstate, message) => {
    expect(thrownBy(() => new SqlArray(types[type], elements))).toEqual(withState(sqlstate, message));
  });

  test('converts as an argument is converted, and takes a typed array or an SqlArray', () => {
    expect(new SqlArray(listOf('DATE'), ['04/24/2010']).getArray()).toEqual(['2010-04-24']);
    expect(new SqlArray(listOf('DECIMAL(5,2)'), Int32Array.of(1)).getArray()).toEqual(['1.00']);
    expect(new SqlArray(listOf('BIGINT'), tens()).getArray()).toEqual([10n, 20n, 30n]);
  });

  test('shares nothing with its caller', () => {
    const elements = [{ x: 1, y: 2 }];
    const array = new SqlArray(types.pointArray, elements);
    elements[0].x = 7;
    array.getArray()[0].x = 8;
    expect(array.getArray()).toEqual([{ x: 1, y: 2 }]);
  });
});

test('a routine checks an SqlArray against its own type, also inside another array', () => {
  expect(routines.total({ a: tens() })).toBe(60);
  expect(routines[`echo${ELEMENT_TYPES.length - 1}`]({ given: [tens()] }).same).toEqual([[10, 20, 30]]);
  expect(thrownBy(() => routines.total({ a: new SqlArray(listOf('INT'), [1, 2, 3, 4, 5]) })).sqlstate).toBe('2202F');
});

describe('slices', () => {
  test.each([
    [[], [1, 2, 3]],
    [
      [2, 2],
      [2, 3],
    ],
    [[2n, 1], [2]],
    [[1, 0], []],
    [[3, 2], [3]],
    [[4, 1], []],
    [[9, 1], []],
    [[2, 1, new Map()], [2]],
    [[new Map()], [1, 2, 3]],
  ])('%o', (slice, indexes) => {
    expect(tens().getArray(...slice)).toEqual(indexes.map((index) => index * 10));
    expect(rowsOf(tens().getResultSet(...slice))).toEqual(indexes.map((index) => [index, index * 10]));
  });

  test.each([
    [0, 1],
    [-1, 1],
    [1, -1],
    [1.5, 1],
    [1, Number.NaN],
    ['1', 1],
    [null, 1],
  ])('%o and %o are refused', (...slice) => {
    for (const method of ['getArray', 'getResultSet', 'getOracleArray']) {
      expect(thrownBy(() => tens()[method](...slice))).toEqual(withState('HY090'));
    }
  });

  test("Simba's methods count from 0", () => {
    expect([...tens().createIterator(1, RETRIEVE_ALL_DATA)]).toEqual([20, 30]);
    expect(rowsOf(tens().createResultSet(0, 1))).toEqual([[1, 10]]);
    expect([...tens()]).toEqual([10, 20, 30]);
    expect(thrownBy(() => tens().createIterator(-1))).toEqual(withState('HY090'));
  });

  test('an iterator makes an element only when it is reached', () => {
    let made = 0;
    class Counted {
      readSQL = () => made++;
    }
    const array = new SqlArray(types.pointArray, [new Point(), new Point()], undefined, { 'APP.POINT': Counted });
    array.createIterator().next();
    expect(made).toBe(1);
  });
});

test.each([
  ['SMALLINT', [1], Int16Array.of(1), Number],
  ['INT', [1], Int32Array.of(1), Number],
  ['BIGINT', [1], BigInt64Array.of(1n), BigInt],
  ['REAL', [1.5], Float32Array.of(1.5), Number],
  ['DOUBLE', [], Float64Array.of(), Number],
  ['INT', [1, null], [1, null], Number],
  ['DECIMAL(5,2)', [1], ['1.00'], String],
  ['BLOB(1K)', [BYTES], [BYTES], Uint8Array],
  ['point', [null], [null], Object],
])('createArray of %s %o', (type, elements, expected, component) => {
  const array = new SqlArray(listOf(type), elements);
  expect(array.createArray()).toStrictEqual(expected);
  expect(array.getComponentClass()).toBe(component);
  expect(array.isConvertibleTo(expected.constructor)).toBe(true);
});

test('isConvertibleTo is false for what no method gives', () => {
  expect([SqlArray, Array, Int32Array, Float64Array, Map, Date].map((type) => tens().isConvertibleTo(type))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(new SqlArray(types.ints, [null]).isConvertibleTo(Int32Array)).toBe(false);
});

test('an inner array is an SqlArray', () => {
  const array = new SqlArray(listOf('ints'), [[1, 2], null]);
  const [inner, missing] = array.createArray();
  expect([inner.getSQLTypeName(), inner.getArray(), missing]).toEqual(['APP.INTS', [1, 2], null]);
  expect(array.getComponentClass()).toBe(SqlArray);
  const rows = array.getResultSet();
  rows.next();
  expect([rows.getMetaData()[1].type, rows.getArray(2).toString()]).toEqual([Types.ARRAY, 'ARRAY[1,2]']);
});

test('getBaseColumn, getDescriptor and getSQLTypeName describe the type', () => {
  const array = new SqlArray(listOf('money'), []);
  expect(array.getBaseColumn()).toMatchObject({ type: Types.DISTINCT, typeName: 'APP.MONEY', precision: 9, scale: 2 });
  expect(new SqlArray(listOf('TIMESTAMP(3)'), []).getBaseColumn()).toMatchObject({ precision: 23, scale: 3 });
  expect([tens().getDescriptor(), tens().getSQLTypeName()]).toEqual([types.ints, 'APP.INTS']);
});

test('getOracleArray gives each number as a Decimal', () => {
  const exact = (type, elements, ...slice) => new SqlArray(listOf(type), elements).getOracleArray(...slice);
  expect(exact('BIGINT', [1, 9223372036854775807n, null], 2, 2)).toStrictEqual([
    new Decimal('9223372036854775807'),
    null,
  ]);
  expect(exact('DECFLOAT', ['sNaN', '-Infinity']).map(String)).toEqual(['NaN', '-Infinity']);
  expect(exact('line', [{ sku: '1', unitPrice: 1.5 }])).toStrictEqual([{ sku: '1', unitPrice: new Decimal(1.5) }]);
});

test('after free, every other method fails', () => {
  const array = tens();
  const [iterator, rows] = [array.createIterator(), array.getResultSet()];
  array.free();
  array.free();
  const methods = Reflect.ownKeys(SqlArray.prototype).filter((name) => name !== 'free' && name !== 'constructor');
  const calls = [...methods.map((name) => () => array[name]()), () => iterator.next(), () => rows.next()];
  for (const call of [...calls, () => routines.total({ a: array })])
    expect(thrownBy(call)).toEqual(withState('HY010', 'freed'));
});

test("a type map that is given replaces the session's", async () => {
  const session = await connect({ typeMap: { 'APP.POINT': Point } });
  const array = session.createArrayOf(types.pointArray, [{ x: 1, y: 2 }, null]);
  expect([array.getConnection(), tens().getConnection(), array.getComponentClass()]).toEqual([session, null, Point]);
  expect(array.getArray()).toStrictEqual([new Point(1, 2), null]);
  expect(array.getArray(new Map())).toStrictEqual([{ x: 1, y: 2 }, null]);
  expect(array.getArray(1, 1, { 'app.point': OtherPoint })).toStrictEqual([new OtherPoint(1, 2)]);
  expect(rowsOf(array.getResultSet(1, 1))).toStrictEqual([[1, new Point(1, 2)]]);
  expect(rowsOf(array.getResultSet(new Map([['APP.POINT', OtherPoint]])))[0]).toStrictEqual([1, new OtherPoint(1, 2)]);
});

describe('createArrayOf', () => {
  test.each([
    ['date', ['04/24/2010'], 'DATE', ['2010-04-24']],
    ['INT', Int32Array.of(1), 'INTEGER', [1]],
    ['DOUBLE PRECISION', [0.5], 'DOUBLE', [0.5]],
    ['DECIMAL', [1, '0.125', null], 'DECIMAL', ['1.000', '0.125', null]],
    ['NUMERIC(5, 2)', [1], 'NUMERIC', ['1.00']],
    ['CHAR', ['a', 'bc'], 'CHAR', ['a ', 'bc']],
    ['VARCHAR', ['a'], 'VARCHAR', ['a']],
    ['VARCHAR(2) FOR BIT DATA', [BYTES], 'VARCHAR FOR BIT DATA', [BYTES]],
    ['TIMESTAMP', ['2010-04-24-14.07.09.123456789'], 'TIMESTAMP', ['2010-04-24 14:07:09.123456789']],
    ['APP.POINT', [new Point(1, 2)], 'APP.POINT', [{ x: 1, y: 2 }]],
    ['ints', [1], 'INTEGER', [1]],
    [types.money, [1], 'APP.MONEY', ['1.00']],
  ])('%s', async (type, elements, name, expected) => {
    const session = await connect();
    await install(session);
    const array = session.createArrayOf(type, elements);
    expect([array.getBaseTypeName(), array.getArray()]).toStrictEqual([name, expected]);
  });

  test.each([
    ['DAET', [], '42704'],
    ['DECIMAL', ['abc'], '22018'],
    ['VARCHAR(1)', ['ab'], '22001'],
    [undefined, [], '07006'],
  ])('refuses %s of %j', async (type, elements, sqlstate) => {
    const session = await connect();
    expect(thrownBy(() => session.createArrayOf(type, elements))).toEqual(withState(sqlstate));
  });
});

describe('the result set', () => {
  const onFirstRow = (type, value) => {
    const rows = new SqlArray(listOf(type), [value]).getResultSet();
    rows.next();
    return rows;
  };

  test('is stepped through by number or by name', () => {
    const rows = new SqlArray(types.ints, [10, null]).getResultSet();
    expect(thrownBy(() => rows.getInt(1))).toEqual(withState('24000', 'next()'));
    expect([rows.next(), rows.getRow(), rows.getInt('index'), rows.getInt('VALUE'), rows.wasNull()]).toEqual([
      true,
      1,
      1,
      10,
      false,
    ]);
    expect([rows.next(), rows.getInt(1), rows.getInt(2), rows.wasNull(), rows.findColumn('Value')]).toEqual([
      true,
      2,
      0,
      true,
      2,
    ]);
    expect(thrownBy(() => rows.getInt(3))).toEqual(withState('07009'));
    expect(thrownBy(() => rows.getInt('n'))).toEqual(withState('42703'));
    expect([rows.next(), rows.next(), rows.getRow()]).toEqual([false, false, 0]);
    rows.close();
    expect([rows.isClosed(), thrownBy(() => rows.next())]).toEqual([true, withState('HY010')]);
  });

  test.each([
    [
      'INT',
      7,
      { getString: '7', getNString: '7', getLong: 7n, getShort: 7, getByte: 7, getBigDecimal: '7', getBoolean: true },
    ],
    ['DECIMAL(5,2)', -1.9, { getInt: -1, getDouble: -1.9, getFloat: Math.fround(-1.9), getBigDecimal: '-1.90' }],
    ['VARCHAR(9)', ' 12 ', { getInt: 12, getClob: ' 12 ', getObject: ' 12 ' }],
    ['VARCHAR(9)', 'false', { getBoolean: false }],
    ['BOOLEAN', true, { getInt: 1, getString: 'true' }],
    ['DATE', '2010-04-24', { getDate: '2010-04-24', getTimestamp: '2010-04-24 00:00:00.000000' }],
    ['TIME', '14:07:09', { getTime: '14:07:09' }],
    [
      'TIMESTAMP(3)',
      '2010-04-24 14:07:09.12',
      { getDate: '2010-04-24', getTime: '14:07:09', getTimestamp: '2010-04-24 14:07:09.120' },
    ],
    ['BLOB(1K)', BYTES, { getBytes: BYTES, getBlob: BYTES, getString: '00AB' }],
    ['BIGINT', null, { getLong: 0n, getBoolean: false, getDouble: 0, getString: null, getBigDecimal: null }],
  ])('converts %s %o', (type, value, expected) => {
    const rows = onFirstRow(type, value);
    expect(Object.fromEntries(Object.keys(expected).map((getter) => [getter, rows[getter](2)]))).toStrictEqual(
      expected,
    );
  });

  test('gives streams', async () => {
    const chunk = async (stream) => (await stream.getReader().read()).value;
    expect(await chunk(onFirstRow('CLOB(1K)', 'ab').getCharacterStream(2))).toBe('ab');
    expect(await chunk(onFirstRow('CLOB(1K)', 'ab').getAsciiStream(2))).toEqual(Uint8Array.of(97, 98));
    expect(await chunk(onFirstRow('BLOB(1K)', BYTES).getBinaryStream(2))).toEqual(BYTES);
  });

  test.each([
    ['DATE', '2010-04-24', 'getInt', '07006'],
    ['INT', 1, 'getArray', '07006'],
    ['point', null, 'getString', '07006'],
    ['VARCHAR(9)', '0x10', 'getInt', '22018'],
    ['INT', 128, 'getByte', '22003'],
    ['BIGINT', 2 ** 31, 'getInt', '22003'],
    ['DOUBLE', 1e300, 'getLong', '22003'],
  ])('refuses %s %o to %s', (type, value, getter, sqlstate) => {
    expect(thrownBy(() => onFirstRow(type, value)[getter](2))).toEqual(withState(sqlstate));
  });
});

test('JSON holds the elements', async () => {
  expect(JSON.stringify((await connect()).createArrayOf('INTEGER', [1, null]))).toBe('[1,null]');
});
