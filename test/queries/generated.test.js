// Joins, grouping and subqueries over random arrays with nulls, against a naive evaluator written here.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const strict = (apply) => (a, b) => (a === null || b === null ? null : apply(a, b));
const [equal, less, plus] = [strict((a, b) => a === b), strict((a, b) => a < b), strict((a, b) => a + b)];
const not = (a) => (a === null ? null : !a);
const any = (truths) => truths.includes(true) || (truths.includes(null) ? null : false);
const all = (...truths) => not(any(truths.map(not)));
const unpadded = (text) => text?.trimEnd() ?? null;

// Each is the SQL of a condition on the rows l and r, and the same in JavaScript.
const CONDITIONS = [
  ['l.k = r.k', (l, r) => equal(l.k, r.k)],
  ['r.s = l.s', (l, r) => equal(unpadded(l.s), unpadded(r.s))],
  ['l.k = r.k AND l.s = r.s', (l, r) => all(equal(l.k, r.k), equal(unpadded(l.s), unpadded(r.s)))],
  ['l.k + 1 = r.v AND l.v < r.k', (l, r) => all(equal(plus(l.k, 1), r.v), less(l.v, r.k))],
  ['l.k = r.k AND r.v < 2 AND 0 < l.v', (l, r) => all(equal(l.k, r.k), less(r.v, 2), less(0, l.v))],
  ['(l.k = r.k OR l.v < r.v)', (l, r) => any([equal(l.k, r.k), less(l.v, r.v)])],
];

const L = 'UNNEST(lk, lv, ls) AS l(k, v, s)';
const R = 'UNNEST(rk, rv, rs) AS r(k, v, s)';
const NOTHING = { k: null, v: null, s: null };

const present = (values) => values.filter((value) => value !== null);
const sum = (values) => (present(values).length > 0 ? present(values).reduce((a, b) => a + b) : null);
const pair = (l, r) => [l.k, l.v, r.k, r.v];
const truthCase = (test) => `CASE WHEN ${test} THEN 1 WHEN NOT (${test}) THEN 0 END`;
const truthNumber = (truth) => (truth === null ? null : Number(truth));

function groups(rows) {
  const keys = new Set(rows.map(([k, v]) => JSON.stringify([k, v])));
  return [...keys].map((key) => {
    const values = rows.filter(([k, v]) => JSON.stringify([k, v]) === key).map((row) => row[3]);
    return [...JSON.parse(key), values.length, new Set(present(values)).size, sum(values)];
  });
}

function queriesFor([on, holds]) {
  const matches = (l, rights) => rights.filter((r) => holds(l, r) === true);
  const inner = (lefts, rights) => lefts.flatMap((l) => matches(l, rights).map((r) => pair(l, r)));
  const loneLeft = (lefts, rights) => lefts.filter((l) => matches(l, rights).length === 0).map((l) => pair(l, NOTHING));
  const loneRight = (lefts, rights) =>
    rights.filter((r) => !lefts.some((l) => holds(l, r))).map((r) => pair(NOTHING, r));
  const both =
    (...parts) =>
    (lefts, rights) =>
      parts.flatMap((part) => part(lefts, rights));
  const join = (type) => `SELECT l.k, l.v, r.k, r.v FROM ${L} ${type} JOIN ${R} ON ${on}`;
  const perLeft = (value, compute) => [
    `SELECT l.k, ${value} FROM ${L}`,
    (lefts, rights) => lefts.map((l) => [l.k, compute(l, matches(l, rights), rights)]),
  ];
  return [
    [join('INNER'), inner],
    [`SELECT l.k, l.v, r.k, r.v FROM ${L}, ${R} WHERE ${on}`, inner],
    [join('LEFT'), both(inner, loneLeft)],
    [join('RIGHT'), both(inner, loneRight)],
    [join('FULL'), both(inner, loneLeft, loneRight)],
    [join('EXCEPTION'), loneLeft],
    [
      `${join('LEFT')} WHERE r.v IS NULL AND l.k < 2`,
      (...sides) => both(inner, loneLeft)(...sides).filter(([k, , , v]) => v === null && less(k, 2)),
    ],
    [
      `SELECT l.k, l.v, COUNT(*), COUNT(DISTINCT r.v), SUM(r.v) FROM ${L} LEFT JOIN ${R} ON ${on} GROUP BY l.k, l.v`,
      (...sides) => groups(both(inner, loneLeft)(...sides)),
    ],
    perLeft(`(SELECT SUM(r.v) FROM ${R} WHERE ${on})`, (_, found) => sum(found.map((r) => r.v))),
    perLeft(truthCase(`EXISTS (SELECT 1 FROM ${R} WHERE ${on})`), (_, found) => Number(found.length > 0)),
    perLeft(truthCase(`l.v IN (SELECT r.v FROM ${R} WHERE ${on})`), (l, found) =>
      truthNumber(any(found.map((r) => equal(l.v, r.v)))),
    ),
  ];
}

const within = (test, holds) => [
  [
    `SELECT l.k, ${truthCase(test)} FROM ${L}`,
    (lefts, rights) => lefts.map((l) => [l.k, truthNumber(holds(l, rights))]),
  ],
  [
    `SELECT l.k, l.v FROM ${L} WHERE ${test}`,
    (lefts, rights) => lefts.filter((l) => holds(l, rights)).map((l) => [l.k, l.v]),
  ],
];

const QUERIES = [
  ...CONDITIONS.flatMap(queriesFor),
  ...within(`l.k + 1 IN (SELECT k FROM ${R})`, (l, rights) => any(rights.map((r) => equal(plus(l.k, 1), r.k)))),
  ...within(`l.s NOT IN (SELECT s FROM ${R})`, (l, rights) =>
    not(any(rights.map((r) => equal(unpadded(l.s), unpadded(r.s))))),
  ),
  ...within(`(l.k, l.v) IN (SELECT k, v FROM ${R})`, (l, rights) =>
    any(rights.map((r) => all(equal(l.k, r.k), equal(l.v, r.v)))),
  ),
  ...within(`l.k < ALL (SELECT k FROM ${R})`, (l, rights) => all(...rights.map((r) => less(l.k, r.k)))),
  ...within(`l.k < (SELECT SUM(k) FROM ${R})`, (l, rights) => less(l.k, sum(rights.map((r) => r.k)))),
];

const procedure = ([query], position) => `
  CREATE PROCEDURE query${position} (lk ints, lv ints, ls texts, rk ints, rv ints, rs texts) DYNAMIC RESULT SETS 1
  BEGIN DECLARE c CURSOR WITH RETURN FOR ${query}; OPEN c; END;`;

const routines = await load(`
  CREATE TYPE ints AS INTEGER ARRAY[];
  CREATE TYPE texts AS VARCHAR(3) ARRAY[];
  ${QUERIES.map(procedure).join('')}`);

const number = fc.constantFrom(null, 0, 1, 2, 3);
const table = fc.array(fc.record({ k: number, v: number, s: fc.constantFrom(null, 'a', 'a ', 'b', '') }), {
  maxLength: 7,
});
const columns = (side, rows) =>
  Object.fromEntries(['k', 'v', 's'].map((name) => [side + name, rows.map((row) => row[name])]));
const inAnyOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();

test.for(QUERIES.map(([query, evaluate], position) => [query, evaluate, position]))('%s', ([, evaluate, position]) => {
  const property = fc.property(table, table, (lefts, rights) => {
    const [rows] = routines[`query${position}`]({ ...columns('l', lefts), ...columns('r', rights) }).resultSets;
    expect(inAnyOrder(rows.map(Object.values))).toEqual(inAnyOrder(evaluate(lefts, rights)));
  });
  fc.assert(property, { seed: 20100424, numRuns: 60 });
});
