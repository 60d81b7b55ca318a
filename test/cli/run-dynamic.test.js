import { expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../support/server.js';
import { workspace } from './workspace.js';

const each = (...statements) => statements.flatMap((sql) => ['-e', sql]);
const resultsOf = ({ status, stdout, stderr }) =>
  status !== 0 ? stderr : JSON.parse(stdout).map(({ result }) => result);

const ASK = `CREATE PROCEDURE ask(IN e VARCHAR(50), OUT r VARCHAR(9))
BEGIN PREPARE s FROM 'VALUES ' || e || ' INTO ?'; EXECUTE s USING r; END;`;

test('the schema, path and isolation carry from one -e to the next, and reach dynamic SQL', () => {
  const { sqlpl } = workspace({ 'a.sql': `${ASK} CREATE FUNCTION lib.f() RETURNS INT RETURN 7; SET SCHEMA gone;` });
  const statements = each(
    'VALUES CURRENT SCHEMA',
    'SET SCHEMA sales',
    'SET PATH lib, app',
    'SET CURRENT ISOLATION UR',
    'VALUES (CURRENT SCHEMA, f(), CURRENT ISOLATION)',
    "CALL ask('CURRENT SCHEMA || f()', ?)",
  );
  expect(resultsOf(sqlpl('run', 'a.sql', '--format', 'json', ...statements))).toMatchObject([
    { resultSets: [[{ column1: 'APP' }]] },
    {},
    { resultSets: [[{ column1: 'SALES', column2: 7, column3: 'UR' }]] },
    { r: 'SALES7' },
  ]);
});

test('--database keeps what a run made for the next', async () => {
  const { url, drop } = await createDatabase();
  onTestFinished(drop);
  const { sqlpl } = workspace({ 'a.sql': `CREATE TABLE t (a INT); INSERT INTO t VALUES 1; ${ASK}` });
  const run = (...args) => resultsOf(sqlpl('run', '--database', url, '--format', 'json', ...args));
  expect(run('a.sql', '--schema', 'shop')).toHaveLength(1);
  // What is installed gets no warnings.
  expect(sqlpl('run', '--database', url, '-e', 'VALUES 1')).toMatchObject({ status: 0, stderr: '' });
  expect(run(...each('INSERT INTO t VALUES 2', "CALL ask('(SELECT SUM(a) FROM t)', ?)")).at(-1)).toMatchObject({
    r: '3',
  });
});

test.each([
  [['--database', 'mysql://user:secret@127.0.0.1/db', '-e', 'VALUES 1'], '--database must be a URL'],
  [['--databse=postgres://user:secret@127.0.0.1/db'], 'unknown option'],
  [['postgres://user:secret@127.0.0.1/db?password=secret'], 'no such file'],
])('no complaint about %j shows the password', (args, complaint) => {
  const { status, stderr } = workspace().sqlpl('run', ...args);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(complaint) });
  expect(stderr).not.toContain('secret');
});

test('a failure to connect does not show the password', async () => {
  const { url, drop } = await createDatabase();
  onTestFinished(drop);
  const wrong = Object.assign(new URL(url), { username: 'nobody', password: 'secret' }).href;
  for (const sources of [[], ['a.sql']]) {
    const { sqlpl } = workspace({ 'a.sql': 'CREATE TABLE t (a INT);' });
    const { status, stdout, stderr } = sqlpl('run', ...sources, '--database', wrong, '-e', 'VALUES 1');
    expect(status).not.toBe(0);
    expect(stderr).toContain('refused');
    expect(stdout + stderr).not.toContain('secret');
  }
});
