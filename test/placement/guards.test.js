// PostgreSQL would move each of these divisions ahead of what keeps the zero from it.
import { beforeAll, expect, test } from 'vitest';
import { onEachDatabase } from '../support/database.js';

const DEFINITIONS = `CREATE TABLE t (id INTEGER NOT NULL PRIMARY KEY, d INTEGER, s VARCHAR(9));
  CREATE TABLE valid (id INTEGER NOT NULL PRIMARY KEY);
  INSERT INTO t VALUES (1, 0, 'zero'), (2, 2, '2'), (3, 6, '6');
  INSERT INTO valid VALUES 2, 3;
  CREATE FUNCTION is_set(n INTEGER) RETURNS INTEGER BEGIN RETURN SIGN(n); END;
  CREATE VIEW listed AS SELECT t.* FROM t JOIN valid ON valid.id = t.id;`;

const COSTLY = "UPPER(TRIM(s)) || 'x' <> 'ZEROx'";

/** Each has the one row 2, with `zero` at 0. */
const QUERIES = [
  `SELECT id FROM t WHERE ${COSTLY} AND 6 / d = 3`,
  `SELECT id FROM t WHERE ${COSTLY} AND INTEGER(s) = 2`,
  `SELECT id FROM t WHERE NOT (NOT ${COSTLY} OR 6 / d <> 3)`,
  `SELECT id FROM t WHERE (${COSTLY} AND 6 / d = 3) OR (id > 9 AND 6 / d = 3)`,
  'SELECT id FROM t WHERE is_set(d) = 1 AND 6 / d = 3',
  'SELECT id FROM t WHERE id IN (SELECT id FROM valid) AND 6 / d = 3',
  'SELECT id FROM listed WHERE 6 / d = 3',
  'SELECT t.id FROM valid LEFT JOIN t ON t.id = valid.id WHERE 6 / d = 3',
  `SELECT id FROM (SELECT id, 6 / d q FROM t WHERE ${COSTLY}) x WHERE q = 3`,
  `SELECT id FROM (SELECT id, 6 / d q FROM t WHERE ${COSTLY} UNION ALL SELECT id, id q FROM valid WHERE id < 0) x WHERE q = 3`,
  'SELECT d FROM (SELECT DISTINCT d FROM listed) x WHERE 6 / d = 3',
  'SELECT d FROM listed GROUP BY d HAVING 6 / d = 3',
  'SELECT id FROM valid v WHERE EXISTS (SELECT 1 FROM listed WHERE 6 / d = v.id + 1)',
  'SELECT valid.id FROM valid JOIN t ON valid.id = 4 / d WHERE d <> 0',
  'SELECT id FROM t WHERE id = 2 AND (zero = 0 OR d = 6 / zero)',
  'SELECT id FROM t WHERE id = CASE WHEN d > 9 THEN 6 / zero ELSE 2 END',
  'SELECT id FROM t WHERE id = 2 UNION ALL SELECT 6 / zero FROM t WHERE id > 9',
  'SELECT id FROM t WHERE id = 2 UNION ALL SELECT SUM(6 / zero) FROM t WHERE id > 9 GROUP BY d',
];

const FUNCTIONS = QUERIES.map((query, at) => `CREATE FUNCTION q${at}(zero INTEGER) RETURNS INTEGER RETURN (${query});`);

onEachDatabase((open) => {
  let opened;
  beforeAll(async () => {
    opened = await open([DEFINITIONS, ...FUNCTIONS].join('\n'));
  }, 60_000);

  test.each(QUERIES)('%s', async (query) => {
    expect(await opened.routines[`q${QUERIES.indexOf(query)}`](opened.session, { zero: 0 })).toBe(2);
  });
});
