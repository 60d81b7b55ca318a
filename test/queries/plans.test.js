// Random nested queries, each run with and without the planner. QUERY_COUNT asks for a longer run.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const COUNT = Number(process.env.QUERY_COUNT ?? 40);

/** Writes one query, of the columns `k` and `v`. Each number of `choices` settles one choice. */
function writeQuery(choices) {
  let [used, names] = [0, 0];
  const pick = (...options) => {
    const option = options[choices[used++ % choices.length] % options.length];
    return typeof option === 'function' ? option() : option;
  };
  const column = (tables) => `${pick(...tables)}.${pick('k', 'v')}`;
  const value = (tables) =>
    pick(column(tables), column(tables), `COALESCE(${column(tables)}, 1)`, `${column(tables)} + 1`);

  function condition(own, outer, depth) {
    const all = [...own, ...outer];
    const simple = () => `${value(own)} ${pick('=', '=', '=', '<', '<>')} ${pick(value(all), value(all), '1')}`;
    if (depth <= 0) return pick(simple, () => `${simple()} AND ${simple()}`);
    const inner = () => query(pick(all, []), depth - 1);
    return pick(
      () => `${simple()} AND ${condition(own, outer, depth - 1)}`,
      () => `${pick('', 'NOT ')}EXISTS (${inner()})`,
      () => `${value(own)} ${pick('IN', 'NOT IN')} (SELECT k FROM (${inner()}) s)`,
      () => `${value(own)} <= (SELECT MAX(v) FROM (${inner()}) s)`,
    );
  }

  const table = (name, outer, depth) =>
    pick(
      `UNNEST(${pick('a, b', 'b, c')}) AS ${name}(k, v)`,
      `(SELECT n, INT(pos) FROM UNNEST(c) WITH ORDINALITY AS u(n, pos) ORDER BY pos) AS ${name}(k, v)`,
      () => (depth > 0 ? `LATERAL (${query(outer, depth - 1)}) AS ${name}` : `shared ${name}`),
    );

  function query(outer, depth) {
    const [l, r, m] = [`t${names++}`, `t${names++}`, `t${names++}`];
    const [own, from] = pick(
      () => [[l], table(l, outer, depth)],
      () => [[l, r, m], `${table(l, outer, 0)}, ${table(r, outer, 0)}, ${table(m, [...outer, l], depth)}`],
      () => [
        [l, r],
        `${table(l, outer, depth)} ${pick('', 'LEFT', 'RIGHT', 'FULL', 'EXCEPTION')} JOIN ${table(r, outer, depth)} ON ${condition([r], [l, ...outer], depth - 1)}`,
      ],
    );
    const rows = `FROM ${from} ${pick(
      '',
      () => `WHERE ${condition(own, outer, depth)}`,
      () => `WHERE ${condition(own, outer, 0)}`,
    )}`;
    const [k, v] = [value(own), value(own)];
    return pick(
      `SELECT ${pick('', 'DISTINCT')} ${k} AS k, ${v} AS v ${rows}`,
      `SELECT ${k} AS k, ${v} AS v ${rows} ORDER BY 2 DESC FETCH FIRST 3 ROWS ONLY`,
      `SELECT ${k} AS k, COUNT(${v}) AS v ${rows} GROUP BY ${pick(k, `ROLLUP (${k})`)}`,
      `SELECT ${k} AS k, MIN(${v}) OVER (${pick('', `PARTITION BY ${k}`)} ORDER BY ${v} ROWS 1 PRECEDING) AS v ${rows}`,
      `SELECT ${k} AS k, ${v} AS v ${rows} ${pick('UNION', 'UNION ALL', 'EXCEPT')} SELECT k, v FROM shared`,
    );
  }
  return `WITH shared(k, v) AS (SELECT x, y FROM UNNEST(c, a) AS u(x, y)) ${query([], 2)}`;
}

const queries = fc
  .sample(fc.noBias(fc.array(fc.nat(59), { minLength: 200, maxLength: 200 })), { seed: 7, numRuns: COUNT })
  .map(writeQuery);
const list = fc.array(fc.constantFrom(null, 0, 1, 1, 2, 3), { maxLength: 4 });
const inputs = fc.sample(fc.noBias(fc.record({ a: list, b: list, c: list })), { seed: 7, numRuns: 25 });

test.for(queries.map((query, position) => [position, query]))(
  'plan %i gives the rows of the plain loops',
  async ([, query]) => {
    const { p } = await load(`
    CREATE TYPE ints AS INTEGER ARRAY[];
    CREATE PROCEDURE p (a ints, b ints, c ints) DYNAMIC RESULT SETS 1
    BEGIN DECLARE found CURSOR WITH RETURN FOR ${query}; OPEN found; END;`);
    // Each call runs both builds, and fails unless their rows agree.
    for (const input of inputs) expect(() => p(input), query).not.toThrow();
  },
);
