import { expect, test } from 'vitest';
import { load, thrownBy } from '../support/program.js';

const ORDERS = JSON.stringify({
  orders: [
    { id: 1, lines: [{ qty: 2 }, { qty: 'many' }], tags: ['rush'] },
    { id: 2, ID: 20 },
  ],
});

async function reader(table) {
  const { p } = await load(`
    CREATE PROCEDURE p(IN j CLOB(1M)) DYNAMIC RESULT SETS 1 BEGIN
      DECLARE c CURSOR WITH RETURN FOR SELECT * FROM ${table} AS t; OPEN c;
    END`);
  return (j) => p({ j }).resultSets[0].map(Object.values);
}

// biome-ignore format: one row of the result to a bracket reads best on one line
test.each([
  ["'$.orders[*]' COLUMNS (n FOR ORDINALITY, id INT PATH '$.id')", [[1n, 1], [2n, 2]]],
  ["'lax $.orders' COLUMNS (id INT, \"id\" INT)", [[null, 1], [20, 2]]],
  ["'$.missing[*]' COLUMNS (id INT)", []],
  ["'$.orders[*]' COLUMNS (tags VARCHAR(20) FORMAT JSON PATH '$.tags')", [['["rush"]'], [null]]],
  ["'$.orders[*]' COLUMNS (tag CHAR(4) PATH '$.tags[0]' DEFAULT 'no' ON EMPTY)", [['rush'], ['no  ']]],
  [
    `'$.orders[*]' COLUMNS (
       NESTED PATH '$.lines[*]' COLUMNS (n FOR ORDINALITY, qty INT PATH '$.qty' DEFAULT -1 ON ERROR),
       id INT PATH '$.id',
       NESTED '$.tags[*]' COLUMNS (tag VARCHAR(9) PATH '$'))`,
    [[1n, 2, 1, null], [2n, -1, 1, null], [null, null, 1, 'rush'], [null, null, 2, null]],
  ],
])('%s', async (clauses, rows) => {
  expect((await reader(`JSON_TABLE(j, ${clauses})`))(ORDERS)).toEqual(rows);
});

test('a null or faulty document gives no rows, unless errors are asked for', async () => {
  const lenient = await reader("JSON_TABLE(j, '$' COLUMNS (id INT))");
  expect([lenient(null), lenient('{')]).toEqual([[], []]);
  const strict = await reader("JSON_TABLE(j, '$' COLUMNS (id INT) ERROR ON ERROR)");
  expect(thrownBy(() => strict('{')).sqlstate).toBe('22032');
});

test('the document may come from an earlier table', async () => {
  const read = await reader("(VALUES '[1, 2]', '[3]') AS d(doc), JSON_TABLE(doc, '$[*]' COLUMNS (n INT PATH '$'))");
  expect(read(null).map(([, n]) => n)).toEqual([1, 2, 3]);
});
