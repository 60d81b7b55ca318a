import { expect, test } from 'vitest';
import { compileByFile } from '../../compiler/by-file/index.js';
import { FAULTY } from '../cli/workspace.js';

const SOUND = {
  'tables.sql': 'CREATE TABLE stock (id INT);',
  'one.sql': 'CREATE FUNCTION one(n INT) RETURNS INT RETURN 1; -- not broken',
  'two.sql': 'CREATE FUNCTION two() RETURNS INT RETURN one(1) + 1;',
  'add.sql': 'CREATE PROCEDURE addStock() INSERT INTO stock (id) VALUES (1);',
};

test.each([
  [FAULTY, []],
  ['CREATE PROCEDURE reads() BEGIN DECLARE n INT; SELECT nope INTO n FROM stock; END', []],
  ['CREATE PROCEDURE holds(IN doc XML) BEGIN END', []],
  ['CREATE TABLE other (id SERIAL, tags TEXT[])', ['install']],
  ['CREATE FUNCTION one(n SMALLINT) RETURNS INT RETURN nope', ['one.sql', 'two.sql']],
  ['CREATE OR REPLACE FUNCTION two() RETURNS INT RETURN 1 +', ['two.sql']],
  ['CREATE TRIGGER t BEFORE INSERT ON stock FOR EACH ROW SET nope = 1', ['tables.sql', 'add.sql', 'install']],
  ['CREATE TRIGGER t BEFORE INSERT ON stock FOR EACH', ['tables.sql', 'add.sql', 'install']],
  ['ALTER TABLE stock ADD COLUMN price nope', ['tables.sql', 'add.sql', 'install']],
])('beside itself, %s stops %j', async (sql, stopped) => {
  const files = { ...SOUND, 'zz.sql': sql };
  const build = await compileByFile(
    Object.entries(files).map(([path, content]) => ({ path, content })),
    {},
  );
  const outcomes = [...Object.keys(files).map((path) => [path, build.file(path)]), ['install', build.schema()]];
  const failed = outcomes.filter(([, { module }]) => !module);
  expect(failed.map(([name]) => name).sort()).toEqual([...stopped, 'zz.sql'].sort());
  for (const [, { diagnostics }] of failed) expect(diagnostics).toMatchObject([{ severity: 'error', file: 'zz.sql' }]);
});

test('each file that names a missing table is told so itself', async () => {
  const sources = ['a', 'b'].map((name) => ({ path: name, content: `CREATE PROCEDURE ${name}() DELETE FROM nowhere` }));
  expect((await compileByFile(sources, {})).file('b').diagnostics).toMatchObject([{ file: 'b', sqlstate: '42704' }]);
});
