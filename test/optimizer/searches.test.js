// Queries that run many times: the tables that a loop keeps, and the answers that a query remembers.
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
