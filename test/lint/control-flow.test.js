import { inProcedure, warningCases } from './support.js';

const body = inProcedure('INOUT n INTEGER');
const signal = "SIGNAL SQLSTATE '75001';";

warningCases('unset-out-parameter', inProcedure('n INTEGER, OUT »r INTEGER'), [
  ['COMMIT;', /never set/],
  ['IF n > 0 THEN SET r = 1; END IF;', /some path to the end/],
  ['IF n > 0 THEN RETURN; END IF; SET r = 1;', /RETURN at line 1/],
  'IF n > 0 THEN SET r = 1; END IF; RETURN 0;',
  'b: BEGIN IF n > 0 THEN LEAVE b; END IF; SET r = 1; END;',
  'IF n > 0 THEN GOTO done; END IF; SET r = 1; done: COMMIT;',
]);

warningCases('unset-out-parameter', inProcedure('n INTEGER, OUT r INTEGER'), [
  'IF n > 0 THEN SET r = 1; ELSE CALL give(r); END IF;',
  `IF n > 0 THEN SET r = 1; ELSE ${signal} END IF;`,
  'CASE n WHEN 1 THEN SET r = 1; END CASE;',
  'IF n > 0 THEN RETURN -1; END IF; SET r = 1;',
  'SELECT id INTO r FROM stock;',
  'FOR x AS SELECT id FROM stock DO SET r = id; END FOR;',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION SET r = 1; DELETE FROM stock;',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION ROLLBACK; SET r = 1 / n;',
  'CALL absent(r);',
]);

warningCases('unset-out-parameter', inProcedure('n INTEGER, OUT a list, OUT error INTEGER'), [
  'SET error = 0; IF n > 0 THEN SET a[1] = n; END IF;',
  'IF n < 0 THEN SET error = 1; RETURN; END IF; SET error = 0; SET a = ARRAY[n];',
]);

warningCases('missing-return', (sql) => `CREATE FUNCTION f(n INTEGER) RETURNS INTEGER BEGIN ${sql}`, [
  'IF n > 0 THEN RETURN 1; END IF; »END',
  'WHILE n > 0 DO RETURN 1; END WHILE; »END',
  'FOR x AS SELECT id FROM stock DO RETURN id; END FOR; »END',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION SET n = 0; RETURN 1 / n; »END',
  'l: LOOP IF n > 0 THEN LEAVE l; END IF; RETURN 1; END LOOP; »END',
  'IF n > 0 THEN RETURN 1; ELSE RETURN 2; END IF; END',
  `IF n > 0 THEN RETURN 1; END IF; ${signal} END`,
  'CASE WHEN n > 0 THEN RETURN 1; END CASE; END',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION RETURN NULL; RETURN 1 / n; END',
  'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET n = 0; RETURN n; END',
  'WHILE 1 = 1 DO IF n > 9 THEN RETURN n; END IF; SET n = n + 1; END WHILE; END',
  'REPEAT RETURN 1; UNTIL n > 0 END REPEAT; END',
  'again: IF n > 9 THEN RETURN n; END IF; SET n = n + 1; GOTO again; END',
]);

warningCases('unreachable-code', body, [
  'RETURN; »SET n = 1; SET n = 2;',
  `${signal} »SET n = 1;`,
  'IF n > 0 THEN RETURN 1; ELSE RETURN 2; END IF; »COMMIT;',
  'l: LOOP LEAVE l; »SET n = 1; END LOOP; SET n = 2;',
  'LOOP CALL give(n); END LOOP; »COMMIT;',
  'GOTO a; »SET n = 1; a: SET n = 2;',
  `DECLARE EXIT HANDLER FOR SQLEXCEPTION SET n = 0; ${signal} »SET n = 1;`,
  `DECLARE CONTINUE HANDLER FOR SQLSTATE '75002' SET n = 0; ${signal} »SET n = 1;`,
  `DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET n = 0; ${signal} SET n = 1;`,
  `BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION SET n = 0; ${signal} END; SET n = 1;`,
  'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET n = 0; RETURN 1 / n; SET n = 1;',
  "SIGNAL SQLSTATE '01H01'; SET n = 1;",
  `${signal} RETURN 1;`,
  'IF n = 1 THEN GOTO a; END IF; IF n > 0 THEN a: RETURN; ELSE RETURN; END IF;',
]);

warningCases('endless-loop', body, [
  ['»WHILE n < 9 DO COMMIT; END WHILE;', /nothing in the loop sets N/],
  'DECLARE m INTEGER; »REPEAT SET m = 1; UNTIL n > 9 END REPEAT;',
  ['»LOOP SET n = n + 1; END LOOP;', /Only an error/],
  'WHILE n < 9 DO SET n = n + 1; END WHILE;',
  'WHILE n < 9 DO CALL absent(n); END WHILE;',
  'l: WHILE n < 9 DO IF RAND() > 0.5 THEN LEAVE l; END IF; END WHILE;',
  'WHILE n < (SELECT COUNT(*) FROM stock) DO DELETE FROM stock; END WHILE;',
  'WHILE n < SECOND(CURRENT TIME) DO COMMIT; END WHILE;',
  'DECLARE CONTINUE HANDLER FOR NOT FOUND SET n = 9; WHILE n < 9 DO DELETE FROM stock; END WHILE;',
  'DECLARE EXIT HANDLER FOR NOT FOUND COMMIT; WHILE n < 9 DO DELETE FROM stock; END WHILE;',
  'LOOP CALL absent(); END LOOP;',
  'l: »WHILE n < 9 DO IF RAND() > 0.5 THEN ITERATE l; END IF; END WHILE;',
  'o: FOR SELECT id FROM stock DO WHILE n < 9 DO IF RAND() > 0.5 THEN ITERATE o; END IF; END WHILE; END FOR;',
]);

const fetching = (sql) =>
  body(`DECLARE SQLCODE, done, v INTEGER DEFAULT 0; DECLARE c CURSOR FOR SELECT id FROM stock; ${sql}`);
const flagging = 'DECLARE CONTINUE HANDLER FOR NOT FOUND SET done = 1;';

warningCases('unchecked-fetch', fetching, [
  'WHILE done = 0 DO »FETCH c INTO v; END WHILE;',
  'l: LOOP »FETCH c INTO v; IF v IS NULL THEN LEAVE l; END IF; END LOOP;',
  'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET done = 1; WHILE done = 0 DO »FETCH c INTO v; END WHILE;',
  `${flagging} WHILE n = 0 DO »FETCH c INTO v; END WHILE;`,
  `${flagging} WHILE SQLCODE = 0 DO »FETCH c INTO v; END WHILE;`,
  `${flagging} WHILE done = 0 DO FETCH c INTO v; END WHILE;`,
  `${flagging} l: LOOP FETCH c INTO v; IF done = 1 THEN LEAVE l; END IF; END LOOP;`,
  "DECLARE EXIT HANDLER FOR SQLSTATE '02000' CLOSE c; LOOP FETCH c INTO v; END LOOP;",
  'l: LOOP FETCH c INTO v; IF SQLCODE = 100 THEN LEAVE l; END IF; END LOOP;',
  'WHILE done = 0 DO FETCH c INTO v; SET done = SQLCODE; END WHILE;',
  'WHILE n > 0 DO FETCH c INTO v; SET n = n - 1; END WHILE;',
  'WHILE v IS NOT NULL DO SET v = NULL; FETCH c INTO v; END WHILE;',
  `${flagging} o: FOR SELECT id FROM stock DO LOOP FETCH c INTO v; IF done = 1 THEN ITERATE o; END IF; END LOOP; END FOR;`,
  'WHILE v > 0 DO OPEN c; FETCH c INTO v; CLOSE c; END WHILE;',
]);

const watching = (sql) => body(`DECLARE SQLCODE INTEGER; DECLARE SQLSTATE, s CHAR(5); DECLARE m VARCHAR(99); ${sql}`);
const handling = (sql) => `DECLARE EXIT HANDLER FOR SQLEXCEPTION BEGIN ${sql} END;`;

warningCases('stale-sqlstate', watching, [
  [handling('SET n = SQLCODE; »SET s = SQLSTATE;'), /SQLSTATE is read after the SET/],
  handling("SET m = 'x'; »GET DIAGNOSTICS CONDITION 1 m = MESSAGE_TEXT;"),
  ['DELETE FROM stock; IF SQLCODE <> 0 THEN »SET s = SQLSTATE; END IF;', /after the test/],
  'DELETE FROM stock; IF n = 1 THEN RETURN; END IF; »IF SQLCODE = 100 THEN RETURN; END IF;',
  '»WHILE SQLCODE = 0 DO DELETE FROM stock; SET n = n + 1; END WHILE;',
  handling('SET (n, s) = (SQLCODE, SQLSTATE);'),
  handling('GET DIAGNOSTICS CONDITION 1 m = MESSAGE_TEXT; SET s = SQLSTATE;'),
  handling('SET n = 1; GET STACKED DIAGNOSTICS CONDITION 1 m = MESSAGE_TEXT;'),
  'DELETE FROM stock; IF SQLCODE = 0 THEN SET n = 1; ELSEIF SQLCODE = 100 THEN SET n = 2; END IF;',
  'SET n = 1; WHILE SQLCODE = 0 DO SET n = n + 1; DELETE FROM stock; END WHILE;',
  'IF n = 1 THEN DELETE FROM stock; END IF; SET n = SQLCODE;',
  'SET s = m; SET n = SQLCODE;',
  'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END; SET n = 1 / n; SET s = SQLSTATE;',
  'SET n = 1; CALL absent(); SET n = SQLCODE;',
]);

warningCases('swallowed-exception', (sql) => body(`DECLARE failed INTEGER; ${sql}`), [
  '»DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END;',
  ['»DECLARE EXIT HANDLER FOR SQLEXCEPTION, SQLWARNING SET failed = 1;', /nothing reads FAILED/],
  'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET failed = 1; SET n = failed;',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION SET n = -1;',
  'DECLARE EXIT HANDLER FOR SQLEXCEPTION RESIGNAL;',
  "DECLARE CONTINUE HANDLER FOR SQLSTATE '42704' BEGIN END;",
]);
