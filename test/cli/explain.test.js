import { expect, test } from 'vitest';
import { DOUBLE_IT, FAULTY, workspace } from './workspace.js';

const TOTAL = `CREATE TYPE list AS INT ARRAY[100];
CREATE PROCEDURE total(IN a list, OUT r INT)
  SELECT SUM(e) INTO r FROM UNNEST(a) t(e);`;

const files = { 'double.sql': DOUBLE_IT, 'total.sql': TOTAL };

test('explain prints text, JSON or a page, for all routines or one', () => {
  const { sqlpl } = workspace(files);
  const { stdout, status } = sqlpl('explain', '.');
  expect(status).toBe(0);
  expect(stdout).toContain('Overflow checks: 1 stayed, 0 removed\n    line 3: n * 2');
  expect(stdout).toContain('SELECT INTO\n    └─ Aggregate: SUM(e)\n       └─ UNNEST: a');
  const { routines } = JSON.parse(sqlpl('explain', '.', '--routine', 'app.total', '--format', 'json').stdout);
  expect(routines).toMatchObject([{ name: 'APP.TOTAL', file: 'total.sql', line: 2 }]);
  expect(sqlpl('explain', '.', '--format', 'html').stdout).toMatch(/^<!doctype html>.*<b>UNNEST<\/b>/s);
});

test('explain fails for faulty SQL and for a routine that does not exist', () => {
  const { sqlpl } = workspace({ ...files, 'bad.sql': FAULTY });
  expect(sqlpl('explain', '.')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('42704') });
  expect(sqlpl('explain', 'total.sql', '--routine', 'totl')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean TOTAL?'),
  });
});

test('run --trace reports on standard error, and leaves the results alone', () => {
  const { sqlpl } = workspace(files);
  const run = (...flags) => sqlpl('run', '.', '-e', 'CALL total(ARRAY[1, 2], ?)', ...flags);
  const { stdout, stderr } = run('--trace');
  expect(run()).toMatchObject({ stdout, stderr: '' });
  expect(stderr.replace(/[\d.]+ ms/, 'N ms').split('\n')).toEqual([
    'trace: total.sql:3: query in APP.TOTAL, N ms, 1 row',
    '  array A: maximum 100, cardinality 2, index 0, values [1, 2]',
    '',
  ]);
  expect(JSON.parse(run('--trace', '--format', 'json').stderr)).toMatchObject({ line: 3, rows: 1 });
});
