import { Decimal } from 'decimal.js';
import { connect } from 'sqlpl/database';
import { SqlArray, SqlInput, SqlOutput, TypeMap } from 'sqlpl/jdbc';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/program.js';
import { build, Money, OtherPoint, Point, SHAPES, withState } from './support.js';

const BYTES = Uint8Array.of(0, 171);

/** What follows `read` and `write`, the attribute's type, a value, and what a null reads as. */
const METHODS = [
  ['Boolean', 'BOOLEAN', true, false],
  ['Byte', 'SMALLINT', -128, 0],
  ['Short', 'SMALLINT', 300, 0],
  ['Int', 'INT', 70000, 0],
  ['Long', 'BIGINT', 9007199254740993n, 0n],
  ['Float', 'REAL', 1.5, 0],
  ['Double', 'DOUBLE', 0.1, 0],
  ['BigDecimal', 'DECIMAL(31,2)', '12345678901234567890123456789.50', null],
  ['String', 'CHAR(2)', 'a ', null],
  ['NString', 'NVARCHAR(9)', 'é', null],
  ['Clob', 'CLOB(1K)', 'text', null],
  ['NClob', 'DBCLOB(1K)', 'é', null],
  ['SQLXML', 'VARCHAR(9)', '<a/>', null],
  ['Bytes', 'VARBINARY(9)', BYTES, null],
  ['Blob', 'BLOB(1K)', BYTES, null],
  ['RowId', 'ROWID', BYTES, null],
  ['Date', 'DATE', '2010-04-24', null],
  ['Time', 'TIME', '14:07:09', null],
  ['Timestamp', 'TIMESTAMP(2)', '2010-04-24 14:07:09.50', null],
  ['Object', 'money', '1.50', null],
];

const sql = await build(`${SHAPES}
CREATE TYPE everything AS (${METHODS.map(([, type], at) => `a${at} ${type}`).join(', ')}) MODE DB2SQL;
CREATE TYPE page AS (link VARCHAR(40), body CLOB(1K), ascii CLOB(1K), image BLOB(1K)) MODE DB2SQL;
CREATE TYPE route AS ROW (start point, stops point_array, toll money);
CREATE TYPE prices AS money ARRAY[];
CREATE TYPE by_name AS point ARRAY[VARCHAR(9)];
CREATE TYPE point_cursor AS route CURSOR;
CREATE VARIABLE origin INT DEFAULT 0;

CREATE FUNCTION sameEverything(v everything) RETURNS everything RETURN v;
CREATE FUNCTION samePage(v page) RETURNS page RETURN v;
CREATE FUNCTION sameRoute(v route) RETURNS route RETURN v;
CREATE PROCEDURE collections(INOUT costs prices, INOUT places by_name) BEGIN END;
CREATE FUNCTION mirrored(p point) RETURNS point RETURN p..x(p..y)..y(p..x);
CREATE PROCEDURE shift(INOUT points point_array, IN dx INT)
BEGIN
  DECLARE i INT DEFAULT 1;
  WHILE i <= CARDINALITY(points) DO
    IF points[i] IS NOT NULL THEN SET points[i]..x = points[i]..x + dx; END IF;
    SET i = i + 1;
  END WHILE;
END;
CREATE FUNCTION home() RETURNS point RETURN point()..x(origin)..y(origin);
CREATE FUNCTION tolls() RETURNS TABLE (n INT, toll money) RETURN VALUES (1, money(2));
CREATE PROCEDURE report() DYNAMIC RESULT SETS 1
BEGIN
  DECLARE c CURSOR WITH RETURN FOR SELECT money(2) AS toll FROM SYSIBM.SYSDUMMY1;
  OPEN c;
END;`);
const { types } = sql;

const typeMap = new TypeMap({ 'APP.POINT': Point, 'APP.MONEY': Money });
const mappedAs = (name, mapped) => ({ typeMap: new TypeMap([[name, mapped]]) });
const writing = (writeSQL) => ({ writeSQL });

describe('a type map', () => {
  test('gives instances back from a procedure that takes an array of a structured type', () => {
    const given = [new Point(1, 2), null, { x: 3, y: 4 }];
    const { points } = sql.shift({ points: given, dx: 10 }, { typeMap });
    expect(points).toStrictEqual([new Point(11, 2), null, new Point(13, 4)]);
    expect(given[0]).toStrictEqual(new Point(1, 2));
  });

  test('is not needed to pass an instance, and without one results are plain', () => {
    expect(sql.mirrored({ p: new Point(1, 2) })).toStrictEqual({ x: 2, y: 1 });
    expect([{ p: new Point(1, 2) }].map(sql.mirrored)).toStrictEqual([{ x: 2, y: 1 }]);
  });

  test('reaches into rows, both kinds of array, table functions and result sets', () => {
    const route = { start: new Point(1, 2), stops: [new Point(3, 4)], toll: new Money('1.50') };
    expect(sql.sameRoute({ v: route }, { typeMap })).toStrictEqual(route);
    const both = { costs: [new Money('0.10'), null], places: new Map([['a', new Point(1, 2)]]) };
    expect(sql.collections(both, { typeMap })).toStrictEqual(both);
    expect(sql.tolls({}, { typeMap })).toStrictEqual([{ n: 1, toll: new Money('2.00') }]);
    expect(sql.report({}, { typeMap }).resultSets).toStrictEqual([[{ toll: new Money('2.00') }]]);
  });

  test("of a call replaces the session's", async () => {
    const session = await connect({ typeMap: new Map([['APP.POINT', Point]]) });
    expect(await sql.home(session)).toStrictEqual(new Point(0, 0));
    expect(await sql.home(session, {}, { typeMap: { 'APP.POINT': OtherPoint } })).toStrictEqual(new OtherPoint(0, 0));
    expect(await sql.home(session, {}, { typeMap: new TypeMap() })).toStrictEqual({ x: 0, y: 0 });
    expect(sql.mirrored({ p: { x: 1, y: 2 } }, session)).toStrictEqual(new Point(2, 1));
    session.getTypeMap().set('APP.POINT', OtherPoint);
    expect(await sql.home(session)).toStrictEqual(new OtherPoint(0, 0));
    session.setTypeMap({});
    expect(await sql.home(session)).toStrictEqual({ x: 0, y: 0 });
  });

  test.each([
    [() => new TypeMap({ POINT: Point }), 'qualified names'],
    [() => new TypeMap({ 'APP.POINT': new Point() }), 'needs a class'],
    [() => new TypeMap('APP.POINT'), 'a Map or an object'],
    [() => sql.mirrored({ p: new Point() }, mappedAs('APP.POINT', Date)), 'no method readSQL'],
    [() => sql.mirrored({ p: null }, { typeMap: new Map() }), 'new TypeMap()'],
  ])('refuses misuse: %s', (call, message) => {
    expect(call).toThrow(expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(message) }));
  });
});

test('a mutator cannot change a null value', () => {
  expect(thrownBy(() => sql.mirrored({ p: null }))).toEqual(withState('2202D'));
});

describe('SqlInput and SqlOutput', () => {
  class Everything {
    values = METHODS.map(([, , value]) => value);
    readSQL(input, typeName) {
      this.typeName = typeName;
      this.values = METHODS.map(([method]) => [input[`read${method}`](), input.wasNull()]);
    }
    writeSQL(output) {
      for (const [at, [method]] of METHODS.entries()) output[`write${method}`](this.values[at]);
    }
  }
  const roundTrip = (v) => sql.sameEverything({ v }, mappedAs('APP.EVERYTHING', Everything));

  test('carry each kind of attribute, in order', () => {
    const { values, typeName } = roundTrip(new Everything());
    expect([values, typeName]).toStrictEqual([METHODS.map(([, , value]) => [value, false]), 'APP.EVERYTHING']);
  });

  test('read a null as 0, false or null', () => {
    const nulls = Object.assign(new Everything(), { values: METHODS.map(() => null) });
    expect(roundTrip(nulls).values).toStrictEqual(METHODS.map(([, , , absent]) => [absent, true]));
  });

  class Page {
    readSQL(input) {
      this.parts = [input.readURL(), input.readCharacterStream(), input.readAsciiStream(), input.readBinaryStream()];
    }
    writeSQL(output) {
      const writers = ['writeURL', 'writeCharacterStream', 'writeAsciiStream', 'writeBinaryStream'];
      for (const [at, writer] of writers.entries()) output[writer](this.parts[at]);
    }
  }
  const plainPage = { link: 'https://example.com/a', body: 'né', ascii: 'né', image: BYTES };
  const pageOf = (v) => sql.samePage({ v }, mappedAs('APP.PAGE', Page));

  test('give web streams and URLs, and take them back', async () => {
    const page = pageOf(plainPage);
    expect(sql.samePage({ v: page })).toStrictEqual(plainPage);
    const [link, ...streams] = page.parts;
    const chunks = await Promise.all(streams.map(async (stream) => (await stream.getReader().read()).value));
    expect([link, ...chunks]).toStrictEqual([new URL(plainPage.link), 'né', Uint8Array.of(110, 63), BYTES]);
    expect(pageOf({ link: null, body: null, ascii: null, image: null }).parts).toEqual([null, null, null, null]);
    expect(thrownBy(() => pageOf({ ...plainPage, link: 'no link' }))).toEqual(withState('22018', 'not a URL'));
  });

  const plainRoute = { start: { x: 1, y: 2 }, stops: [{ x: 3, y: 4 }], toll: '1.50' };

  test('pass the type map on to the attributes', () => {
    const input = new SqlInput(types.route, plainRoute, typeMap);
    const [start, stops, toll] = [input.readObject(), input.readArray(), input.readObject()];
    expect([start, stops.getArray(), toll]).toStrictEqual([new Point(1, 2), [new Point(3, 4)], new Money('1.50')]);
    const route = writing((output) => {
      output.writeStruct(start);
      output.writeArray(stops);
      output.writeObject(toll);
    });
    expect(sql.sameRoute({ v: route })).toStrictEqual(plainRoute);
  });

  test('readObject gives the class that it is asked for', () => {
    const input = new SqlInput(types.route, plainRoute, typeMap);
    expect([input.readObject(OtherPoint), input.readObject(SqlArray).length()]).toStrictEqual([
      new OtherPoint(1, 2),
      1,
    ]);
    const as = (type) => new SqlInput(types.money, '1.50').readObject(type);
    expect([String, Number, BigInt, Boolean, Decimal].map(as)).toStrictEqual(['1.50', 1.5, 1n, true, new Decimal(1.5)]);
    expect(thrownBy(() => as(Uint8Array))).toEqual(withState('07006', 'readObject(Uint8Array)'));
  });

  test.each(['readString', 'readDate', 'readBytes', 'readArray', 'readRef', 'readCharacterStream'])(
    '%s refuses an INTEGER',
    (reader) => {
      const input = new SqlInput(types.point, { x: 1, y: 2 });
      expect(thrownBy(() => input[reader]())).toEqual(
        withState('07006', `${reader} does not suit the attribute X of APP.POINT, whose type is INTEGER`),
      );
      expect(input.readInt()).toBe(1);
    },
  );

  test('reading past the end is an error', () => {
    const input = new SqlInput(types.point, { x: 1, y: 2 });
    expect([input.wasNull(), input.readLong(), input.readDouble()]).toEqual([false, 1n, 2]);
    expect(thrownBy(() => input.readObject())).toEqual(withState('07009', 'past the end of APP.POINT'));
  });

  const writingInts = (...values) => writing((output) => values.map((value) => output.writeInt(value)));

  test.each([
    ['too few attributes', writingInts(1), '07006', 'Argument p: writeSQL did not write the attribute Y'],
    ['too many', writingInts(1, 2, 3), '07009', 'past the end'],
    ['a value out of range', writingInts(1, 2 ** 40), '22003', 'Argument p.y'],
    ['the wrong writer', writing((output) => output.writeString('1')), '07006', 'writeString does not suit'],
    ['a REF', writing((output) => output.writeRef({})), '07006', 'writeRef does not suit'],
    ['a foreign stream', writing((output) => output.writeBinaryStream(new ReadableStream())), '0A000', 'cannot wait'],
    ['another type', { ...writingInts(1, 2), getSQLTypeName: () => 'APP.SIZE' }, '07006', 'got one of APP.SIZE'],
  ])('writing %s is an error', (_, p, sqlstate, message) => {
    expect(thrownBy(() => sql.mirrored({ p }))).toEqual(withState(sqlstate, message));
  });

  test('an SqlOutput shows what was written, and a distinct type may be written as NULL', () => {
    const output = new SqlOutput(types.point);
    new Point(1, 2).writeSQL(output);
    expect(output.toValue()).toEqual({ x: 1, y: 2 });
    expect(sql.collections({ costs: [new Money(null)], places: null }).costs).toEqual([null]);
  });
});
