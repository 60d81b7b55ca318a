import { describe } from 'vitest';
import { queryCases, raises, rejected } from '../support/program.js';
import { tables } from './company.js';

// The line y = 2x + 1, and a pair that is skipped.
const LINE = '(VALUES (3, 1), (7, 3), (NULL, 9)) t(y, x)';
// The results for these values were recorded on Db2 for i.
const RECORDED = '(VALUES (1, 10.5), (2, 20), (3, NULL), (4, 5.25), (5, 7), (6, 1)) t(x, y)';

// biome-ignore format: one case to a line
describe('aggregates', () => queryCases({ tables }, [
  ['SELECT COUNT(*), COUNT(pay), COUNT(DISTINCT pay), COUNT_BIG(*) FROM emp', [[5, 4, 3, 5n]]],
  ['SELECT SUM(pay), SUM(DISTINCT pay), MIN(pay), MAX(name) FROM emp', [['800.50', '600.50', '100.50', 'Ed']]],
  ['SELECT COUNT(*), SUM(id), AVG(id), MIN(id), LISTAGG(name), STDDEV(id) FROM emp WHERE id = 0', [[0, null, null, null, null, null]]],
  ['SELECT AVG(pay) FROM emp', [`200.125${'0'.repeat(23)}`]],
  ['SELECT AVG(n), AVG(-n), AVG(DOUBLE(n)), AVG(DECFLOAT(n)) FROM (VALUES 1, 2) t(n)', [[1, -1, 1.5, '1.5']]],
  ['SELECT SUM(SMALLINT(n)) FROM (VALUES 30000, 30000) t(n)', [60000]],
  ['SELECT SUM(n) FROM (VALUES 2147483647, 1) t(n)', raises('22003', -802)],
  ['SELECT SUM(BIGINT(n)) FROM (VALUES 9007199254740991, 2) t(n)', [9007199254740993n]],
  ['SELECT SUM(n) FROM (VALUES 9223372036854775807, 1) t(n)', raises('22003', -802)],
  ['SELECT SUM(n) FROM (VALUES 1E308, 1E308) t(n)', raises('22003')],
  ["SELECT MIN(s), MAX(s) FROM (VALUES '1', 'A', 'a') t(s)", [['a', '1']]],
  ['SELECT COUNT(*) FILTER (WHERE dept = 10), MAX(id, 9) FROM emp GROUP BY MAX(id, 9)', [[2, 9]]],
  ["SELECT LISTAGG(name, ', ') WITHIN GROUP (ORDER BY pay, id DESC) FROM emp", ['Di, Cy, Bob, Ann, Ed']],
  ["SELECT LISTAGG(DISTINCT dept, '-') WITHIN GROUP (ORDER BY dept DESC), LISTAGG(id) WITHIN GROUP (ORDER BY id) FROM emp", [['20-10', '12345']]],
  ['SELECT LISTAGG(name) WITHIN GROUP (ORDER BY id DESC) FROM emp GROUP BY dept ORDER BY dept', ['BobAnn', 'DiCy', 'Ed']],
  ["SELECT HEX(LISTAGG(CAST('1' AS CHAR(1) FOR BIT DATA), ',')) FROM emp WHERE id < 3", ['F16BF1']],
  ["SELECT LISTAGG(CAST('x' AS CHAR(1000))) FROM emp", raises('54006', -137)],
  ['SELECT VARIANCE(n), VAR_SAMP(n), STDDEV(n) FROM (VALUES 1, 5, NULL) t(n)', [[4, 8, 2]]],
  ['SELECT VARIANCE(n), VAR_SAMP(n) FROM (VALUES 1) t(n)', [[0, null]]],
  [`SELECT REGR_SLOPE(y, x), REGR_INTERCEPT(y, x), REGR_R2(y, x), REGR_COUNT(y, x) FROM ${LINE}`, [[2, 1, 1, 2n]]],
  [`SELECT REGR_AVGX(y, x), REGR_AVGY(y, x), REGR_SXX(y, x), REGR_SYY(y, x), REGR_SXY(y, x) FROM ${LINE}`, [[2, 5, 2, 8, 4]]],
  [`SELECT COVARIANCE(y, x), COVARIANCE_SAMP(y, x), CORRELATION(y, x) FROM ${LINE}`, [[2, 4, 1]]],
  [`SELECT VARIANCE(x), STDDEV(x), VAR_SAMP(x), STDDEV_SAMP(y) FROM ${RECORDED}`, [[2.916666666666666, 1.707825127659933, 3.5, 7.158910531638177]]],
  [`SELECT COVARIANCE(x, y), CORRELATION(x, y), REGR_SXX(y, x) FROM ${RECORDED}`, [[-9, -0.7578292430727833, 17.200000000000003]]],
  [`SELECT REGR_SLOPE(y, x), REGR_INTERCEPT(y, x), REGR_R2(y, x) FROM ${RECORDED}`, [[-2.616279069767442, 18.16860465116279, 0.5743051616562677]]],
  ['SELECT MEDIAN(id), DOUBLE(MEDIAN(dept)) FROM emp', [['3', 15]]],
  ['SELECT PERCENTILE_CONT(0.125) WITHIN GROUP (ORDER BY id DESC), PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY dept) FROM emp', [['4.5', 10]]],
  ['SELECT PERCENTILE_CONT(0.5) FROM emp', rejected('42601')],
  ['SELECT SUM(*) FROM emp', rejected('42601')],
  ['SELECT SUM(CURRENT DATE) FROM emp', rejected('42815')],
  ['SELECT id FROM emp WHERE SUM(id) > 1', rejected('42903', -120)],
  ['SELECT MAX(SUM(id)) FROM emp', rejected('42607', -112)],
  ['SELECT ARRAY_AGG(id) FROM emp', rejected('428H2')],
]));

// biome-ignore format: one case to a line
describe('grouping', () => queryCases({ tables }, [
  ['SELECT dept, COUNT(*), SUM(pay) FROM emp GROUP BY dept ORDER BY dept', [[10, 2, '500.00'], [20, 2, '300.50'], [null, 1, null]]],
  ['SELECT MOD(id, 2) + 1, COUNT(*) FROM emp e GROUP BY MOD(e.id, 2) ORDER BY 1', [[1, 2], [2, 3]]],
  ['SELECT CASE id + 1 WHEN 2 THEN 0 ELSE 1 END FROM emp GROUP BY CASE id + 1 WHEN 2 THEN 0 ELSE 1 END ORDER BY 1', [0, 1]],
  ["SELECT name || '-' || '!' FROM emp WHERE id = 1 GROUP BY name || '-'", ['Ann-!']],
  ["SELECT CAST(CAST(name AS VARCHAR(9)) AS CHAR(4)) FROM emp WHERE id = 1 GROUP BY CAST(name AS VARCHAR(9))", ['Ann ']],
  ['SELECT DOUBLE(BIGINT(dept)) + 1, BIGINT(dept) * 1.5 FROM emp WHERE id = 1 GROUP BY BIGINT(dept)', [[11, '15.0']]],
  ['SELECT CASE WHEN DECIMAL(pay, 5, 1) = 300.000 THEN 1 END FROM emp WHERE id = 1 GROUP BY DECIMAL(pay, 5, 1)', [1]],
  ['SELECT NULLIF(id + 1, 3), CHAR(id + 1) FROM emp WHERE id = 2 GROUP BY id + 1', [[null, '3          ']]],
  ['SELECT dept FROM emp GROUP BY dept HAVING MIN(pay) > 150', [10]],
  ['SELECT dept FROM emp WHERE id < 5 GROUP BY dept ORDER BY SUM(pay)', [20, 10]],
  ['SELECT 1 FROM emp HAVING COUNT(*) > 9', []],
  ['SELECT COUNT(*) FROM emp WHERE id = 0 GROUP BY dept', []],
  ['SELECT (SELECT title FROM dept WHERE dept = e.dept) FROM emp e GROUP BY dept ORDER BY dept', ['Sales', 'Labs', null]],
  ['SELECT dept FROM emp e GROUP BY dept HAVING EXISTS (SELECT 1 FROM dept d WHERE d.dept = MAX(e.id) * 5) ORDER BY 1', [10, 20]],
  ['SELECT dept, GROUPING(dept), COUNT(*) FROM emp GROUP BY ROLLUP (dept) ORDER BY 2, 1', [[10, 0, 2], [20, 0, 2], [null, 0, 1], [null, 1, 5]]],
  ['SELECT a, b, COUNT(*) FROM (VALUES (1, 1), (1, 2)) t(a, b) GROUP BY CUBE (a, b) ORDER BY a, b', [[1, 1, 1], [1, 2, 1], [1, null, 2], [null, 1, 1], [null, 2, 1], [null, null, 2]]],
  ['SELECT a, b FROM (VALUES (1, 2)) t(a, b) GROUP BY a, ROLLUP (b) ORDER BY b', [[1, 2], [1, null]]],
  ['SELECT a, b FROM (VALUES (1, 1)) t(a, b) GROUP BY GROUPING SETS ((a), (b), ()) ORDER BY a, b', [[1, null], [null, 1], [null, null]]],
  ['SELECT COALESCE(dept, 0) + 1 FROM emp GROUP BY ROLLUP (COALESCE(dept, 0)) ORDER BY 1', [1, 11, 21, null]],
  ['SELECT LISTAGG(id) WITHIN GROUP (ORDER BY id DESC) FROM emp WHERE id < 4 GROUP BY ROLLUP (dept) ORDER BY dept', ['21', '3', '321']],
  ['SELECT dept, COUNT(*) FROM emp WHERE id = 0 GROUP BY ROLLUP (dept)', [[null, 0]]],
  ['SELECT name, COUNT(*) FROM emp', rejected('42803', -122)],
  ['SELECT * FROM dept GROUP BY dept', rejected('42803', -122)],
  ['SELECT dept FROM emp GROUP BY dept HAVING id > 1', rejected('42803', -122)],
  ['SELECT id FROM emp GROUP BY id + 1', rejected('42803', -122)],
  ['SELECT 1 FROM emp GROUP BY COUNT(*)', rejected('42903', -120)],
]));

// biome-ignore format: one case to a line
describe('Db2 LUW', () => queryCases({ tables, dialect: 'luw' }, [
  ["SELECT MIN(s), MAX(s) FROM (VALUES '1', 'A', 'a') t(s)", [['1', 'a']]],
  ['SELECT COUNT_BIG(*), REGR_COUNT(id, pay) FROM emp', [['5', 4]]],
  ['SELECT name, COUNT(*) FROM emp', rejected('42803', -119)],
]));

const overEmp = (call) => `SELECT ${call} FROM emp ORDER BY id`;

// biome-ignore format: one case to a line
describe('windows', () => queryCases({ tables }, [
  [overEmp('ROW_NUMBER() OVER (PARTITION BY dept ORDER BY id DESC)'), [2n, 1n, 2n, 1n, 1n]],
  [overEmp('RANK() OVER (ORDER BY pay)'), [4n, 2n, 2n, 1n, 5n]],
  [overEmp('DENSE_RANK() OVER (ORDER BY pay)'), [3n, 2n, 2n, 1n, 4n]],
  [overEmp('DOUBLE(PERCENT_RANK() OVER (ORDER BY pay))'), [0.75, 0.25, 0.25, 0, 1]],
  [overEmp('DOUBLE(CUME_DIST() OVER (ORDER BY pay))'), [0.8, 0.6, 0.6, 0.2, 1]],
  [overEmp('NTILE(3) OVER (ORDER BY id)'), [1n, 1n, 2n, 2n, 3n]],
  [overEmp('NTILE(9) OVER (ORDER BY id)'), [1n, 2n, 3n, 4n, 5n]],
  [overEmp('LAG(id) OVER (PARTITION BY dept ORDER BY id)'), [null, 1, null, 3, null]],
  [overEmp('LEAD(dept, 2, 0) OVER (ORDER BY id)'), [20, 20, null, 0, 0]],
  [overEmp('LAG(NULLIF(id, 2)) IGNORE NULLS OVER (ORDER BY id)'), [null, 1, 1, 3, 4]],
  [overEmp("FIRST_VALUE(boss, 'IGNORE') OVER (ORDER BY id)"), rejected('42815')],
  [overEmp("FIRST_VALUE(boss, 'IGNORE NULLS') OVER (ORDER BY id)"), [null, 1, 1, 1, 1]],
  [overEmp('LAST_VALUE(id) OVER (PARTITION BY dept ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING)'), [2, 2, 4, 4, 5]],
  [overEmp('NTH_VALUE(id, 2) FROM LAST OVER (ORDER BY id)'), [null, 1, 2, 3, 4]],
  ['SELECT DOUBLE(RATIO_TO_REPORT(pay) OVER ()) FROM emp WHERE id < 3 ORDER BY id', [0.6, 0.4]],
  [overEmp('SUM(id) OVER ()'), [15, 15, 15, 15, 15]],
  [overEmp('SUM(id) OVER (ORDER BY dept)'), [3, 3, 10, 10, 15]],
  [overEmp('SUM(id) OVER (ORDER BY id ROWS 1 PRECEDING)'), [1, 3, 5, 7, 9]],
  [overEmp('SUM(id) OVER (ORDER BY id ROWS BETWEEN 1 FOLLOWING AND 2 FOLLOWING)'), [5, 7, 9, 5, null]],
  [overEmp('SUM(id) OVER (PARTITION BY dept ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING)'), [3, 2, 7, 4, 5]],
  [overEmp('SUM(id) OVER (PARTITION BY dept ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 PRECEDING)'), [null, 1, null, 3, null]],
  [overEmp('COUNT(pay) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND 1 FOLLOWING)'), [0, 0, 0, 0, 0]],
  [overEmp('MAX(pay) OVER (ORDER BY id ROWS 1 PRECEDING)'), ['300.00', '300.00', '200.00', '200.00', '100.50']],
  [overEmp('COUNT(*) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND 2 PRECEDING)'), [0, 0, 1, 2, 2]],
  [overEmp('COUNT(*) OVER (ORDER BY pay RANGE BETWEEN 99.5 PRECEDING AND CURRENT ROW)'), [1, 3, 3, 1, 1]],
  [overEmp('COUNT(*) OVER (ORDER BY pay DESC RANGE BETWEEN 100 PRECEDING AND CURRENT ROW)'), [1, 3, 3, 3, 1]],
  [overEmp("MIN(id) OVER (ORDER BY DATE('2020-01-01') + id DAYS RANGE 2 DAYS PRECEDING)"), [1, 1, 1, 2, 3]],
  [overEmp('id + AVG(id) OVER (PARTITION BY dept) + MAX(id) OVER ()'), [7, 8, 11, 12, 15]],
  [overEmp('MEDIAN(id) OVER (PARTITION BY dept)'), ['1.5', '1.5', '3.5', '3.5', '5']],
  [overEmp('PERCENTILE_DISC(1) WITHIN GROUP (ORDER BY id DESC) OVER (PARTITION BY dept)'), [1, 1, 3, 3, 5]],
  ['SELECT SUM(COUNT(*)) OVER (ORDER BY dept) FROM emp GROUP BY dept ORDER BY dept', [2, 4, 5]],
  ['SELECT id FROM (SELECT id, ROW_NUMBER() OVER (PARTITION BY dept ORDER BY pay) AS n FROM emp) t WHERE n = 1 ORDER BY id', [2, 4, 5]],
  ['SELECT id FROM emp WHERE ROW_NUMBER() OVER () = 1', rejected('42903', -120)],
  ['SELECT RANK() OVER (ORDER BY id) FROM emp GROUP BY dept', rejected('42803')],
  ['SELECT SUM(id) OVER (ORDER BY id, pay RANGE 1 PRECEDING) FROM emp', rejected('428EZ', -20117)],
  ['SELECT SUM(id) OVER (ORDER BY id ROWS BETWEEN 1 FOLLOWING AND CURRENT ROW) FROM emp', rejected('428EZ', -20117)],
]));
