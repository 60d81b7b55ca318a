import { describe, expect, test } from 'vitest';
import { errorsOf } from '../support/program.js';

const SCHEMA = `
CREATE TABLE t (a INT, b VARCHAR(9), d DATE);
CREATE TABLE u (a INT, id INT GENERATED ALWAYS AS IDENTITY);
CREATE TYPE list AS INT ARRAY[2];
CREATE TYPE map AS INT ARRAY[VARCHAR(9)];
CREATE TYPE money AS DECIMAL(9,2);
CREATE PROCEDURE q(IN x INT, OUT y INT) SET y = x;
`;
const body = (statements) =>
  `CREATE PROCEDURE p(INOUT n INT, INOUT s VARCHAR(9), INOUT day DATE, INOUT l list) BEGIN ${statements}; END`;
const overloads = 'CREATE FUNCTION f(x INT) RETURNS INT RETURN 1; CREATE FUNCTION f(x DATE) RETURNS INT RETURN 2;';

// Each row is a source with one fault, its codes on Db2 for i, and those of LUW if they differ. Null means no error.
const faults = [
  [body('SET n = 1 +'), '42601 -104'],
  [body('SET n = FROM'), '42601 -199', '42601 -104'],
  [body('DECLARE c CURSOR FOR SELECT a FROM t; DECLARE v INT; SET v = 1'), '42601 -199', '42601 -104'],
  [body("SET s = 'a"), '42603 -10'],
  [body("SET s = 'a;\nSET s = 'b';\nSET n = 1"), '42603 -10'],
  [body("IF s = 'a THEN\nSET s = 'b';\nEND IF"), '42603 -10'],
  [body('SET "s = 1;\nSET n = 1'), '42603 -10'],
  ["INSERT INTO t (b) VALUES ('a);\nINSERT INTO t (b) VALUES ('b');", '42603 -10'],
  [body(`SET s = '${'x'.repeat(33000)}'`), '54002 -102'],
  [body('SET n = 12x'), '42604 -103'],
  [`CREATE TABLE ${'x'.repeat(129)} (a INT)`, '42622 -107'],
  [body('SET n = 1E9999'), '42820 -405'],
  [body('DECLARE v DECIMAL(5,6)'), '42611 -604'],
  [body('DECLARE v CHAR(0)'), '42611 -604'],
  ['CREATE PROCEDURE p() DETERMINISTIC NOT DETERMINISTIC BEGIN END', '42613 -628'],
  [body("EXECUTE IMMEDIATE 'OPEN c'"), '42612 -84'],
  [body('SET n = ?'), '42610 -418'],
  [body('DELETE FROM nothing'), '42704 -204'],
  [body('DECLARE v nothing'), '42704 -204'],
  [body('CALL nothing()'), '42704 -204', '42884 -440'],
  [body('SET n = nothing(1)'), '42704 -204', '42884 -440'],
  [body('CALL q(1, n, 2)'), '42884 -440'],
  [body('SET n = ABS(1, 2)'), '42605 -170', '42884 -440'],
  [body('SET n = ABS(day)'), '42815 -171', '42884 -440'],
  [body('SET n = nothing'), '42703 -206'],
  [body('SET nothing = 1'), '42618 -312', '42703 -206'],
  [body('SET n = :host'), '42618 -312'],
  ['SELECT a FROM t, u', '42702 -203'],
  ['CREATE PROCEDURE q(IN x INT, OUT y INT) BEGIN END', '42723 -454'],
  ['CREATE TABLE t (a INT)', '42710 -601'],
  ['CREATE PROCEDURE p(x INT, x INT) BEGIN END', '42734 -590'],
  [body('DECLARE v, v INT'), '42734 -590'],
  [body("DECLARE c CONDITION FOR SQLSTATE '70001'; DECLARE c CONDITION FOR SQLSTATE '70002'"), '42734 -590'],
  [body('DECLARE c CURSOR FOR SELECT a FROM t; DECLARE c CURSOR FOR SELECT a FROM t'), '42734 -590'],
  [body('x: BEGIN x: BEGIN END; END'), '42734 -590'],
  ['CREATE TABLE v (a INT, a INT)', '42711 -612'],
  [`${overloads} DROP FUNCTION f`, '42725 -476'],
  [`${overloads} VALUES f(NULL)`, '428F5 -245'],
  [
    'CREATE FUNCTION f(x INT) RETURNS INT RETURN 1; CREATE FUNCTION f(x REAL) RETURNS INT RETURN 2; VALUES f(NULL)',
    null,
  ],
  ['CREATE TABLE v (m money); DROP TYPE money', '42893 -478'],
  ['CREATE PROCEDURE p(x list) BEGIN END; DROP TYPE list RESTRICT', '42893 -478'],
  ['CREATE TABLE v (m money); DROP TABLE v; DROP TYPE money', null],
  ['CREATE PROCEDURE p(x list) BEGIN END; DROP TYPE list', null],
  ['CREATE TABLE v (m money); DROP TYPE money CASCADE', null],
  ['CREATE VARIABLE v money; DROP TYPE money', null],
  [body('CALL q(1, 2)'), '42886 -469'],
  ['CREATE PROCEDURE p(OUT x INT DEFAULT 1) BEGIN END', '42886 -469', '42601 -104'],
  [body('CALL q(z => 1, y => n)'), '4274K -20483'],
  [body('LEAVE x'), '42736 -779'],
  [body('x: BEGIN END y'), '428D5 -778'],
  [body('DECLARE UNDO HANDLER FOR SQLEXCEPTION SET n = 1'), '428D6 -780'],
  ['CREATE PROCEDURE p() BEGIN ATOMIC COMMIT; END', '42910 -775', '2D522 -774'],
  ['CREATE PROCEDURE p() BEGIN ATOMIC BEGIN ATOMIC END; END', '42919 -777'],
  [body('SIGNAL nothing'), '42737 -781'],
  [body('DECLARE EXIT HANDLER FOR NOT FOUND SET n = 1; DECLARE EXIT HANDLER FOR NOT FOUND SET n = 2'), '428D7 -782'],
  [body("DECLARE EXIT HANDLER FOR SQLSTATE '00000' SET n = 1"), '428D7 -782'],
  [body('FOR r AS SELECT a, a FROM t DO SET n = 1; END FOR'), '42738 -783'],
  [body('FOR r AS SELECT a + 1 FROM t DO SET n = 1; END FOR'), '42738 -783'],
  [body('FOR r AS c CURSOR FOR SELECT a FROM t DO CLOSE c; END FOR'), '428D4 -776'],
  [body('DECLARE SQLSTATE INT'), '428D8 -785'],
  [body('RESIGNAL'), '0K000 -787'],
  [body("SIGNAL SQLSTATE '00000'"), '428B3 -435'],
  [body('OPEN c'), '34000 -504'],
  ['CREATE PROCEDURE p() READS SQL DATA DELETE FROM t', '2F002 -577', '38002 -577'],
  [body('IF n = day THEN RETURN; END IF'), '42818 -401'],
  [body("SET n = BLOB('a') * 2"), '42819 -402'],
  [body('SET n = day'), '42821 -408'],
  [body('SET day = CAST(1.5E0 AS DATE)'), '42846 -461'],
  [body('SET n = CASE WHEN n = 1 THEN NULL END'), '42625 -580'],
  [body('SET n = CASE WHEN n = 1 THEN n ELSE day END'), '42804 -581'],
  ['SELECT a FROM t UNION SELECT d FROM t', '42825 -415'],
  ['SELECT a FROM t UNION SELECT a, b FROM t', '42826 -421'],
  ['INSERT INTO t VALUES (1)', '42802 -117'],
  ['UPDATE t SET a = 1, a = 2', '42701 -121'],
  ['UPDATE u SET id = 1', '428C9 -798'],
  ['SELECT a, b FROM t GROUP BY a', '42803 -122', '42803 -119'],
  ['SELECT a FROM t WHERE MAX(a) = 1', '42903 -120'],
  ['SELECT a FROM t ORDER BY 2', '42805 -125'],
  ['SELECT a FROM t UNION SELECT a FROM u ORDER BY b', '42707 -208'],
  [body('SET n = 1 + (SELECT a, b FROM t)'), '42823 -412'],
  ['SELECT * FROM t AS x (one)', '42811 -158'],
  [body('SELECT x INTO n FROM UNNEST(l) AS e (x, y)'), '42811 -158'],
  [body('SET n = DECIMAL(1, 31, 0) / DECIMAL(1, 31, 31)'), '42911 -419'],
  [body('SET day = day + day'), '42816 -182'],
  [body('SET day = day + 1 HOUR'), '42816 -187', '42816 -182'],
  ['CREATE TABLE v (l list)', '428H2 -20441'],
  ['CREATE TYPE bad AS INT ARRAY[DATE]', '429C2 -20436'],
  [body('DECLARE v VARCHAR(9) CCSID 13488'), '22522 -189'],
  [body('DECLARE v VARGRAPHIC(9) CCSID 1208'), '22522 -189'],
  [body('DECLARE v CLOB(1K) FOR BIT DATA'), '42842 -683'],
  ['CREATE TABLE v (day DATE GENERATED ALWAYS FOR EACH ROW ON UPDATE AS ROW CHANGE TIMESTAMP)', '42842 -683'],
  ['CREATE TABLE v (picture BLOB(1K)); CREATE INDEX by_picture ON v (picture)', '42962 -350'],
  ['CREATE TABLE v (note CLOB(1K) NOT NULL PRIMARY KEY)', '42962 -350'],
  [body("SELECT x INTO n FROM JSON_TABLE(s, 'rows' COLUMNS (x INT)) AS j"), '22033 -16403'],
  [body('IF day THEN RETURN; END IF'), '42601 -104'],
  [body('SET n = n[1]'), '428H0 -20437'],
  [body('SET n = l[day]'), '428H1 -20438'],
  [body('SET l = ARRAY[1, 2, 3]'), '2202F -20440'],
  [body('DECLARE m map; SET m = TRIM_ARRAY(m, 1)'), '42815 -171', '42884 -440'],
  [body('SET n = UNNEST(l)'), '42887 -390'],
  [body('SELECT x INTO n FROM TABLE(ABS(1)) AS e (x)'), '42887 -390'],
  [body('SET n = CARDINALITY(ARRAY[1])'), '428H2 -20441'],
  [body('DECLARE m map; SELECT v INTO n FROM UNNEST(m) WITH ORDINALITY AS e (k, v, i)'), '428HT -20505'],
];

describe.each(['i', 'luw'])('one fault is one error with the codes of %s', (dialect) => {
  test.each(faults.map(([sql, i, luw = i]) => [sql.slice(-90), sql, { i, luw }[dialect]]))(
    '%s',
    async (_, sql, codes) => {
      const errors = await errorsOf(SCHEMA + sql, { dialect });
      expect(errors.map(({ sqlstate, sqlcode }) => `${sqlstate} ${sqlcode}`)).toEqual(codes ? [codes] : []);
    },
  );
});
