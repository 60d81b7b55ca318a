// Generated queries give the same answers over tables as over arrays of the same rows.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';
import { comparable, openTwins } from './twins.js';

const among = (...values) => fc.constantFrom(...values);
const maybe = (...values) => among(null, ...values);
const pick = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)));

/** A template whose parts are generated. */
const sql = (strings, ...parts) =>
  fc.tuple(...parts.map((part) => pick(part))).map((texts) => String.raw({ raw: strings }, ...texts));

const COLUMNS = {
  id: ['INTEGER'],
  k: ['INTEGER', maybe(0, 1, 2, 3)],
  p: ['DECIMAL(5,2)', maybe('0.00', '1.00', '-2.35', '999.99')],
  s: ['VARCHAR(4)', maybe('', 'a', 'a\t', 'A', '1', 'a b', 'é')],
  c: ['CHAR(2)', maybe('a ', 'A ', '1 ', 'ab')],
  d: ['DATE', maybe('2024-01-31', '2024-02-29')],
};

const WORLD = {
  tables: { a: COLUMNS, b: COLUMNS },
  parameters: 'v INTEGER, w VARCHAR(4), list numbers',
  prelude: `CREATE TYPE numbers AS INTEGER ARRAY[];
    CREATE FUNCTION twice(n INTEGER) RETURNS INTEGER BEGIN RETURN n * 2; END;
    CREATE FUNCTION upto(n INTEGER) RETURNS TABLE (k INTEGER)
      BEGIN DECLARE i INTEGER DEFAULT 0; WHILE i < n DO PIPE (i); SET i = i + 1; END WHILE; RETURN; END;`,
};

const number = (x) =>
  pick(
    `${x}.k`,
    `${x}.k`,
    `${x}.id`,
    `${x}.k + 1`,
    `twice(${x}.k)`,
    `COALESCE(${x}.k, v)`,
    `LENGTH(${x}.s)`,
    `INTEGER(${x}.p)`,
  );
const text = (x) => pick(`${x}.s`, `${x}.c`, `UPPER(${x}.s)`, `${x}.s || ${x}.c`, `TRANSLATE(${x}.s, 'b', 'a')`);
const operator = pick('=', '=', '<', '>=', '<>');

const simpleTest = (x) =>
  pick(
    sql`${number(x)} ${operator} ${pick('v', '1', 'twice(v)', `${x}.p`)}`,
    sql`${text(x)} ${operator} ${pick('w', "'a'")}`,
    sql`${number(x)} IS ${pick('', 'NOT')} NULL`,
    `(${x}.k <> 0 AND 6 / ${x}.k > 2)`,
    `(twice(${x}.k) <> 0 AND 6 / ${x}.k > 2)`,
    `(${x}.k = 0 OR 6 / ${x}.k > 2)`,
    `(v <> 0 AND ${x}.k < 6 / v)`,
    `${x}.d + 1 MONTH > '2024-03-01'`,
    sql`${x}.k ${pick('IN', 'NOT IN')} (SELECT n FROM UNNEST(list) u(n))`,
  );

const relation = (x, y) =>
  pick(
    sql`${number(x)} = ${number(y)}`,
    sql`${text(x)} ${operator} ${text(y)}`,
    sql`${x}.k = ${y}.k AND ${simpleTest(y)}`,
  );

const condition = (x) =>
  pick(
    simpleTest(x),
    sql`${simpleTest(x)} AND ${simpleTest(x)}`,
    sql`(${simpleTest(x)} OR ${simpleTest(x)})`,
    sql`${pick('', 'NOT')} EXISTS (SELECT 1 FROM {b} z WHERE ${relation(x, 'z')})`,
    sql`${number(x)} ${pick('IN', 'NOT IN', '> ALL', '< ANY')} (SELECT ${number('z')} FROM {b} z WHERE ${simpleTest('z')})`,
    sql`v ${pick('IN', 'NOT IN')} (SELECT ${number('z')} FROM {b} z)`,
    sql`${number(x)} < (SELECT ${pick('COUNT(*)', 'MAX(z.k)')} FROM {b} z WHERE ${relation(x, 'z')})`,
  );

const table = (name) =>
  pick(
    `{${name}}`,
    `{${name}}`,
    sql`(SELECT id, ${number('i')} k, p, s, c, d FROM {${name}} i WHERE ${simpleTest('i')})`,
    sql`(SELECT * FROM {${name}} i ORDER BY ${text('i')} DESC, id FETCH FIRST 4 ROWS ONLY)`,
    sql`(SELECT * FROM {a} i WHERE ${simpleTest('i')} UNION ALL SELECT id + 10 id, 1 k, p, s, c, d FROM {b} i)`,
  );

const joinType = pick('INNER', 'INNER', 'LEFT', 'RIGHT', 'FULL', 'EXCEPTION');
const one = sql`${table('a')} x`;
const from = pick(
  one,
  sql`${one} WHERE ${condition('x')}`,
  sql`${one} ${joinType} JOIN ${table('b')} y ON ${relation('x', 'y')} WHERE ${pick('1 = 1', condition('x'), simpleTest('y'))}`,
  sql`${one} ${joinType} JOIN {b} y ON ${relation('x', 'y')} ${joinType} JOIN {a} q ON ${relation('y', 'q')}`,
  sql`UNNEST(list) WITH ORDINALITY u(n, place) ${joinType} JOIN ${one} ON ${number('x')} = ${pick('n', 'place')}`,
  sql`${one} ${pick('INNER', 'LEFT')} JOIN TABLE(upto(${pick('v', 'x.k')})) f ON f.k = x.id`,
  sql`${one}, LATERAL (SELECT y.k FROM {b} y LEFT JOIN {a} q ON q.k = x.k WHERE ${relation('x', 'y')}) l`,
);

const fold = pick(
  'COUNT(*)',
  sql`${pick('SUM', 'AVG', 'MIN', 'COUNT')}(${pick('', 'DISTINCT')} ${pick(number('x'), 'x.p')})`,
  sql`${pick('MIN', 'MAX')}(${pick('x.s', 'x.c', 'x.d')})`,
  "LISTAGG(x.c, ',') WITHIN GROUP (ORDER BY x.c)",
);
const key = pick('x.k', 'x.s', 'x.c', 'x.p', 'x.d');
const frame = pick('', 'ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING', 'RANGE BETWEEN 2 PRECEDING AND CURRENT ROW');
const direction = pick('', 'DESC', 'NULLS FIRST', 'DESC NULLS LAST');

/** A query with no ORDER BY of its own gives its rows in any order. */
const query = pick(
  sql`SELECT x.id, ${number('x')}, ${text('x')}, x.p / 3 FROM ${from}`,
  sql`SELECT x.id, x.k, (SELECT ${pick('MIN(z.s)', 'SUM(twice(z.k))')} FROM {b} z WHERE ${relation('x', 'z')}) FROM ${from}`,
  sql`SELECT ${key} FROM ${from} ORDER BY 1 ${direction} ${pick('', 'FETCH FIRST 3 ROWS ONLY', 'LIMIT 2 OFFSET 1')}`,
  sql`VALUES CASE WHEN v ${pick('IN', 'NOT IN', '> ALL')} (SELECT ${number('x')} FROM ${from}) THEN 1 ELSE 0 END`,
  sql`SELECT DISTINCT ${key}, ${number('x')} FROM ${from}`,
  sql`SELECT ${fold}, ${fold} FROM ${from}`,
  key.chain((by) => sql`SELECT ${by}, ${fold} FROM ${from} GROUP BY ${by} ${pick('', 'HAVING COUNT(*) > 1')}`),
  sql`SELECT x.k, x.c, GROUPING(x.c), ${fold} FROM ${from} GROUP BY ${pick('ROLLUP', 'CUBE')} (x.k, x.c)`,
  sql`SELECT x.id, ${pick('RANK()', 'DENSE_RANK()', 'SUM(x.p)', 'MAX(x.s)')} OVER (PARTITION BY ${key} ORDER BY ${key} ${direction}) FROM ${from}`,
  sql`SELECT x.id, ${pick('AVG(x.k)', 'MIN(x.c)', 'FIRST_VALUE(x.s)', 'LAST_VALUE(x.p)')} OVER (ORDER BY x.id ${frame}) FROM ${one}`,
  sql`SELECT x.id, ${pick('ROW_NUMBER()', 'LAG(x.s)', 'LEAD(x.k, 2, v)', 'NTILE(2)')} OVER (PARTITION BY x.c ORDER BY x.id) FROM ${one}`,
  sql`SELECT ${number('x')}, x.s FROM ${from} ${pick('UNION', 'EXCEPT', 'INTERSECT', 'EXCEPT ALL')} SELECT y.k, y.s FROM {b} y`,
  sql`WITH w AS (SELECT * FROM {a} i WHERE ${simpleTest('i')}) SELECT x.id, ${number('y')} FROM w x JOIN w y ON ${relation('x', 'y')}`,
  sql`WITH r(id, depth, path) AS (SELECT id, 0, CAST(c AS VARCHAR(20)) FROM {a} x WHERE ${simpleTest('x')}
      UNION ALL SELECT y.id, depth + 1, path || y.c FROM r, {b} y WHERE y.k = r.id AND depth < 2) SELECT * FROM r`,
);

const rows = fc
  .array(
    fc.record(Object.fromEntries(Object.entries(COLUMNS).map(([name, [, values = fc.nat()]]) => [name, values]))),
    { minLength: 0, maxLength: 7, size: 'max' },
  )
  .map((list) => list.map((row, id) => ({ ...row, id })));
const inputs = fc.record({
  a: rows,
  b: rows,
  v: maybe(0, 1, 2),
  w: maybe('a', 'a ', 'A'),
  list: fc.array(maybe(0, 1, 2), { maxLength: 3 }),
});

const SEED = Number(process.env.SEED ?? 4);
const QUERIES = Number(process.env.RUNS ?? 100);

function normalized(answer, text) {
  const isOrdered = / ORDER BY 1 /.test(text);
  return Array.isArray(answer) && !isOrdered
    ? answer.map((row) => row.map((value) => `${typeof value} ${value}`).join()).sort()
    : comparable(answer);
}

onEachDatabase((_open, database) => {
  test.each([
    { dialect: 'i', optimize: true },
    { dialect: 'luw', optimize: false },
  ])('tables and arrays agree with %o', { timeout: 120_000 }, async (options) => {
    const seed = SEED + Number(options.optimize);
    const queries = fc.sample(query, { seed, numRuns: QUERIES });
    const twins = await openTwins(database, WORLD, queries, options);
    let answered = 0;
    for (const { a, b, ...args } of fc.sample(inputs, { seed, numRuns: 6 })) {
      await twins.store({ a, b });
      for (const [at, text] of queries.entries()) {
        const [arrays, tables] = [await twins.fromArrays(at, args), await twins.fromTables(at, args)];
        expect
          .soft(normalized(tables, text), `${text}\n${JSON.stringify(args)} ${tables.message ?? ''}`)
          .toEqual(normalized(arrays, text));
        if (arrays.length > 0) answered++;
      }
    }
    expect(answered).toBeGreaterThan(queries.length * 2);
  });
});
