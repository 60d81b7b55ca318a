import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { needsModuleMarker } from '../../compiler/cli/module-marker.js';
import { writeOutput } from '../../compiler/cli/output-folder.js';
import { DOUBLE_IT, FAULTY, workspace } from './workspace.js';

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

test('the output does not depend on where the project is, or on how its files are named to the command', () => {
  const files = { 'a.sql': DOUBLE_IT, 'b.sql': 'CREATE FUNCTION one() RETURNS INT RETURN 1' };
  const [here, there] = [workspace(files), workspace(files)];
  here.sqlpl('build', 'b.sql', './a.sql', '--out', 'out');
  here.sqlplWith({ env: { TZ: 'Asia/Tokyo', LANG: 'tr_TR' } }, 'build', there.root, '--out', join(there.root, 'out'));
  expect(there.contents('out')).toEqual(here.contents('out'));
  expect(JSON.stringify(here.contents('out'))).not.toContain(here.root);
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
