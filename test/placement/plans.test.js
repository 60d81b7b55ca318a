// What the database can do stays there, in a form that its indexes serve.
import { beforeAll, describe, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { generate, importModule } from '../support/program.js';

const DEFINITIONS = `
  CREATE TABLE item (id INTEGER NOT NULL PRIMARY KEY, code CHAR(8) NOT NULL UNIQUE, name VARCHAR(30),
    price DECIMAL(9,2), made DATE, seen TIMESTAMP, tag CHAR(16) FOR BIT DATA, qty INTEGER);
  CREATE INDEX by_name ON item (name);
  CREATE INDEX by_price ON item (price);
  CREATE INDEX by_made ON item (made);
  CREATE INDEX by_seen ON item (seen);
  CREATE INDEX by_tag ON item (tag);
  CREATE TABLE sale (no BIGINT NOT NULL PRIMARY KEY, item DECIMAL(9,0), code VARCHAR(10), qty INTEGER);
  CREATE TYPE numbers AS INTEGER ARRAY[];
  CREATE TYPE codes AS VARCHAR(8) ARRAY[];
  CREATE FUNCTION twice(x INTEGER) RETURNS INTEGER BEGIN RETURN x * 2; END;
  CREATE VIEW doubled AS SELECT id, twice(qty) qty FROM item;
  CREATE VIEW names AS SELECT id, LISTAGG(name, ',') name FROM item GROUP BY id;
  CREATE VIEW every AS SELECT id, qty FROM item UNION ALL SELECT id, qty / 2 qty FROM item;`;

const PARAMETERS = 'n INTEGER, amount DECIMAL(11,3), text VARCHAR(40), moment TIMESTAMP(12), ids numbers, list codes';

const item = (condition) => `SELECT id FROM item WHERE ${condition}`;
const sold = (join) => `SELECT i.name FROM sale s ${join} WHERE s.no = n`;

/** Every table must be read through an index condition. */
const LOOKUPS = [
  ...[
    'id = n',
    'id = amount',
    'id > amount',
    'id = text',
    'id BETWEEN n AND n + 9',
    'id IN (n, 2)',
    'id = twice(ids[n])',
  ].map(item),
  ...["code = 'A'", 'code = text', 'code > text', 'name = text', "name BETWEEN 'a' AND text", "name LIKE 'ab%'"].map(
    item,
  ),
  ...['price = n', 'price < amount', 'made = text', 'made > CURRENT DATE - n DAYS', 'made < moment'].map(item),
  ...[
    'seen = moment',
    'seen >= text',
    "seen <= '2024-01-31-24.00.00'",
    "tag = X'01'",
    'tag = CAST(text AS CHAR(16) FOR BIT DATA)',
  ].map(item),
  ...['twice(qty) > 3 AND id = n', 'qty <> 0 AND 9 / qty > 1 AND id = n', 'n <> 0 AND id = 9 / n'].map(item),
  item('qty > 0 AND id = (SELECT MAX(id) FROM item WHERE id < n)'),
  item('qty > 0 AND id IN (SELECT item FROM sale WHERE no = n AND qty * 2 > 1)'),
  item('code IN (SELECT c FROM UNNEST(list) u(c))'),
  'SELECT name FROM UNNEST(ids) WITH ORDINALITY u(k, place) JOIN item ON id = k ORDER BY place',
  ...[
    'JOIN item i ON i.id = s.item',
    'LEFT JOIN item i ON i.code = s.code',
    'JOIN item i ON i.name BETWEEN s.code AND text',
  ].map(sold),
  ...['JOIN item i ON i.id = s.qty + 1', 'JOIN item i ON i.id = twice(s.qty)', 'LEFT JOIN names i ON i.id = s.qty'].map(
    sold,
  ),
  'SELECT s.no FROM item i JOIN sale s ON i.id = twice(s.qty) WHERE s.no = ids[1]',
  ...['doubled', 'names'].map((view) => `SELECT * FROM ${view} WHERE id = n + 1`),
  'SELECT * FROM every WHERE id = n AND 9 / qty > 1',
];

/** These must read an index in order, and stop early. */
const ORDERED = [
  ...['name', 'code DESC', 'price'].map((key) => `SELECT twice(qty) FROM item ORDER BY ${key} FETCH FIRST 5 ROWS ONLY`),
  'SELECT MAX(code) FROM item',
];

const cursorOver = (query) => `CREATE PROCEDURE p (${PARAMETERS}) DYNAMIC RESULT SETS 1
  BEGIN DECLARE c CURSOR WITH RETURN FOR ${query}; OPEN c; END`;

async function statementsOf(routine, options) {
  const code = (await generate(`${DEFINITIONS} ${routine}`, { ...options, declarations: false }))['index.js'];
  const constants = [...code.matchAll(/^const \w+ = (\{ text: .*\});$/gm)].map(([, object]) => object);
  return (await importModule(`export default [${constants}];`)).default.map(({ text }) => text);
}

const PLAN_OF = `CREATE OR REPLACE FUNCTION public.plan_of(query text) RETURNS SETOF json LANGUAGE plpgsql
  SET enable_seqscan = off SET enable_hashjoin = off SET enable_mergejoin = off SET plan_cache_mode = force_generic_plan AS $$
  DECLARE nulls text; BEGIN
    EXECUTE 'PREPARE examined AS ' || query;
    SELECT string_agg('NULL', ',') INTO nulls FROM pg_prepared_statements, unnest(parameter_types) WHERE name = 'examined';
    RETURN QUERY EXECUTE 'EXPLAIN (FORMAT JSON) EXECUTE examined' || coalesce('(' || nulls || ')', '');
    DEALLOCATE examined;
  END $$`;

const nodesOf = (plan) => [plan, ...(plan.Plans ?? []).flatMap(nodesOf)];

onEachDatabase((open, database) => {
  describe.each(['i', 'luw'])('on %s', (dialect) => {
    let options;
    beforeAll(async () => {
      options = { dialect, schema: (await open(DEFINITIONS, { dialect })).schema };
      await database.run(PLAN_OF);
    }, 60_000);

    async function planOf(query) {
      const nodes = [];
      for (const text of await statementsOf(cursorOver(query), options)) {
        const [[[{ Plan }]]] = await database.run(`SELECT public.plan_of($query$${text}$query$)`);
        nodes.push(...nodesOf(Plan));
      }
      return nodes;
    }

    test.each(LOOKUPS)('%s', async (query) => {
      const scans = (await planOf(query)).filter((node) => node['Index Name'] || node['Node Type'] === 'Seq Scan');
      expect(scans).not.toEqual([]);
      expect(scans.filter((node) => !node['Index Cond'])).toEqual([]);
    });

    test.each(ORDERED)('%s', async (query) => {
      expect((await planOf(query)).map((node) => node['Node Type']).slice(-2)).toEqual(['Limit', 'Index Scan']);
    });
  });
});

test.each([
  [
    'SELECT name INTO text FROM item WHERE qty = n',
    /^SELECT t1."NAME" FROM \S+ t1 WHERE \(t1."QTY" = \$1::integer\) LIMIT 2/,
  ],
  ['IF 7 IN (SELECT id FROM item) THEN SET n = 1; END IF', /"ID" = 7/],
  ['SET n = (SELECT qty FROM item)', /LIMIT 2/],
  ['IF EXISTS (SELECT * FROM item) THEN SET n = 1; END IF', /^SELECT 1 FROM \S+ t1 LIMIT 1/],
  ['SELECT COUNT(*), SUM(i.price * s.qty) INTO n, amount FROM item i JOIN sale s ON s.item = i.id', /count\(.*sum\(/],
  ['SELECT COUNT(*) INTO n FROM UNNEST(ids) u(k) WHERE NOT EXISTS (SELECT 1 FROM item WHERE id = k)', /unnest.*EXISTS/],
])('%s is one statement', async (statement, expected) => {
  const texts = await statementsOf(`CREATE PROCEDURE p (${PARAMETERS}) BEGIN ${statement}; END`);
  expect(texts).toEqual([expect.stringMatching(expected)]);
});
