import { readdirSync, readFileSync } from 'node:fs';
import { check, compile } from 'sqlpl';
import { expect, test } from 'vitest';
import { problemKinds } from '../../compiler/diagnostics/problem.js';
import { findingsOf } from './support.js';

const warnings = [...problemKinds.values()].filter(({ severity }) => severity === 'warning');

test.each(warnings)('the example of $code gives that warning and no other', async ({ code, example }) => {
  expect(await findingsOf(example, { allowMissing: true })).toMatchObject([{ code, severity: 'warning' }]);
});

const routine = ({ top = '', above = '', beside = '' } = {}) => `${top}
  CREATE PROCEDURE p() BEGIN ${above}
    DECLARE a INTEGER; ${beside}
    DECLARE b INTEGER;
  END;
  CREATE PROCEDURE q() BEGIN DECLARE c INTEGER; END`;

const levelsOf = async (sql, options) =>
  (await findingsOf(sql, options)).map(({ severity, line }) => `${severity} ${line}`).join();

test.each([
  [{}, {}, 'warning 3,warning 4,warning 6'],
  [{}, { 'unused-variable': 'off' }, ''],
  [{}, { all: 'error' }, 'error 3,error 4,error 6'],
  [{}, { 'unused-variable': 'warning', all: 'off' }, 'warning 3,warning 4,warning 6'],
  [{ beside: '-- sqlpl-line: unused-variable=off' }, {}, 'warning 4,warning 6'],
  [{ beside: '/* SQLPL-LINE: all = error */' }, { all: 'off' }, 'error 3'],
  [{ above: '-- sqlpl-next: unused-label=off, unused-variable=off -- kept for later' }, {}, 'warning 4,warning 6'],
  [{ top: '-- sqlpl-next: unused-variable=off' }, {}, 'warning 6'],
  [{ top: '-- sqlpl-next: all=off', above: '-- sqlpl-next: all=error' }, {}, 'error 3,warning 6'],
  [{ beside: '-- sqlpl-file: unused-variable=off' }, {}, ''],
  [{ top: "VALUES '-- sqlpl-file: all=off';" }, {}, 'warning 3,warning 4,warning 6'],
])('comments %j with the option %j give "%s"', async (comments, warnings, expected) => {
  expect(await levelsOf(routine(comments), { warnings })).toBe(expected);
});

test('the next statement includes its label', async () => {
  expect(await findingsOf('BEGIN -- sqlpl-next: all=off\n a: IF 1 = NULL THEN COMMIT; END IF; END')).toEqual([]);
});

test.each([
  ['sqlpl-file: unused-varaible=off', /no warning named unused-varaible/],
  ['sqlpl-file: unknown-name=off', /unknown-name is an error/],
  ['sqlpl-file: unused-variable=quiet', /needs a level/],
  ['sqlpl-here: all=off', /sets no level/],
])('the comment %s is reported', async (comment, message) => {
  expect(await findingsOf(`-- ${comment}`)).toMatchObject([
    { code: 'invalid-directive', message: expect.stringMatching(message) },
  ]);
});

test.each([[{ nothing: 'off' }], [{ 'unknown-name': 'off' }], [{ all: true }], ['off']])(
  'the option %j is refused',
  async (warnings) => {
    await expect(check([], { warnings })).rejects.toThrow(TypeError);
  },
);

test('an error cannot be silenced', async () => {
  expect(await levelsOf('-- sqlpl-file: all=off\nVALUES nothing', { warnings: { all: 'off' } })).toBe('error 2');
});

test.each(['SET r = a + nothing;', 'SET r = a +;', 'SELECT a INTO r FROM absent;'])(
  'the fault in %s causes no warning',
  async (sql) => {
    expect(await levelsOf(`CREATE PROCEDURE p(a INTEGER, OUT r INTEGER) l: LOOP ${sql} END LOOP`)).toBe('error 1');
  },
);

test('compile reports warnings, and builds nothing if one counts as an error', async () => {
  const build = (warnings) => compile([{ path: 'a.sql', content: routine() }], { warnings, declarations: false });
  const [warned, refused] = [await build({}), await build({ all: 'error' })];
  expect([warned.diagnostics.length, warned.files.length > 0]).toEqual([3, true]);
  expect(refused).toMatchObject({ files: [], routines: [{ ok: false }, { ok: false }] });
});

test('the example program gets no warning', async () => {
  const folder = new URL('../../fixtures/weekends/', import.meta.url);
  const [name] = readdirSync(folder).filter((each) => each.endsWith('.sql'));
  expect(await findingsOf(readFileSync(new URL(name, folder)))).toEqual([]);
});

test('a trigger gets warnings too', async () => {
  const sql =
    'CREATE TABLE t (x INTEGER); CREATE TRIGGER g BEFORE INSERT ON t REFERENCING NEW n FOR EACH ROW BEGIN DECLARE v INTEGER; SET n.x = v; END';
  expect(await findingsOf(sql)).toMatchObject([{ code: 'unset-variable' }]);
});
