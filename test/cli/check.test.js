import { check } from 'sqlpl';
import { expect, test } from 'vitest';
import { DOUBLE_IT, DOUBTFUL, FAULTY, workspace } from './workspace.js';

test('a clean project gives only the summary', () => {
  expect(workspace({ 'a.sql': DOUBLE_IT }).sqlpl('check', 'a.sql')).toMatchObject({
    status: 0,
    stdout: 'Checked 1 routine in 1 file: 0 errors, 0 warnings\n',
    stderr: '',
  });
});

test("a build's schema.sql is no source, but one of the user's is", () => {
  const { sqlpl } = workspace({ 'schema.sql': 'CREATE TABLE t (n INT)' });
  expect(sqlpl('build', '.', '--out', 'out', '--no-declarations').status).toBe(0);
  expect(sqlpl('check', '.').stdout).toBe('Checked 0 routines in 1 file: 0 errors, 0 warnings\n');
});

test.each([['VALUES 1'], [['a.sql']], [[{ path: 'a.sql', text: 'VALUES 1' }]], [[null]]])(
  'the function refuses %j as its sources',
  (sources) => expect(check(sources)).rejects.toThrow('a list of { path, content }'),
);

test('an error shows its place, line, SQLSTATE and hint, with no colour in a pipe', () => {
  const env = { ...process.env, CI: 'true' };
  const { status, stdout } = workspace({ 'sql/b.sql': FAULTY }).sqlplWith({ env }, 'check', 'sql');
  const [head, source, marker, hint] = stdout.split('\n');
  expect(head).toMatch(/^sql\/b.sql:1:30: error: .*NO_SUCH_TYPE.*SQLSTATE 42704, SQLCODE -204]$/);
  expect(source).toBe(`  1 | ${FAULTY}`);
  expect(marker).toBe(`    | ${' '.repeat(29)}^^^^^^^^^^^^`);
  expect(hint).toMatch(/hint: .*--allow-missing/);
  expect(status).toBe(1);
});

test.each([
  [FAULTY, ['--allow-missing'], 0],
  [FAULTY, ['--syntax-only'], 0],
  [FAULTY, ['--format', 'sarif'], 1],
  [FAULTY, ['--format', 'github'], 1],
  [DOUBTFUL, [], 0],
  [DOUBTFUL, ['--max-warnings', '1'], 0],
  [DOUBTFUL, ['--max-warnings', '0'], 1],
  [DOUBTFUL, ['--warnings', 'subscript-out-of-range=error'], 1],
  [DOUBTFUL, ['--warnings', 'all=error', '--warnings', 'subscript-out-of-range=off,unused-label=off'], 0],
  [DOUBTFUL, ['--warnings', 'subscript=off'], 2],
  [FAULTY, ['--warnings', 'unknown-type=off'], 2],
  [`CREATE TYPE lib.no_such_type AS INT ARRAY[];${FAULTY}`, ['--path', 'other, lib'], 0],
  ['CREATE PROCEDURE p(OUT d DECIMAL(40)) SET d = 1', [], 0],
  ['CREATE PROCEDURE p(OUT d DECIMAL(40)) SET d = 1', ['--dialect', 'LUW'], 1],
  ['CREATE PROCEDURE &LIB.p(OUT n INT) SET n = &N', ['--define', 'LIB=x', '--define', 'N=1'], 0],
  ['CREATE PROCEDURE p() BEGIN END ~~ CREATE PROCEDURE q() BEGIN END', ['--terminator', '~~'], 0],
])('%s with %j exits with %i', (sql, flags, status) => {
  expect(workspace({ 'a.sql': sql }).sqlpl('check', 'a.sql', ...flags)).toMatchObject({ status });
});

test("--format json prints check's result", async () => {
  const { stdout } = workspace({ 'a.sql': FAULTY }).sqlpl('check', 'a.sql', '--format', 'json');
  expect(JSON.parse(stdout)).toEqual(await check([{ path: 'a.sql', content: FAULTY }]));
});

test('a flag outranks the levels of the config file one warning at a time', () => {
  const config = (warnings) => ({ 'a.sql': DOUBTFUL, 'sqlpl.config.json': JSON.stringify({ warnings }) });
  const { sqlpl } = workspace(config({ 'subscript-out-of-range': 'error' }));
  const statusWith = (level) => sqlpl('check', 'a.sql', '--warnings', level).status;
  expect(['unused-label=off', 'subscript-out-of-range=warning', 'all=off'].map(statusWith)).toEqual([1, 0, 0]);
  expect(workspace(config({ 'unused-lable': 'off' })).sqlpl('check', 'a.sql')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean unused-label?'),
  });
});

test('SARIF describes the rule of each result', () => {
  const { stdout } = workspace({ 'a.sql': DOUBTFUL, 'b.sql': FAULTY }).sqlpl('check', '.', '--format', 'sarif');
  const [{ tool, results }] = JSON.parse(stdout).runs;
  const rule = (id, level) => ({ id, shortDescription: { text: expect.any(String) }, defaultConfiguration: { level } });
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex])).toMatchObject([
    rule('subscript-out-of-range', 'warning'),
    rule('unknown-type', 'error'),
  ]);
});

test('--define adds to the placeholders of the config file', () => {
  const files = { 'a.sql': 'VALUES &A + &B', 'sqlpl.config.json': '{ "define": { "A": "1", "B": "," } }' };
  expect(workspace(files).sqlpl('check', 'a.sql', '--define', 'B=2').status).toBe(0);
});
