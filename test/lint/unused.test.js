import { asItIs, inProcedure, warningCases } from './support.js';

const body = inProcedure('INOUT r INTEGER');

warningCases('unused-variable', body, [
  ['DECLARE »a, b INTEGER DEFAULT 1; SET r = b;', /A is never used/],
  ['DECLARE »a INTEGER; SET a = r + 1;', /A is set, but never read/],
  'DECLARE »a INTEGER; BEGIN DECLARE a INTEGER DEFAULT 1; SET r = a; END;',
  'DECLARE SQLSTATE CHAR(5); DECLARE SQLCODE INTEGER;',
  'DECLARE a INTEGER; DECLARE b ANCHOR a DEFAULT 1; SET r = b;',
  'DECLARE a list; SET r = MAX_CARDINALITY(a);',
  'DECLARE a INTEGER; CALL give(a);',
  'DECLARE a DATE; SET a = DATE(CHAR(r));',
  'DECLARE a INTEGER; SELECT id INTO a FROM stock;',
  "DECLARE a VARCHAR(200); SET a = quoted('x');",
  'DECLARE a INTEGER; DECLARE CONTINUE HANDLER FOR NOT FOUND SET a = 1; DELETE FROM stock;',
  'DECLARE a INTEGER DEFAULT 1; DELETE FROM absent WHERE x = a;',
  'DECLARE a INTEGER DEFAULT 1; CALL absent(a + 1);',
  'DECLARE id INTEGER DEFAULT 1; DELETE FROM stock WHERE id = id;',
  'SET r = DAYS(CURRENT DATE) + HOUR(CURRENT TIME);',
]);

warningCases('unset-variable', body, [
  'DECLARE »a INTEGER; SET r = a;',
  'DECLARE »a list; SET r = a[1];',
  'DECLARE a INTEGER DEFAULT NULL; SET r = a;',
  'DECLARE a list; SET a[1] = 1; SET r = a[1];',
  'DECLARE a INTEGER; CALL absent(a); SET r = a;',
  'DECLARE a INTEGER; SELECT * INTO a FROM absent; SET r = a;',
  'DECLARE SQLCODE INTEGER; SET r = SQLCODE;',
  'DECLARE a list; SET r = MAX_CARDINALITY(a);',
]);

warningCases('unused-parameter', asItIs, [
  'CREATE FUNCTION f(a INTEGER, »b INTEGER) RETURNS INTEGER RETURN a',
  'CREATE PROCEDURE p(»a INTEGER, INOUT b INTEGER) BEGIN SET a = 1; SET b = 2; END',
  'CREATE PROCEDURE p() BEGIN DECLARE PROCEDURE q(»a INTEGER) COMMIT; CALL q(1); END',
  'CREATE PROCEDURE p(a INTEGER) UPDATE absent SET x = a',
  'CREATE PROCEDURE p(a INTEGER) INSERT INTO absent VALUES (a)',
  "CREATE PROCEDURE p(a INTEGER) LANGUAGE C EXTERNAL NAME 'lib/p'",
  'CREATE PROCEDURE p(a INTEGER) BEGIN END',
  "CREATE PROCEDURE p(a INTEGER) BEGIN INCLUDE 'body.c'; END",
  "CREATE FUNCTION f(a INTEGER) RETURNS XML RETURN XMLQUERY('$A + 1')",
]);

const cursor = 'CURSOR FOR SELECT id FROM stock;';

warningCases('unused-cursor', body, [
  `DECLARE »c ${cursor}`,
  `DECLARE »c ${cursor} FETCH c INTO r; CLOSE c;`,
  `DECLARE c ${cursor} OPEN c;`,
  "DECLARE c CURSOR FOR s; PREPARE s FROM 'VALUES 1'; OPEN c;",
  "DECLARE »c CURSOR FOR s; PREPARE s FROM 'VALUES 1';",
  'DECLARE c CURSOR FOR SELECT * FROM absent; OPEN c;',
  'DECLARE l RESULT_SET_LOCATOR VARYING; ASSOCIATE LOCATOR (l) WITH PROCEDURE give; ALLOCATE c CURSOR FOR RESULT SET l;',
]);

warningCases('unused-label', body, [
  '»a: WHILE r < 1 DO SET r = 1; END WHILE;',
  '»a: SET r = 1;',
  'a: WHILE r < 1 DO SET r = 1; END WHILE a;',
  'a: LOOP LEAVE a; END LOOP;',
  'GOTO a; a: SET r = 1;',
  'a: FOR x AS SELECT id FROM stock DO SET r = a.id; END FOR;',
  'a: BEGIN SET r = 1; END;',
]);
