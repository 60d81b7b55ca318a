import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, DOUBLE_IT, FAULTY, workspace } from './workspace.js';

test.each([
  [[], /Usage: sqlpl/],
  [['chek'], /Did you mean check/],
  [['check'], /name the SQL files or folders/],
  [['check', 'gone.sql'], /cannot read gone.sql: no such file/],
  [['check', 'notes'], /no SQL files in notes/],
  [['check', '.', '--exclude', '*.sql'], /no SQL files in \./],
  [['check', 'a.sql', '--dialect', 'zos'], /must be one of i, luw/],
  [['check', 'a.sql', '--format', 'xml'], /pretty, json, sarif, github/],
  [['check', 'a.sql', '--max-warnings', 'few'], /whole number/],
  [['check', 'a.sql', '--define', 'LIB'], /names with their values/],
  [['check', 'a.sql', '--config', 'gone.json'], /cannot read gone.json/],
  [['build', 'a.sql'], /--out/],
  [['build', 'a.sql', '--out', 'a.sql'], /cannot write to a.sql/],
])('sqlpl %j is wrong usage', (args, message) => {
  const { status, stderr } = workspace({ 'a.sql': DOUBLE_IT, 'notes/todo.txt': '' }).sqlpl(...args);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('--version prints the version of the package', () => {
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  expect(workspace().sqlpl('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each(['build', 'check', 'run', 'types'])('the manual has every flag in the help of %s', (command) => {
  const { status, stdout } = workspace().sqlpl(command, '--help');
  const manual = readFileSync(join(checkout, 'docs/cli.md'), 'utf8');
  expect(status).toBe(0);
  expect(stdout.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
});

test.each([
  ['{ "dialect": ', /not valid JSON/],
  ['[]', /must hold an object/],
  ['{ "dialects": "i" }', /unknown key "dialects"/],
  ['{ "constructor": 1 }', /unknown key "constructor"/],
  ['{ "path": 7 }', /"path" must be a list of schema names/],
  ['{ "allowMissing": "yes" }', /"allowMissing" must be true or false/],
])('the config %s is refused', (config, message) => {
  const { status, stderr } = workspace({ 'a.sql': DOUBLE_IT, 'sqlpl.config.json': config }).sqlpl('check', 'a.sql');
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('the nearest config applies, with paths from its own folder, and a flag outranks it', () => {
  const config = { sources: ['sql'], exclude: ['sql/old'], schema: 'sales' };
  const project = workspace({
    'sqlpl.config.json': `\ufeff${JSON.stringify(config)}`,
    'sql/a.sql': DOUBLE_IT,
    'sql/old/b.sql': FAULTY,
  });
  const routines = (...flags) =>
    JSON.parse(project.sqlplWith({ cwd: join(project.root, 'sql') }, 'check', '--format', 'json', ...flags).stdout)
      .routines;
  expect(routines()).toMatchObject([{ schema: 'SALES', file: 'a.sql' }]);
  expect(routines('--schema', 'hr')).toMatchObject([{ schema: 'HR' }]);
});

test('a folder yields each SQL file once, in any letter case, without node_modules', () => {
  const wanted = ['a.SQL', 'b.db2', 'c.Ddl', 'd.prc', 'e.SQLPRC', 'f.sqludf', 'g.sqltrg', 'h.table', 'i (1)/j.VIEW'];
  const files = [...wanted, 'readme.txt', 'node_modules/x/k.sql', '.git/l.sql'];
  const project = workspace(Object.fromEntries(files.map((path, n) => [path, `CREATE PROCEDURE p${n}() BEGIN END`])));
  const { routines } = JSON.parse(project.sqlpl('check', '.', './a.SQL', '*.db2', '--format', 'json').stdout);
  expect(routines.map(({ file }) => file)).toEqual(wanted);
});
