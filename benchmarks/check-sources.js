// The SQL that the benchmark of `check` reads. All of it is generated, so its size is a parameter.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

export const TABLES = `
CREATE TABLE customer (id INT NOT NULL PRIMARY KEY, name VARCHAR(40), region CHAR(2), credit DECIMAL(9,2));
CREATE TABLE purchase (id INT NOT NULL PRIMARY KEY, customer_id INT, placed DATE, total DECIMAL(9,2), state CHAR(1));`;

/** Standard SQL, which sql-parser-cst reads too. */
export const queries = (count) =>
  times(
    count,
    (n) => `
SELECT c.name, c.region,
       COUNT(*) AS purchases,
       SUM(p.total * 1.${n}) AS gross,
       CASE WHEN MAX(p.total) > ${n} THEN 'large' ELSE 'small' END AS size
FROM customer c
JOIN purchase p ON p.customer_id = c.id
WHERE c.region IN ('N', 'S')
  AND p.total BETWEEN 1 AND ${n + 500}
  AND EXISTS (SELECT 1 FROM purchase q WHERE q.customer_id = c.id AND q.state = 'X')
GROUP BY c.name, c.region
HAVING COUNT(*) > 1
ORDER BY gross DESC;
UPDATE customer
SET credit = COALESCE(credit, 0) + ${n}
WHERE id IN (SELECT customer_id FROM purchase WHERE state = 'P');`,
  );

export const routine = (n) => `
CREATE PROCEDURE review_${n}(IN wanted INT, OUT owed DECIMAL(11,2))
BEGIN
  DECLARE seen INT DEFAULT 0;
  SET owed = 0;
  FOR p AS SELECT total, state FROM purchase WHERE customer_id = wanted DO
    IF p.state = 'O' THEN SET owed = owed + p.total; END IF;
    SET seen = seen + 1;
  END FOR;
  UPDATE customer SET credit = credit - owed WHERE id = wanted AND seen > ${n};
END;`;

const longRoutine = (declarations, statements) =>
  `CREATE PROCEDURE long_one(INOUT a INT, INOUT b INT) BEGIN\n${declarations}\n${statements}\nEND;`;

const step = (n) => `IF a > ${n} THEN SET b = b + a; ELSE SET a = MOD(a + b, ${n + 2}); END IF;`;
const handler = 'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET b = 0;';

/** Each makes a source of any size, and gives the smaller of the two sizes that are compared. */
export const shapes = {
  routines: [40, (size) => TABLES + times(size, routine)],
  statements: [200, (size) => longRoutine('', times(size, step))],
  variables: [
    200,
    (size) =>
      longRoutine(
        times(size, (n) => `DECLARE v${n} INT;`),
        times(size, (n) => `SET v${n} = a + ${n}; IF v${n} > b THEN SET a = v${n}; END IF;`),
      ),
  ],
  parentheses: [
    35,
    (size) =>
      longRoutine(
        '',
        times(20, () => `SET a = ${'(b + '.repeat(size)}a${')'.repeat(size)};`),
      ),
  ],
  handlers: [
    100,
    (size) =>
      longRoutine(
        handler,
        times(size, (n) => `BEGIN ${handler} ${step(n)} END;`),
      ),
  ],
  warnings: [
    200,
    (size) =>
      longRoutine(
        times(size, (n) => `DECLARE unused${n} INT;`),
        times(size, () => 'IF a = NULL THEN SET b = 1; END IF;'),
      ),
  ],
  'missing objects': [
    300,
    (size) => times(size, (n) => `CREATE PROCEDURE p${n}() BEGIN DELETE FROM gone${n}; CALL lost${n}(); END;`),
  ],
};
