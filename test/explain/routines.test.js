import { readFileSync } from 'node:fs';
import { explain } from 'sqlpl';
import { expect, test } from 'vitest';
import { renderHtml } from '../../compiler/explain/render/html.js';
import { renderText } from '../../compiler/explain/render/text.js';
import { explained } from './support.js';

const ORDERS = readFileSync(new URL('../../fixtures/explain/orders.sql', import.meta.url), 'utf8');

const routineOf = async (sql, wanted) => (await explained(sql)).find(({ name }) => name === `APP.${wanted}`);
const shapeOf = ({ operator, inputs }) =>
  inputs.length > 0 ? `${operator}(${inputs.map(shapeOf).join(', ')})` : operator;

test('a query over arrays shows its hashing and sorting', async () => {
  const { queries, asyncBecause } = await routineOf(ORDERS, 'BESTSELLERS');
  expect(asyncBecause).toEqual([]);
  expect(queries.map(({ line, plan }) => [line, shapeOf(plan)])).toEqual([
    [30, 'SELECT INTO(ARRAY_AGG(Limit(Sort(Hash aggregate(Join(UNNEST, Hash lookup(UNNEST)))))))'],
  ]);
});

test('a routine lists what it reads, writes and calls, and what it sends to the database', async () => {
  const { reads, writes, calls, queries } = await routineOf(ORDERS, 'PLACEORDER');
  const brief = (uses) => uses.map(({ kind, name, lines }) => `${kind} ${name} ${lines}`);
  expect(brief(reads)).toEqual(['table APP.PRODUCT 43', 'variable APP.LASTORDER 41']);
  expect(brief(writes)).toEqual(['table APP.ORDERLINE 41', 'sequence APP.ORDERIDS 40', 'variable APP.LASTORDER 40']);
  expect(brief(calls)).toEqual(['trigger APP.TAKESTOCK 41', 'function APP.AVERAGE 45']);
  expect(queries.map(({ plan }) => shapeOf(plan))).toEqual([
    'INSERT(List the changes(Compute(UNNEST)))',
    'SELECT INTO(ARRAY_AGG(Database query))',
  ]);
  expect(queries[1].plan.inputs[0].inputs[0].database.parameters).toEqual(['products']);
  expect(await routineOf(ORDERS, 'TAKESTOCK')).toMatchObject({ kind: 'trigger', export: null });
});

test('an async routine shows the shortest chain of calls to its cause', async () => {
  const sql = `CREATE TABLE t (n INT);
    CREATE FUNCTION leaf() RETURNS INT RETURN (SELECT COUNT(*) FROM t);
    CREATE FUNCTION middle() RETURNS INT RETURN leaf();
    CREATE FUNCTION detour() RETURNS INT RETURN middle();
    CREATE PROCEDURE top(OUT n INT) BEGIN
      IF n > 0 THEN CALL top(n); END IF;
      SET n = detour();
      SET n = middle();
    END`;
  const { asyncBecause } = await routineOf(sql, 'TOP');
  expect(asyncBecause.map(({ routine, line, action }) => `${line} ${routine} ${action}`)).toEqual([
    '8 APP.TOP calls APP.MIDDLE',
    '3 APP.MIDDLE calls APP.LEAF',
    '2 APP.LEAF queries a table',
  ]);
});

test.each([
  ['SET g = 1', 'uses the global variable APP.G'],
  ['DELETE FROM t', 'changes a table'],
  ['EXECUTE IMMEDIATE s', 'runs dynamic SQL'],
  ['CALL DBMS_OUTPUT.PUT_LINE(s)', expect.stringContaining('PUT_LINE')],
  ['DECLARE GLOBAL TEMPORARY TABLE w (n INT)', 'runs DDL'],
])('%s makes a routine async', async (statement, action) => {
  const sql = `CREATE TABLE t (n INT); CREATE VARIABLE g INT; CREATE PROCEDURE p(s VARCHAR(9)) BEGIN\n${statement}; END`;
  expect((await routineOf(sql, 'P')).asyncBecause).toEqual([{ routine: 'APP.P', file: 'test.sql', line: 2, action }]);
});

test('SQL with an error gives its diagnostics and no routine', async () => {
  const result = await explain([{ path: 'a.sql', content: 'CREATE FUNCTION f() RETURNS INT RETURN nope' }]);
  expect(result).toMatchObject({ diagnostics: [{ sqlstate: '42703' }], routines: [] });
});

test('hostile names and strings stay text on the page and in a terminal', async () => {
  const attack = `</style></pre><script>alert(1)</script><img src=x onerror=alert(1)>&amp;\`\u001b[2J`;
  const sourceWith = (text) => ({
    path: `${text}" autofocus=".sql`,
    content: `CREATE TYPE list AS VARCHAR(99) ARRAY[9]; CREATE TABLE "${text}" ("${text}" VARCHAR(99));
      CREATE PROCEDURE "${text}"(IN "a${text}" list, IN "i${text}" INT, OUT r VARCHAR(99)) BEGIN -- ${text}
        SET r = "a${text}"["i${text}"];
        SELECT MAX(e) INTO r FROM UNNEST("a${text}") t(e) WHERE e <> '${text}';
        DELETE FROM "${text}" WHERE "${text}" = '${text}';
      END`,
  });
  const { routines } = await explain([sourceWith(attack)]);
  const page = renderHtml(routines);
  const harmless = renderHtml((await explain([sourceWith('x')])).routines);
  // A backtick may move where a <code> ends, and no more.
  const tagsOf = (text) => text.match(/<[^>]*>?/g).filter((tag) => !/^<\/?code>$/.test(tag));
  expect(tagsOf(page)).toEqual(tagsOf(harmless));
  expect(page).toContain('&#60;script&#62;alert(1)&#60;/script&#62;&#60;img src=x onerror=alert(1)&#62;&#38;amp;');
  expect(page).not.toMatch(/<script|<link|href="[^#]|url\(/);
  expect(page + renderText(routines)).not.toContain('\u001b');
});
