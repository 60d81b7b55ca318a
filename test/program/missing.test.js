// Objects that the sources do not define, and those that cannot be built.
import { check, compile } from 'sqlpl';
import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf } from '../support/program.js';

const inBody = (statements) => `CREATE PROCEDURE p(INOUT n INT) BEGIN ${statements} END;`;
const sourcesOf = (content) => [{ path: 'test.sql', content }];

describe.each([
  ['a table', 'DELETE FROM absent WHERE x = 1; SELECT y INTO n FROM absent;', '42704', '42704'],
  ['a type', 'DECLARE a absent; DECLARE b absent; SET a[1] = b.field;', '42704', '42704'],
  ['an anchor', 'DECLARE a ANCHOR absent.x; DECLARE b ANCHOR ROW absent; SET a = b.y;', '42704', '42704'],
  ['a sequence', 'SET n = NEXT VALUE FOR absent + NEXT VALUE FOR absent;', '42704', '42704'],
  ['a procedure', 'CALL absent(n); CALL absent(1, 2);', '42704', '42884'],
  ['a function', 'SET n = absent(n) + 1; SET n = absent();', '42704', '42884'],
  ['a table function', 'SELECT x INTO n FROM TABLE(absent(1)) t;', '42704', '42884'],
])('%s that is missing', (_, statements, onI, onLuw) => {
  test('is reported once, with a pointer to --allow-missing', async () => {
    const hint = expect.stringContaining('--allow-missing');
    expect(await errorsOf(inBody(statements))).toMatchObject([{ sqlstate: onI, hint }]);
    expect(await errorsOf(inBody(statements), { dialect: 'luw' })).toMatchObject([{ sqlstate: onLuw }]);
  });

  test('is a warning with allowMissing, and the rest is checked', async () => {
    const { diagnostics } = await check(sourcesOf(inBody(`${statements} SET n = nope;`)), { allowMissing: true });
    expect(diagnostics.filter(({ code }) => code === 'missing-object')).toMatchObject([{ severity: 'warning' }]);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ sqlstate: '42703' }]);
  });

  test('is never built', async () => {
    const { diagnostics, files } = await compile(sourcesOf(inBody(statements)), { allowMissing: true });
    expect(diagnostics.map(({ code }) => code)).toContain('not-supported');
    expect(files).toEqual([]);
  });
});

test.each([
  [`CREATE TYPE lib.ints AS INT ARRAY[]; ${inBody('DECLARE a ints;')}`, /in the schema LIB.*SET PATH or --path/],
  [`CREATE TABLE lib.t (a INT); ${inBody('DELETE FROM t;')}`, /in the schema LIB.*SET SCHEMA LIB/],
  [`CREATE TYPE amounts AS INT ARRAY[]; ${inBody('DECLARE a amuonts;')}`, /Did you mean AMOUNTS/],
  [`CREATE TABLE "Stock" (a INT); ${inBody('DELETE FROM stock;')}`, /Did you mean "Stock"/],
  [`CREATE VARIABLE lib.v INT; ${inBody('SET n = v;')}`, /in the schema LIB/],
  [inBody('DECLARE a INTEGR;'), /Did you mean INTEGER/],
  [inBody('SET n = COALESE(n, 1);'), /Did you mean COALESCE/],
  [`${inBody('DECLARE a ints;')}\nCREATE TYPE ints AS INT ARRAY[];`, /not created until line 2/],
  [`CREATE TABLE t (a INT); DROP TABLE t; ${inBody('DELETE FROM t;')}`, /dropped again/],
  [`CREATE MODULE m; ALTER MODULE m ADD PROCEDURE q() BEGIN END; ${inBody('CALL m.q();')}`, /private to its module/],
])('the hint for %s', async (sql, hint) => {
  expect(await errorsOf(sql)).toMatchObject([{ hint: expect.stringMatching(hint) }]);
});

describe.each([
  "CALL QSYS2.QCMDEXC('DSPJOB');",
  "CALL QCMDEXC('DSPJOB', 6);",
  "CALL SYSPROC.ADMIN_CMD('runstats');",
  'CALL DBMS_LOCK.SLEEP(n);',
  "SET n = LENGTH(SYSTOOLS.HTTPGETCLOB('x', '')) + 1;",
  'SET n = LENGTH(QSYS2.JOB_NAME);',
  'IF JOB_NAME IS NULL THEN SET n = 1; END IF;',
  'DECLARE c CURSOR FOR VALUES QSYS2.JOB_NAME; OPEN c;',
  "SELECT COUNT(*) INTO n FROM SYSCAT.TABAUTH WHERE tabname = 'T';",
  "SELECT MAX(objsize) INTO n FROM TABLE(OBJECT_STATISTICS('LIB', '*ALL')) o;",
  'SELECT x INTO n FROM SESSION.scratch;',
  'DECLARE f UTL_FILE.FILE_TYPE;',
  'DECLARE x XML;',
])('%s', (statement) => {
  test('passes check', async () => {
    expect(await errorsOf(inBody(statement))).toEqual([]);
  });

  // A session can supply a procedure, since the call shows its signature.
  test('is one error when built, unless it is a CALL', async () => {
    const errors = statement.startsWith('CALL') ? [] : [{ code: 'not-supported', line: 1 }];
    expect(await buildErrorsOf(inBody(statement))).toMatchObject(errors);
  });
});

test.each([
  ['SET n = lib.absent; SET lib.absent = 1;', ['missing-object']],
  ['SET n = elsewhere;', ['missing-object']],
  ['SET n = absent;', ['unknown-name']],
  ['SET n = p.absent;', ['unknown-name']],
])('with allowMissing, %s gives %j', async (statements, codes) => {
  const sql = `CREATE VARIABLE lib.elsewhere INT; ${inBody(statements)}`;
  expect((await check(sourcesOf(sql), { allowMissing: true })).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['a dropped routine that nothing calls', `${inBody('DECLARE x XML;')} DROP PROCEDURE p;`, []],
  ['a sort sequence table', 'CREATE PROCEDURE p()\nSET OPTION SRTSEQ = LIB/MINE BEGIN END', [2]],
  ['each cause', inBody("SET n = SYSTOOLS.PING('a');\nSET n = SYSTOOLS.LPRINTF('b');"), [1, 2]],
  ['a statement of the script', 'SELECT * FROM SYSCAT.TABLES;', []],
])('building %s', async (_, sql, lines) => {
  expect(await errorsOf(sql)).toEqual([]);
  expect(await buildErrorsOf(sql)).toMatchObject(lines.map((line) => ({ code: 'not-supported', line })));
});
