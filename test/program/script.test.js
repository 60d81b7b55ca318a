// The statements outside routines, as `sqlpl run` executes them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { connect } from 'sqlpl/database';
import { expect, onTestFinished, test } from 'vitest';
import { errorsOf, generate } from '../support/program.js';

const SCRATCH = fileURLToPath(new URL('../../.scratch', import.meta.url));

async function resultsOf(sql) {
  mkdirSync(SCRATCH, { recursive: true });
  const folder = mkdtempSync(join(SCRATCH, 'script-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(await generate(sql, { dialect: 'luw', script: true }))) {
    writeFileSync(join(folder, path), text);
  }
  const { steps } = await import(join(folder, 'script.js'));
  const session = await connect();
  const results = [];
  for (const step of steps) results.push(await step.run(session));
  await session.close();
  return results;
}

const valuesOf = async (sql) =>
  (await resultsOf(sql)).flatMap(({ resultSets = [] }) => resultSets.flat().flatMap(Object.values));
const define = (name, value) => `CREATE OR REPLACE FUNCTION ${name}() RETURNS INT RETURN ${value};`;
const bump = 'CREATE PROCEDURE bump(INOUT n INT, OUT was INT) SET was = n, n = n + 1;';

test.each([
  ['a query', 'SELECT 1 AS a, 2 AS b FROM SYSIBM.SYSDUMMY1; VALUES 3, 4;', [1, 2, 3, 4]],
  [
    'a global variable',
    'CREATE VARIABLE v INT DEFAULT 1; VALUES v; SET v = v + 1; BEGIN SET v = v * 5; END; VALUES v;',
    [1, 10],
  ],
  ['a variable as an output', `CREATE VARIABLE v INT DEFAULT 1; ${bump} CALL bump(v, ?); VALUES v;`, [2]],
  ['a routine that is dropped afterwards', `${define('f', 1)} VALUES f(); DROP FUNCTION f;`, [1]],
  [
    'a callee that is replaced',
    `${define('f', 1) + define('g', 'f()')} VALUES g(); ${define('f', 2)} VALUES g();`,
    [1, 2],
  ],
  [
    'a callee that is dropped and made again',
    `${define('f', 1) + define('g', 'f()')} VALUES g(); DROP FUNCTION f; ${define('f', 2)} VALUES g(); DROP FUNCTION g;`,
    [1, 2],
  ],
  [
    'a variable across a replacement',
    `CREATE VARIABLE v INT; ${define('f', 'v')} SET v = 3; ${define('f', 'v + 1')} VALUES f();`,
    [4],
  ],
  [
    'a type that is replaced',
    `CREATE TYPE t AS INT ARRAY[1]; CREATE FUNCTION f() RETURNS INT BEGIN DECLARE a t; RETURN MAX_CARDINALITY(a); END;
    VALUES f(); CREATE OR REPLACE TYPE t AS INT ARRAY[2]; VALUES f();`,
    [1, 2],
  ],
])('%s', async (_, sql, expected) => {
  expect(await valuesOf(sql)).toEqual(expected);
});

test('CALL gives its outputs by name', async () => {
  const results = await resultsOf(`${bump} CALL bump(1, ?); CALL bump(was => NULL, n => ?);`);
  expect(results).toMatchObject([
    { n: 2, was: 1 },
    { n: null, was: null },
  ]);
});

test.each([
  ['CREATE PROCEDURE p(IN n INT) BEGIN END; CALL p(?);', ['42610']],
  [`${bump} CALL bump(1, 2);`, ['42886']],
  [`${bump} BEGIN CALL bump(1, ?); END`, ['42886']],
  [
    `${define('f', 1) + define('g', 'f()')} CREATE OR REPLACE FUNCTION f() RETURNS DATE RETURN CURRENT DATE; ${define('g', 'YEAR(f())')}`,
    [],
  ],
])('%s gives %j', async (sql, sqlstates) => {
  expect((await errorsOf(sql)).map(({ sqlstate }) => sqlstate)).toEqual(sqlstates);
});
