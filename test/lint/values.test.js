import { asItIs, inProcedure, warningCases } from './support.js';

const counting = (sql) => inProcedure('INOUT a list, INOUT n INTEGER')(`DECLARE i INTEGER DEFAULT 1; ${sql}`);
const up = (test, body) => `WHILE ${test} DO ${body} SET i = i + 1; END WHILE;`;
const down = (test, body) => `SET i = CARDINALITY(a); WHILE ${test} DO ${body} SET i = i - 1; END WHILE;`;

warningCases('subscript-out-of-range', counting, [
  ['SET n = a[»0];', /below 1$/],
  ['SET i = 11; SET »a[i] = 1;', /maximum of 10$/],
  ['SET n = »a[CARDINALITY(a) + 1];', /past the end/],
  'SET a = ARRAY[1, 2]; SET n = a[2] + »a[3];',
  [`SET i = 0; ${up('i < CARDINALITY(a)', 'SET n = »a[i];')}`, /below 1 on the first pass/],
  up('i <= CARDINALITY(a)', 'IF a[i] > »a[i - 1] THEN SET n = 1; END IF;'),
  [up('i <= CARDINALITY(a)', 'SET n = »a[i + 1];'), /past the end of the array on the last pass/],
  `SET n = CARDINALITY(a); ${up('i <= n + 1', 'INSERT INTO stock (id) VALUES (»a[i]);')}`,
  up('i <= 11', 'SET »a[i] = 0;'),
  'WHILE i <= CARDINALITY(a) DO SET i = i + 1; SET n = »a[i]; END WHILE;',
  down('i >= 0', 'SET n = »a[i];'),
  `${up('i <= CARDINALITY(a)', 'SET n = a[i];')} SET i = CARDINALITY(a) + 1; SET n = »a[i];`,
  'SET i = 0; REPEAT SET n = »a[i]; SET i = i + 1; UNTIL i > 3 END REPEAT;',
  'SET a[CARDINALITY(a) + 1] = 1;',
  up('i <= 10', 'SET a[i] = 0;'),
  up('i < CARDINALITY(a)', 'SET n = a[i + 1];'),
  down('i > 0', 'SET n = a[i];'),
  'SET i = 0; WHILE i < CARDINALITY(a) DO SET i = i + 1; SET n = a[i]; END WHILE;',
  up('i <= CARDINALITY(a)', 'IF i > 1 THEN SET n = a[i - 1]; END IF;'),
  up('i <= CARDINALITY(a)', 'SET n = CASE WHEN n = 7 THEN a[i - 1] END;'),
  up('i <= CARDINALITY(a)', 'IF i = CARDINALITY(a) THEN RETURN; END IF; SET n = a[i + 1];'),
  'WHILE i <= CARDINALITY(a) DO SET n = a[i + 1]; SET i = i + 2; END WHILE;',
  'SET i = 0; IF i > 0 THEN SET n = a[i]; END IF;',
  'SET i = 0; CALL absent(i); SET n = a[i];',
  'SET i = NULL; SET n = a[i];',
  'SET a = NULL; SET n = a[1];',
  'DECLARE CONTINUE HANDLER FOR NOT FOUND SET i = 1; IF i < 1 THEN DELETE FROM stock; SET n = a[i]; END IF;',
]);

const body = inProcedure('INOUT n INTEGER, INOUT s VARCHAR(3)');

warningCases('null-comparison', body, [
  'IF n = »NULL OR »NULL <> s THEN RETURN; END IF;',
  'DELETE FROM stock WHERE id NOT IN (1, »NULL);',
  'SET n = CASE n WHEN »NULL THEN 1 END;',
  'IF n IS NULL OR n IS DISTINCT FROM NULL THEN SET n = NULL; END IF;',
  'UPDATE stock SET id = NULL;',
]);

warningCases('hidden-variable', inProcedure('id INTEGER, OUT amount INTEGER'), [
  ['DELETE FROM stock WHERE id = »id;', /ID means the column here, and not the parameter/],
  'UPDATE stock SET name = »id;',
  'DECLARE name CHAR(5); SELECT name INTO name FROM stock; DELETE FROM stock s WHERE s.name = »name;',
  'DELETE FROM stock WHERE id = p.id;',
  'SELECT amount INTO amount FROM stock;',
  'DECLARE name CHAR(5); DECLARE c CURSOR FOR SELECT name FROM stock; OPEN c; FETCH c INTO name;',
  'INSERT INTO stock (id) VALUES (id);',
  "DECLARE name CHAR(5) DEFAULT 'a'; DECLARE other CHAR(5); CALL absent(name); SELECT name INTO other FROM stock;",
  'DELETE FROM absent WHERE id = id;',
]);

warningCases('certain-truncation', body, [
  ["»SET s = 'four';", /length 4 .* only 3 fits, so the statement fails/],
  ["DECLARE »v CHAR(2) DEFAULT 'abc';", /it is cut/],
  ["»SET s = 'ab' || s || 'cd';", /4 or more/],
  "»INSERT INTO stock (name) VALUES ('sixsix');",
  "SET s = 'abc   ';",
  "SET s = CAST('four' AS VARCHAR(3));",
  "SET s = 'ab' || s;",
  "IF s = 'four' THEN RETURN; END IF;",
]);

warningCases('certain-overflow', body, [
  ['»SET n = 3000000000;', /value does not fit INTEGER/],
  ['IF »n > 65536 * 65536 THEN RETURN; END IF;', /result does not fit INTEGER/],
  'DECLARE »d DECIMAL(3, 2) DEFAULT 10;',
  '»UPDATE stock SET amount = 40000;',
  'DECLARE d DECIMAL(3, 2) DEFAULT 9.999;',
  'SET n = -2147483648;',
  'SET n = n * 2147483647;',
  'SET n = 1 / 0;',
]);

const dynamic = (sql) => inProcedure('t VARCHAR(30), n INTEGER')(`DECLARE q, r VARCHAR(500); ${sql}`);

warningCases('sql-injection', dynamic, [
  "»EXECUTE IMMEDIATE 'DELETE FROM ' || t;",
  "SET r = TRIM(UPPER(t)); »SET q = 'DELETE FROM ' || COALESCE(r, 'a'); SET q = q || ' WITH NC'; PREPARE s FROM q;",
  "»SET q = REPLACE('DELETE FROM &t', '&t', t); EXECUTE IMMEDIATE q;",
  "EXECUTE IMMEDIATE 'DELETE FROM stock WHERE id = ' || CHAR(n);",
  "EXECUTE IMMEDIATE 'DELETE FROM stock WHERE name = ''' || REPLACE(t, '''', '''''') || '''';",
  "EXECUTE IMMEDIATE 'DELETE FROM stock WHERE name = ''' || quoted(t) || '''';",
  "PREPARE s FROM 'DELETE FROM stock WHERE name = ?'; SET r = t || '%'; EXECUTE s USING r;",
  "SET t = UPPER(t); »EXECUTE IMMEDIATE 'DELETE FROM ' || t;",
  "SET t = quoted(t); EXECUTE IMMEDIATE 'DELETE FROM ' || t;",
  "»PREPARE s FROM 'DELETE FROM ' || t || ' WHERE name = ?'; EXECUTE s USING t;",
  'EXECUTE IMMEDIATE t;',
]);

warningCases('dialect-feature', asItIs, [
  ['CREATE TYPE a »AS ROW (x INTEGER); CREATE TYPE b AS ROW (x INTEGER)', /Db2 for i has no row types/],
  '»CREATE MODULE m; ALTER MODULE m ADD VARIABLE v INTEGER',
  'BEGIN DECLARE v »ANCHOR stock.id; END',
  'CREATE PROCEDURE p() SET OPTION COMMIT = *NONE COMMIT',
]);

warningCases(
  'dialect-feature',
  asItIs,
  ['CREATE PROCEDURE p() SET OPTION »COMMIT = *NONE COMMIT', 'CREATE TYPE a AS ROW (x INTEGER)'],
  { dialect: 'luw' },
);
