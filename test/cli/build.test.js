import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MODULE_MARKER, needsModuleMarker } from '../../compiler/cli/module-marker.js';
import { differencesFrom, writeOutput } from '../../compiler/cli/output-folder.js';
import { checkout, DOUBLE_IT, FAULTY, workspace } from './workspace.js';

const filesOf = (texts) => Object.entries(texts).map(([path, text]) => ({ path, text }));

test('a build writes its files, and a failed one leaves them whole', () => {
  const project = workspace({ 'sql/a #1.sql': DOUBLE_IT });
  expect(project.sqlpl('build', 'sql', '--out', 'src/out')).toMatchObject({ status: 0 });
  const built = project.contents('src/out');
  expect(Object.keys(built)).toEqual(expect.arrayContaining(['index.js', 'index.d.ts', 'schema.js', 'schema.d.ts']));

  const mapUrl = pathToFileURL(join(project.root, 'src/out/index.js.map'));
  const sources = JSON.parse(built['index.js.map']).sources.map((source) => fileURLToPath(new URL(source, mapUrl)));
  expect(sources).toEqual([join(project.root, 'sql/a #1.sql')]);

  project.write('sql/b.sql', FAULTY);
  const failed = project.sqlpl('build', 'sql', '--out', 'src/out');
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining('sql/b.sql:1:30') });
  expect(project.contents('src/out')).toEqual(built);
});

test('the output does not depend on where the project is, on its line ends, or on how the command is run', () => {
  const table = "CREATE TABLE notes (\n  text VARCHAR(9) DEFAULT 'a\nb'\n);";
  const files = { 'package.json': '{}', 'sql/a.sql': DOUBLE_IT, 'sql/more/b.sql': table };
  const withCrlf = Object.entries(files).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]);
  const [here, there] = [workspace(files), workspace(Object.fromEntries(withCrlf))];
  here.sqlpl('build', 'sql/more/b.sql', './sql/a.sql', '--out', 'out');
  const elsewhere = { cwd: join(there.root, 'sql'), env: { TZ: 'Asia/Tokyo', LANG: 'tr_TR' } };
  there.sqlplWith(elsewhere, 'build', there.root, '--out', '../out');
  expect(there.contents('out')).toEqual(here.contents('out'));
  expect(here.read('out/index.js')).toContain("file: 'sql/a.sql'");
  expect(JSON.stringify(here.contents('out'))).not.toContain(here.root);
});

const BUILD = ['build', 'sql', '--out', 'out', '--no-declarations'];

test('--verify writes nothing, and fails unless the folder is what a build would leave', () => {
  const project = workspace({ 'sql/a.sql': DOUBLE_IT });
  const verify = () => project.sqlpl(...BUILD, '--verify');
  expect(verify()).toMatchObject({ status: 1, stderr: expect.stringContaining('out/index.js is missing') });
  expect(existsSync(join(project.root, 'out'))).toBe(false);
  project.sqlpl(...BUILD);
  expect(verify()).toMatchObject({ status: 0, stdout: 'out is up to date\n' });

  const built = project.contents('out');
  project.write('sql/a.sql', DOUBLE_IT.replace('2', '3'));
  expect(verify()).toMatchObject({ status: 1, stderr: expect.stringContaining('out/index.js is out of date') });
  expect(project.contents('out')).toEqual(built);
});

test.each([
  [{ 'out/a.js': '1\r\n', 'out/mine.js': '' }, { 'a.js': '1\n', 'b.js': '' }, []],
  [{ 'out/a.js': '2\n' }, { 'a.js': '1\n', 'b.js': '' }, ['a.js was edited']],
  [{}, { 'a.js': '1\n' }, ['.sqlpl-manifest is out of date', 'b.js is no longer built']],
])('after the changes %j, a folder differs from %j in %j', (changes, wanted, expected) => {
  const project = workspace();
  const out = join(project.root, 'out');
  writeOutput(out, filesOf({ 'a.js': '1\n', 'b.js': '' }));
  for (const [path, text] of Object.entries(changes)) project.write(path, text);
  expect(differencesFrom(out, filesOf(wanted)).map(({ path, state }) => `${path} ${state}`)).toEqual(expected);
});

test('--watch builds again after a fault, a new file and a change of the config file', async () => {
  const project = workspace({ 'sql/a.sql': FAULTY, 'sqlpl.config.json': '{}' });
  const child = spawn(process.execPath, [join(checkout, 'dist/cli.js'), ...BUILD, '--watch'], { cwd: project.root });
  onTestFinished(() => child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const waitFor = (read, text) => vi.waitFor(() => expect(read()).toContain(text), { timeout: 60_000 });
  const index = () => project.read('out/index.js');

  await waitFor(() => printed, 'Wrote nothing');
  project.write('sql/a.sql', DOUBLE_IT);
  await waitFor(index, 'function doubleIt');
  project.write('sql/new/b.sql', 'CREATE FUNCTION one() RETURNS INT RETURN 1');
  await waitFor(index, 'function one');
  project.write('sqlpl.config.json', '{ "schema": ');
  await waitFor(() => printed, 'is not valid JSON');
  project.write('sqlpl.config.json', '{ "schema": "SALES" }');
  await waitFor(index, 'SALES.ONE');
});

test('a build removes its own stale files, but not those that someone else wrote or changed', () => {
  const project = workspace({ 'out/mine.js': 'mine' });
  const out = join(project.root, 'out');
  writeOutput(out, filesOf({ 'index.js': '1', 'stale.js': '1', 'adopted.js': '1' }));
  project.write('out/adopted.js', 'changed');
  writeOutput(out, filesOf({ 'index.js': '2' }));
  expect(project.contents('out')).toEqual({
    ...{ 'index.js': '2', 'mine.js': 'mine', 'adopted.js': 'changed' },
    '.sqlpl-manifest': expect.stringMatching(/^\w{64} {2}index.js\n$/),
  });
});

test('a build that would overwrite a foreign file writes nothing', () => {
  const project = workspace({ 'out/schema.js': 'mine' });
  const build = () => writeOutput(join(project.root, 'out'), filesOf({ 'index.js': '1', 'schema.js': '1' }));
  expect(build).toThrow(/schema.js was not written by sqlpl/);
  expect(project.contents('out')).toEqual({ 'schema.js': 'mine' });
});

test('a manifest cannot reach outside its folder', () => {
  const entry = `${createHash('sha256').update('kept').digest('hex')}  ../kept.txt\n`;
  const project = workspace({ 'kept.txt': 'kept', 'out/.sqlpl-manifest': entry });
  writeOutput(join(project.root, 'out'), filesOf({ 'index.js': '1' }));
  expect(project.read('kept.txt')).toBe('kept');
});

test.each([
  [{ 'package.json': '{ "type": "commonjs" }' }, true],
  [{ 'package.json': '{ "type": "module" }' }, false],
  [{ 'package.json': '{}', 'out/mine.js': '' }, false],
])('among %j, the output folder gets a package.json: %s', (files, expected) => {
  expect(needsModuleMarker(join(workspace(files).root, 'out'))).toBe(expected);
});

test.each([
  [MODULE_MARKER.text, true],
  ['{ "type": "module", "name": "mine" }', false],
])('a later build claims the package.json %j: %s', (text, expected) => {
  const project = workspace({ 'package.json': '{}' });
  const out = join(project.root, 'out');
  writeOutput(out, [MODULE_MARKER]);
  project.write('out/package.json', text);
  expect(needsModuleMarker(out)).toBe(expected);
});
