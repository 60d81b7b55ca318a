// Queries that run many times: the tables that a loop keeps, and the answers that a query remembers.
import { connect } from 'sqlpl/database';
import { expect, test } from 'vitest';
import { generate, load } from '../support/program.js';

const program = (body) => `
  CREATE TYPE ints AS INTEGER ARRAY[]@
  CREATE PROCEDURE main(IN a ints, IN b ints, OUT r ints)
  BEGIN
    DECLARE i, j INT DEFAULT 1;
    DECLARE CONTINUE HANDLER FOR SQLSTATE '22012' SET r[i] = -1;
    ${body}
  END@`;

const each = (statements) => `WHILE i <= CARDINALITY(a) DO ${statements} SET i = i + 1; END WHILE;`;
const counted = (condition) => `SET r[i] = (SELECT COUNT(*) FROM UNNEST(b) AS t(x) WHERE ${condition});`;
const truthOf = (test) => `SET r[i] = CASE WHEN ${test} THEN 1 WHEN NOT (${test}) THEN 0 END;`;
const codeOf = async (body) => (await generate(program(body), { declarations: false }))['index.js'];
const resultOf = async (body, b) => (await load(program(body))).main({ a: [2, 3, null, 2], b }).r;

test.each([
  ['an equality', each(counted('x = a[i]')), [2, 5, 2], [2, 0, 0, 2]],
  ['a test that changes beside the key', each(counted('x = i AND x < a[i]')), [2, 4, 1, 2], [1, 2, 0, 0]],
  [
    'IN with a null in the list',
    each(truthOf('a[i] IN (SELECT x FROM UNNEST(b) AS t(x))')),
    [2, null],
    [1, null, null, 1],
  ],
  ['an error in the table, on every turn', each(counted('4 / x = i')), [2, 0], [-1, -1, -1, -1]],
  [
    'nested loops',
    each(`SET j = 1; WHILE j <= 2 DO ${counted('x = i + j')} SET j = j + 1; END WHILE;`),
    [3, 3, 6],
    [2, 0, 0, 1],
  ],
])('a loop hashes once for %s', async (_, body, b, expected) => {
  const code = await codeOf(body);
  expect(code.indexOf('new RowIndex')).toBeGreaterThan(0);
  expect(code.indexOf('new RowIndex')).toBeLessThan(code.search(/a\.length/));
  expect(await resultOf(body, b)).toEqual(expected);
});

test.each([
  ['the array changes', each(`SET b[i] = i; ${counted('x = i')}`), [1, 1, 1, 1]],
  ['the key reads a variable that changes', each(counted('x - i = a[i]')), [0, 0, 0, 0]],
])('a loop keeps no table if %s', async (_, body, expected) => {
  expect(await codeOf(body)).not.toContain('new RowIndex');
  expect(await resultOf(body, [9, 9, 9, 9])).toEqual(expected);
});

test('a correlated aggregate runs once for each value, null included', async () => {
  const body =
    'SET r = ARRAY[SELECT (SELECT SUM(x) FROM UNNEST(b) AS t(x) WHERE x <= COALESCE(y, 9)) FROM UNNEST(a) AS u(y)];';
  expect(await codeOf(body)).toContain('answers.push(');
  expect(await resultOf(body, [3, 4])).toEqual([null, 3, 7, null]);
});

test.each([
  ['no row needs it', 'y > 9', []],
  ['a row needs it', 'y > 2', [-1]],
])('a subquery that is computed early keeps its error until it is needed: %s', async (_, test, expected) => {
  const query = `SELECT y FROM UNNEST(a) AS u(y) WHERE CASE WHEN ${test} THEN (SELECT MAX(4 / x) FROM UNNEST(b) AS t(x)) END > 0`;
  expect(await resultOf(`SET r = ARRAY[${query}];`, [0])).toEqual(expected);
});

const NUMBERED = 'UNNEST(b) WITH ORDINALITY AS t(x, p)';
const cut = (number) => `CAST(VARCHAR(${number}) AS VARCHAR(1))`;
const firstBy = (order) => `SET j = (SELECT p FROM ${NUMBERED} WHERE ${cut('x')} <> '' ORDER BY ${order} LIMIT 1);`;
const searching = (condition) => each(`SET j = (SELECT COUNT(*) FROM ${NUMBERED} WHERE ${condition});`);

test.each([
  ['the first row by position', firstBy('p'), [1]],
  ['the last row by position', firstBy('p DESC'), [1]],
  ['a test before the key', searching(`${cut('x')} <> '' AND p = i`), [1, 2, 3, 4]],
  ['a key behind tests that never hold', searching(`p > i AND p < i AND VARCHAR(x) = ${cut('MAX(i, 10)')}`), null],
])('a plan keeps the warnings of %s', async (_, statement, warned) => {
  const body = `BEGIN DECLARE CONTINUE HANDLER FOR SQLWARNING SET r[i] = i; ${statement} END;`;
  expect(await resultOf(body, [1, 22, 3])).toEqual(warned);
});

test('a correlated aggregate sees a global variable that the query changes', async () => {
  const { main } = await load(`
    CREATE VARIABLE calls INT DEFAULT 0@
    CREATE FUNCTION counted() RETURNS INT MODIFIES SQL DATA BEGIN SET calls = calls + 1; RETURN 0; END@
    ${program('SET r = ARRAY[SELECT counted() + (SELECT MAX(x + calls) FROM UNNEST(b) AS t(x) WHERE x = y) FROM UNNEST(a) AS u(y)];')}`);
  expect(await main(await connect(), { a: [1, 1], b: [1] })).toEqual({ r: [2, 3] });
});
