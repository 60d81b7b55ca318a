import { describe } from 'vitest';
import { queryCases, raises, rejected } from '../support/program.js';
import { tables } from './company.js';

// biome-ignore format: one case to a line
describe('sources and select lists', () => queryCases({ tables }, [
  ['SELECT * FROM SYSIBM.SYSDUMMY1', ['Y']],
  ['SELECT dummy FROM DUAL', ['X']],
  ['VALUES 1, 2.5, NULL', ['1.0', '2.5', null]],
  ["VALUES (1, 'a'), (2, 'bc')", [[1, 'a'], [2, 'bc']]],
  ['SELECT d.*, 1 FROM dept d WHERE dept = 10', [[10, 'Sales', 1]]],
  ['SELECT sysibm.sysdummy1.ibmreqd FROM sysibm.sysdummy1', ['Y']],
  ['SELECT b FROM dept AS t(a, b) WHERE a = 30', ['Legal']],
  ['SELECT NULL FROM dept WHERE dept = 10', [null]],
  ['SELECT id FROM emp WHERE 6 / (id - 2) = 3 AND id <> 2', [4]],
  ['SELECT n FROM (SELECT id, 6 / (id - 2) AS n FROM emp) t WHERE id > 3 ORDER BY id', [3, 2]],
  ['WITH t AS (SELECT id, 6 / (id - 2) AS n FROM emp) SELECT n FROM t WHERE id > 3 ORDER BY id', [3, 2]],
  ['SELECT COUNT(*) FROM (SELECT 6 / (id - 2) AS n FROM emp) t', [5]],
  ['SELECT n FROM (SELECT id, COUNT(*) OVER () AS n FROM emp) t WHERE id = 1', [5]],
  ['SELECT id FROM (SELECT id FROM emp ORDER BY id LIMIT 2) t WHERE id > 1', [2]],
  ['SELECT 1 / (id - 2) FROM emp', raises('22012')],
  ['SELECT nme FROM emp', rejected('42703', -206)],
  ['SELECT dept FROM emp, dept', rejected('42702', -203)],
  ['SELECT emp.id FROM emp e', rejected('42703')],
  ['SELECT x.* FROM emp', rejected('42703')],
  ['SELECT a FROM dept AS t(a)', rejected('42811', -158)],
  ['SELECT 1 FROM dept AS t(a, a)', rejected('42711', -612)],
  ['VALUES (1, 2), (3, 4, 5)', rejected('42826', -421)],
  ['VALUES 1, CURRENT DATE', rejected('42825', -415)],
  ['SELECT LEVEL FROM DUAL CONNECT BY LEVEL < 3', [1, 2]],
  ['SELECT id FROM emp CONNECT BY PRIOR id = chief', rejected('42703')],
]));

// biome-ignore format: one case to a line
describe('order, DISTINCT and limits', () => queryCases({ tables }, [
  ['SELECT id FROM emp ORDER BY pay, id DESC', [4, 3, 2, 1, 5]],
  ['SELECT id FROM emp ORDER BY pay DESC, id', [5, 1, 2, 3, 4]],
  ['SELECT id FROM emp ORDER BY pay NULLS FIRST, id', [5, 4, 2, 3, 1]],
  ['SELECT id FROM emp ORDER BY pay DESC NULLS LAST, id', [1, 2, 3, 4, 5]],
  ['SELECT title, dept FROM dept ORDER BY 1', [['Labs', 20], ['Legal', 30], ['Sales', 10]]],
  ['SELECT -id AS id FROM emp WHERE id < 3 ORDER BY id', [-2, -1]],
  ['SELECT id AS n FROM emp WHERE id < 3 ORDER BY -n', [2, 1]],
  ["SELECT s FROM (VALUES '1', 'A', 'a') t(s) ORDER BY s", ['a', 'A', '1']],
  ['SELECT n FROM (VALUES 9007199254740993, 1, 9007199254740992) t(n) ORDER BY n', [1n, 9007199254740992n, 9007199254740993n]],
  ["SELECT n FROM (VALUES ('a ', 2), ('b', 0), ('a', 3), ('a  ', 1)) t(s, n) ORDER BY s, n", [1, 2, 3, 0]],
  ['SELECT id FROM emp ORDER BY dept DESC, name DESC', [5, 4, 3, 2, 1]],
  ['SELECT DISTINCT dept FROM emp ORDER BY dept', [10, 20, null]],
  ['SELECT DISTINCT dept, pay FROM emp WHERE pay = 200 ORDER BY emp.dept + 1 DESC', [[20, '200.00'], [10, '200.00']]],
  ["SELECT COUNT(*) FROM (SELECT DISTINCT s FROM (VALUES 'a', 'a  ', ' a') t(s)) u", [2]],
  ['SELECT COUNT(*) FROM (SELECT DISTINCT DECFLOAT(s) FROM (VALUES \'1.0\', \'1.00\', \'2\') t(s)) u', [2]],
  ['SELECT id FROM emp ORDER BY id DESC FETCH FIRST 2 ROWS ONLY', [5, 4]],
  ['SELECT id FROM emp ORDER BY id FETCH FIRST ROW ONLY', [1]],
  ['SELECT id FROM emp ORDER BY id LIMIT 2 OFFSET 2', [3, 4]],
  ['SELECT id FROM emp ORDER BY id OFFSET 4 ROWS', [5]],
  ['SELECT id FROM emp LIMIT 0', []],
  ['SELECT id FROM emp LIMIT 1 - 2', raises('2201W')],
  ['SELECT id FROM emp ORDER BY 2', rejected('42805', -125)],
  ['SELECT DISTINCT dept FROM emp ORDER BY id', rejected('42822', -214)],
  ['SELECT id AS a, pay AS a FROM emp ORDER BY a', rejected('42702')],
]));

// biome-ignore format: one case to a line
describe('joins', () => queryCases({ tables }, [
  ['SELECT id, title FROM emp e JOIN dept d ON d.dept = e.dept WHERE id > 2 ORDER BY id', [[3, 'Labs'], [4, 'Labs']]],
  ['SELECT id, title FROM emp e LEFT JOIN dept d ON d.dept = e.dept WHERE id > 3 ORDER BY id', [[4, 'Labs'], [5, null]]],
  ['SELECT id, d.dept + 1 FROM emp e LEFT JOIN dept d ON d.dept = e.dept AND id = 1 WHERE id < 3 ORDER BY id', [[1, 11], [2, null]]],
  ['SELECT id, title FROM emp e RIGHT JOIN dept d ON d.dept = e.dept WHERE d.dept > 10 ORDER BY id', [[3, 'Labs'], [4, 'Labs'], [null, 'Legal']]],
  ['SELECT id, title FROM emp e FULL JOIN dept d ON d.dept = e.dept WHERE id IS NULL OR title IS NULL ORDER BY id', [[5, null], [null, 'Legal']]],
  ['SELECT id, title FROM emp e EXCEPTION JOIN dept d ON d.dept = e.dept', [[5, null]]],
  ['SELECT id, title FROM emp e RIGHT EXCEPTION JOIN dept d ON d.dept = e.dept', [[null, 'Legal']]],
  ['SELECT COUNT(*) FROM emp CROSS JOIN dept', [15]],
  ['SELECT * FROM emp JOIN dept USING (dept) WHERE id = 2', [[10, 2, 'Bob', '200.00', 1, 'Sales']]],
  ['SELECT dept FROM emp FULL JOIN dept USING (dept) ORDER BY 1', [10, 10, 20, 20, 30, null]],
  ['SELECT e.name, b.name FROM emp e, emp b WHERE e.boss = b.id AND e.dept = b.dept ORDER BY 1', [['Bob', 'Ann'], ['Di', 'Cy']]],
  ["SELECT n FROM (VALUES 'a  ') l(s) JOIN (VALUES ('a', 1), ('b', 2)) r(s, n) ON l.s = r.s", [1]],
  ['SELECT title, b.name FROM dept d, emp b, emp e WHERE e.dept = d.dept AND e.boss = b.id ORDER BY e.id', [['Sales', 'Ann'], ['Labs', 'Ann'], ['Labs', 'Cy']]],
  ['SELECT b.id FROM dept d, emp b, LATERAL (VALUES b.dept) t(n) WHERE n = d.dept ORDER BY 1', [1, 2, 3, 4]],
  ['SELECT id FROM emp JOIN (VALUES 200, 100) t(n) ON pay = n ORDER BY id', [2, 3]],
  ['SELECT one FROM dept d LEFT JOIN (SELECT 1 AS one, dept FROM emp WHERE id = 1) e ON e.dept = d.dept ORDER BY d.dept', [1, null, null]],
  ['SELECT top FROM dept d, LATERAL (SELECT name FROM emp WHERE dept = d.dept ORDER BY pay DESC LIMIT 1) t(top) ORDER BY 1', ['Ann', 'Cy']],
  ['SELECT n FROM dept d LEFT JOIN LATERAL (SELECT id FROM emp WHERE dept = d.dept AND id > 3) t(n) ON 1 = 1 ORDER BY d.dept', [null, 4, null]],
  ['SELECT a FROM (VALUES 5, 7) l(a) JOIN (VALUES 0, 2) r(b) ON a = 10 / b WHERE b <> 0', [5]],
  ['SELECT a FROM (VALUES (5, 1), (7, 3)) l(a, k), (VALUES (0, 2), (2, 1)) r(b, k) WHERE l.k = r.k AND a = 10 / b', [5]],
  ['SELECT a FROM (VALUES 5, 7) l(a) JOIN (VALUES 0, 2) r(b) ON a = 10 / b WHERE a > 9', []],
  ['SELECT 1 FROM dept d, (SELECT id FROM emp WHERE id = d.dept) t', rejected('42703')],
  ['SELECT 1 FROM emp JOIN dept USING (id)', rejected('42703')],
]));

// biome-ignore format: one case to a line
describe('subqueries', () => queryCases({ tables }, [
  ['SELECT (SELECT title FROM dept WHERE dept = e.dept) FROM emp e WHERE id > 3 ORDER BY id', ['Labs', null]],
  ['SELECT id FROM emp WHERE pay = (SELECT MAX(pay) FROM emp)', [1]],
  ['SELECT id FROM emp e WHERE pay > (SELECT AVG(pay) FROM emp WHERE dept = e.dept) ORDER BY id', [1, 3]],
  ['SELECT (SELECT COUNT(*) FROM emp WHERE dept = d.dept) FROM dept d ORDER BY dept', [2, 2, 0]],
  ['SELECT (SELECT id FROM emp WHERE dept = d.dept) FROM dept d', raises('21000', -811)],
  ['SELECT (SELECT id FROM emp) FROM dept WHERE dept = 0', []],
  ['SELECT dept FROM dept d WHERE NOT EXISTS (SELECT 1 FROM emp WHERE dept = d.dept)', [30]],
  ['SELECT dept FROM dept WHERE dept NOT IN (SELECT dept FROM emp)', []],
  ['SELECT dept FROM dept WHERE dept NOT IN (SELECT dept FROM emp WHERE id < 5)', [30]],
  ['SELECT id FROM emp WHERE id > 4 AND dept NOT IN (SELECT dept FROM dept WHERE dept = 0)', [5]],
  ['SELECT id FROM emp WHERE (dept, pay) IN (SELECT dept, MIN(pay) FROM emp GROUP BY dept) ORDER BY id', [2, 4]],
  ['SELECT id FROM emp WHERE pay >= ALL (SELECT pay FROM emp WHERE id < 5)', [1]],
]));

// biome-ignore format: one case to a line
describe('set operations', () => queryCases({ tables }, [
  ['SELECT dept FROM emp UNION SELECT dept FROM dept ORDER BY dept', [10, 20, 30, null]],
  ['VALUES 1 UNION ALL VALUES 1 UNION ALL VALUES 2.5 ORDER BY 1', ['1.0', '1.0', '2.5']],
  ['VALUES 1, 1 UNION VALUES 2 UNION ALL VALUES 2 ORDER BY 1', [1, 2, 2]],
  ['SELECT NULL FROM DUAL UNION ALL SELECT 1 FROM DUAL ORDER BY 1', [1, null]],
  ['SELECT dept FROM emp EXCEPT VALUES 10 ORDER BY 1', [20, null]],
  ['SELECT dept FROM emp EXCEPT ALL VALUES 10, NULL ORDER BY 1', [10, 20, 20]],
  ['SELECT dept FROM emp INTERSECT VALUES 10, 10, NULL ORDER BY 1', [10, null]],
  ['SELECT dept FROM emp INTERSECT ALL VALUES 10, 10, 10, 20 ORDER BY 1', [10, 10, 20]],
  ['VALUES 1 UNION VALUES 2 INTERSECT VALUES 3', [1]],
  ['(SELECT id FROM emp ORDER BY id DESC LIMIT 1) UNION ALL VALUES 0 ORDER BY 1', [0, 5]],
  ['SELECT id, dept FROM emp UNION SELECT dept FROM dept', rejected('42826', -421)],
  ['SELECT id FROM emp UNION VALUES CURRENT DATE', rejected('42825', -415)],
  ['SELECT id FROM emp UNION SELECT dept FROM dept ORDER BY id', rejected('42707', -208)],
]));

const TREE = 'WITH t(n) AS (VALUES 1 UNION ALL SELECT 2 * n + side FROM t, (VALUES 1, 0) s(side) WHERE n < 4)';

// biome-ignore format: one case to a line
describe('common tables', () => queryCases({ tables }, [
  ['WITH a(n) AS (VALUES 1, 2), b AS (SELECT n * 10 AS m FROM a) SELECT m FROM b ORDER BY m', [10, 20]],
  ['WITH a(n) AS (VALUES 1, 2) SELECT x.n, y.n FROM a x JOIN a y ON x.n + 1 = y.n', [[1, 2]]],
  ['SELECT * FROM (WITH emp(n) AS (VALUES 7) SELECT n FROM emp) t', [7]],
  ['WITH unread(n) AS (VALUES 1 / 0) VALUES 1', [1]],
  ['WITH t(n) AS (VALUES 1 UNION ALL SELECT n + 1 FROM t WHERE n < 4) SELECT n FROM t ORDER BY n', [1, 2, 3, 4]],
  ['WITH t(n) AS (VALUES 1 UNION ALL SELECT n * 2 FROM t) SELECT n FROM t FETCH FIRST 3 ROWS ONLY', [1, 2, 4]],
  ['WITH t(n) AS (VALUES 1 UNION ALL SELECT n + 1 FROM t WHERE n < 3) SELECT COUNT(*) FROM t a, t b', [9]],
  ['WITH t(n) AS (VALUES 1 UNION ALL SELECT 2 * n FROM t WHERE n < 3 UNION ALL SELECT 2 * n + 1 FROM t WHERE n < 3) SELECT SUM(n) FROM t', [15]],
  [`WITH RECURSIVE chain(id, path) AS (
      SELECT id, CAST(name AS VARCHAR(20)) FROM emp WHERE boss IS NULL
      UNION ALL SELECT e.id, c.path || '/' || e.name FROM emp e, chain c WHERE e.boss = c.id)
    SELECT path FROM chain WHERE id > 2 ORDER BY id`, ['Ann/Cy', 'Ann/Cy/Di', 'Ann/Cy/Ed']],
  ['SELECT (WITH t(n) AS (VALUES id UNION ALL SELECT n - 1 FROM t WHERE n > 1) SELECT SUM(n) FROM t) FROM emp ORDER BY id', [1, 3, 6, 10, 15]],
  ['WITH a(n) AS (VALUES 1), a(n) AS (VALUES 2) SELECT n FROM a', rejected('42726', -340)],
  ['WITH a(m, n) AS (VALUES 1) SELECT n FROM a', rejected('42811', -158)],
  ['WITH t(n) AS (VALUES 1 UNION SELECT n + 1 FROM t) SELECT n FROM t', rejected('42925', -342)],
  ['WITH t(n) AS (VALUES 1 UNION ALL SELECT MAX(n) FROM t) SELECT n FROM t', rejected('42836', -345)],
  ['WITH t(n) AS (SELECT n FROM t UNION ALL SELECT n FROM t) SELECT n FROM t', rejected('42836', -346)],
  ['WITH t(n) AS (SELECT n + 1 FROM t) SELECT n FROM t', rejected('42836', -346)],
  ["WITH t(n) AS (VALUES 1 UNION ALL SELECT 1 - n FROM t) CYCLE n SET again TO 'Y' DEFAULT 'N' SELECT * FROM t", [[1, 'N'], [0, 'N'], [1, 'Y']]],
  [`${TREE} SEARCH DEPTH FIRST BY n SET place SELECT * FROM t ORDER BY place`, [1, 2, 4, 5, 3, 6, 7]],
  [`${TREE} SEARCH BREADTH FIRST BY n SET place SELECT * FROM t ORDER BY place`, [1, 2, 3, 4, 5, 6, 7]],
  [`${TREE} SEARCH DEPTH FIRST BY m SET place SELECT * FROM t`, rejected('42703')],
]));
