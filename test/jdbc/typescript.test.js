import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, workspace } from '../cli/workspace.js';

const fixture = (path) => readFileSync(join(checkout, 'fixtures', path));

/** A project that depends on the package, with its SQL built into generated/. */
function project(files) {
  const made = workspace({ ...files, 'package.json': '{ "type": "module" }' });
  mkdirSync(join(made.root, 'node_modules'));
  symlinkSync(checkout, join(made.root, 'node_modules/sqlpl'), 'junction');
  expect(made.sqlpl('build', '.', '--out', 'generated').status).toBe(0);
  return made;
}

test('the examples in fixtures/jdbc compile and run', () => {
  const paths = ['jdbc/shapes.sql', 'jdbc/shapes.ts', 'jdbc/weekends.ts', 'weekends/weekends.sql'];
  const { typeCheck, spawn } = project(Object.fromEntries(paths.map((path) => [path.split('/')[1], fixture(path)])));
  expect(typeCheck('shapes.ts', 'weekends.ts', '--noEmit', 'false')).toMatchObject({ stdout: '', status: 0 });

  const linesOf = (script) => spawn(process.execPath, [script]).stdout.trim().split('\n');
  expect(linesOf('weekends.js')).toEqual(['2010-04-24 and 2010-03-14', '1 2010-04-24', '2 2010-03-14']);
  expect(linesOf('shapes.js')).toEqual([
    "ARRAY[APP.POINT(1.00,4.00,'home'),APP.POINT(3.00,12.00,'Ann''s')]",
    'home is 5 away',
    "Ann's is 13 away",
    'a point is 2 away',
  ]);
});

const SQL = `CREATE TYPE money AS DECIMAL(9,2);
CREATE TYPE point AS (x INT, cost money) MODE DB2SQL;
CREATE TYPE points AS point ARRAY[9];
CREATE TYPE ints AS INT ARRAY[];
CREATE TYPE grid AS ints ARRAY[];
CREATE TYPE dates AS DATE ARRAY[];
CREATE TYPE amounts AS DECIMAL(5,2) ARRAY[];
CREATE FUNCTION same(a points) RETURNS points RETURN a;
CREATE FUNCTION size(a ints, g grid DEFAULT NULL) RETURNS INT RETURN CARDINALITY(a);
CREATE FUNCTION nearest(a points) RETURNS point LANGUAGE JAVA EXTERNAL NAME 'Geo.nearest';
CREATE PROCEDURE tally(INOUT a ints, OUT total BIGINT) LANGUAGE C EXTERNAL NAME 'lib!tally';
CREATE PROCEDURE tidy(IN a ints) BEGIN IF size(a) > 0 THEN CALL QSYS2.QCMDEXC('CLRPFM X'); END IF; END;`;

const CALLER = `import { connect, type Session } from 'sqlpl/database';
import { type ResultSet, SqlArray, type SqlInput, type SqlOutput, TypeMap } from 'sqlpl/jdbc';
import * as sql from './generated/index.js';
import { types } from './generated/types.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Wanted>(): <Got>(value: Got, ...proof: Same<Got, Wanted> extends true ? [] : [never]) => void;
declare class Point { norm: number; readSQL(input: SqlInput): void; writeSQL(output: SqlOutput): void }
declare class Money { cents: bigint; readSQL(input: SqlInput): void }
declare const input: SqlInput;
type Plain = { x: number | null; cost: string | null };

const plain = await connect();
const ints = new SqlArray(types.ints, [1, null]);
exactly<'APP.INTS'>()(types.ints.name);
exactly<(number | null)[]>()(ints.getArray(1, 2));
exactly<(number | null)[]>()([...ints]);
exactly<{ readonly index: number; readonly value: number | null }[]>()([...ints.getResultSet()]);
exactly<(string | null)[]>()(plain.createArrayOf(types.amounts, [1, '2', 3n]).getArray());
exactly<(number | null)[] | undefined>()(new SqlArray(types.grid, [ints, [1]]).getArray()[0]?.getArray());
exactly<((number | null)[] | null)[]>()(new SqlArray(types.grid, []).toJdbc());
exactly<string | undefined>()(ints.getOracleArray()[0]?.toFixed(2));
exactly<(Point | Plain | null)[]>()(new SqlArray(types.points, [new Point()]).getArray(new Map([['APP.POINT', Point]])));
exactly<Point | null>()(input.readObject(Point));
exactly<string | null>()(input.readObject(String));
const anyArray: SqlArray = ints;
const rows: ResultSet | null = plain.prepareCall('CALL p()').getResultSet();

for (const a of [ints, anyArray, plain.createArrayOf('INTEGER', [1])]) sql.size({ a, g: [a] });
sql.size({ a: ints, g: new SqlArray(types.grid, []) });

exactly<(Plain | null)[] | null>()(sql.same({ a: [new Point()] }));
exactly<(Point | null)[] | null>()(sql.same({ a: null }, { typeMap: new TypeMap({ 'app.point': Point }) }));
const moneyMap = new TypeMap({ 'APP.MONEY': Money });
exactly<Money | null | undefined>()(sql.same({ a: null }, { typeMap: moneyMap })?.[0]?.cost);
const listed = sql.same({ a: null }, { typeMap: new TypeMap([['APP.POINT', Point]]) })?.[0];
exactly<Point | undefined>()(listed && 'norm' in listed ? listed : undefined);

const externals: sql.Externals<{ 'APP.POINT': typeof Point }> = {
  nearest: ({ a }) => a?.find((point) => point?.norm === 0) ?? null,
  tally: async ({ a }, session) => ({ total: a?.length ?? (await session.query('VALUES 1')).length }),
  qcmdexc: ({ command }) => command?.length,
  size: () => 1,
};
const mapped = await connect({ externals, typeMap: { 'APP.POINT': Point } });
const anySession: Session = mapped;
await sql.tidy(mapped, { a: null });
await connect({ externals: { qcmdexc: ({ command }) => String(command) }, typeMap: new Map([['APP.POINT', Point]]) });
exactly<Point | null>()(await sql.nearest(mapped, { a: null }));
exactly<Plain | null>()(await sql.nearest(plain, { a: null }));
exactly<Money | null | undefined>()((await sql.nearest(mapped, { a: null }, { typeMap: moneyMap }))?.cost);
exactly<Money | null | undefined>()((await sql.nearest(await connect({ typeMap: moneyMap }), { a: null }))?.cost);

// @ts-expect-error: an element of the wrong type
new SqlArray(types.ints, ['1']);
// @ts-expect-error: it is no array type
new SqlArray(types.point, []);
// @ts-expect-error: an SqlArray of the wrong elements
sql.size({ a: new SqlArray(types.dates, []) });
// @ts-expect-error: a class needs readSQL
new TypeMap({ 'APP.POINT': Date });
// @ts-expect-error: an instance needs writeSQL
sql.same({ a: [new Money()] });
// @ts-expect-error: a routine with no session needs a TypeMap
sql.same({ a: null }, { typeMap: new Map() });
// @ts-expect-error: there is no such routine
({ taly: () => ({ total: 1 }) }) satisfies sql.Externals;
// @ts-expect-error: an OUT parameter is missing
({ tally: () => ({ a: [1] }) }) satisfies sql.Externals;
// @ts-expect-error: the replacement of a synchronous routine cannot wait
({ size: async () => 1 }) satisfies sql.Externals;
`;

test('the types of descriptors, arrays, type maps and slots follow the SQL', () => {
  const { typeCheck } = project({ 'a.sql': SQL, 'caller.ts': CALLER });
  expect(typeCheck('caller.ts')).toMatchObject({ stdout: '', status: 0 });
});
