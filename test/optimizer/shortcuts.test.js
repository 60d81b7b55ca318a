// Errors that reach their handler with no throw. `load` holds each result against the plain build, which throws.
import { expect, test } from 'vitest';
import { load, loadBuild, thrownBy } from '../support/program.js';

const program = (statement, handler) => `
  CREATE PROCEDURE vet(IN n INT, OUT echo INT)
  BEGIN SET echo = n; IF n = 2 THEN SIGNAL SQLSTATE '75001' SET MESSAGE_TEXT = 'two'; END IF; END@
  CREATE PROCEDURE relay(IN n INT, OUT echo INT) CALL vet(n, echo)@
  CREATE FUNCTION share(n INT) RETURNS INT RETURN 6 / (n - 2)@
  CREATE FUNCTION safely(n INT) RETURNS INT BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION RETURN 0; RETURN 6 / (n - 2); END@
  CREATE PROCEDURE main(OUT trail VARCHAR(40))
  BEGIN
    DECLARE i, v INT DEFAULT 1;
    DECLARE text VARCHAR(9) DEFAULT '!';
    DECLARE CONTINUE HANDLER FOR ${handler};
    SET trail = '';
    WHILE i <= 3 DO ${statement} SET trail = trail || VARCHAR(v) || ' '; SET i = i + 1; END WHILE;
  END@`;

const MARK = 'SET trail = trail || text';

/** How many errors a call makes. The runtime switches off the stack for each. */
function errorsMadeBy(call) {
  const original = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  let count = 0;
  Object.defineProperty(Error, 'stackTraceLimit', { get: () => 1, set: (limit) => (count += Number(limit === 0)) });
  try {
    call();
  } finally {
    Object.defineProperty(Error, 'stackTraceLimit', original);
  }
  return count;
}

test.each([
  ['a SIGNAL in a callee, whose outputs stay unset', 'CALL vet(i, v);', "SQLSTATE '75001'", '1 !1 3 '],
  ['a SIGNAL two calls down', 'CALL relay(i, v);', 'SQLEXCEPTION', '1 !1 3 '],
  ['a division in a function', 'SET v = share(i);', "SQLSTATE '22012'", '-6 !-6 6 '],
  ['the handler of a function that a loop calls', 'SET v = safely(i);', 'NOT FOUND', '-6 0 6 '],
  ['text that is no number', "SET v = INTEGER(SUBSTR('7x9', i, 1));", 'SQLEXCEPTION', '7 !7 9 '],
])('%s', async (_, statement, condition, trail) => {
  const sql = program(statement, `${condition} ${MARK}`);
  expect((await load(sql)).main()).toEqual({ trail });
  expect(errorsMadeBy((await loadBuild(sql)).main)).toBe(0);
  expect(errorsMadeBy((await loadBuild(sql, { optimize: false })).main)).toBe(1);
});

test('a handler that reads the message gets the real error', async () => {
  const handler = `SQLEXCEPTION BEGIN GET DIAGNOSTICS CONDITION 1 text = MESSAGE_TEXT; ${MARK}; END`;
  expect((await load(program('CALL relay(i, v);', handler))).main()).toEqual({ trail: '1 two1 3 ' });
});

test('an error that no handler takes names the routines that it left', async () => {
  const { main } = await load(program('CALL relay(i + 2, v); SET v = share(i);', `SQLSTATE '75001' ${MARK}`));
  expect(thrownBy(main).frames.map(({ routine }) => routine)).toEqual(['APP.SHARE', 'APP.MAIN']);
});
