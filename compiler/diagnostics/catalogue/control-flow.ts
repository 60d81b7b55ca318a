import { defineWarning } from '../problem.js';

export const unsetOutput = defineWarning({
  code: 'unset-out-parameter',
  summary: 'A procedure can end normally without setting an OUT parameter.',
  details:
    'Paths that report a failure are left alone: those through a handler, and an early RETURN with a status or ' +
    'after setting another OUT parameter. So is an array that is filled one element at a time.',
  example: `CREATE PROCEDURE grade(IN score INTEGER, OUT result CHAR(4))
BEGIN
  IF score >= 50 THEN
    SET result = 'pass';
  END IF;
END`,
  word: (name: string, path: string | undefined) => ({
    message: `The OUT parameter ${name} is ${path ? `not set on some path to ${path}` : 'never set'}`,
    hint: `The caller gets null. Give it a value${path ? ' on each path' : ''}, or SET it to NULL first if that is meant.`,
  }),
});

export const missingReturn = defineWarning({
  code: 'missing-return',
  sqlstate: '2F005',
  sqlcode: -578,
  summary: 'A scalar function can reach its end without a RETURN.',
  example: `CREATE FUNCTION direction(n INTEGER) RETURNS INTEGER
BEGIN
  IF n > 0 THEN RETURN 1;
  ELSEIF n < 0 THEN RETURN -1;
  END IF;
END`,
  word: (name: string) => ({
    message: `The function ${name} can end without a RETURN, which is an error when it runs`,
    hint: 'End each branch and each EXIT handler with RETURN or SIGNAL, or add a RETURN before the END.',
  }),
});

export const unreachableCode = defineWarning({
  code: 'unreachable-code',
  summary: 'No path leads to a statement.',
  details: 'A closing RETURN is left alone, because Db2 may demand one.',
  example: `CREATE PROCEDURE refuse(OUT reason VARCHAR(20))
BEGIN
  SIGNAL SQLSTATE '75001';
  SET reason = 'closed';
END`,
  word: (line: number) => ({
    message: `This statement never runs, because control does not get past the one at line ${line}`,
    hint: 'Move it up, or remove it.',
  }),
});

export const endlessLoop = defineWarning({
  code: 'endless-loop',
  summary: "Nothing in a loop changes the loop's condition or leaves it.",
  example: `CREATE PROCEDURE triangle(IN n INTEGER, OUT total INTEGER)
BEGIN
  DECLARE i INTEGER DEFAULT 1;
  SET total = 0;
  WHILE i <= n DO
    SET total = total + i;
  END WHILE;
END`,
  word: (names: readonly string[]) =>
    names.length > 0
      ? {
          message: `The condition of this loop cannot change, because nothing in the loop sets ${names.join(' or ')}`,
          hint: 'Set one of its variables in the loop, or end the loop with LEAVE.',
        }
      : { message: 'Only an error can end this loop', hint: 'Give it a label, and end it with LEAVE.' },
});

export const uncheckedFetch = defineWarning({
  code: 'unchecked-fetch',
  summary: 'A loop fetches rows, and cannot tell when there are no more.',
  example: `CREATE PROCEDURE total(OUT result INTEGER)
BEGIN
  DECLARE n, done INTEGER DEFAULT 0;
  DECLARE numbers CURSOR FOR VALUES 1, 2, 3;
  SET result = 0;
  OPEN numbers;
  WHILE done = 0 DO
    SET result = result + n;
    FETCH numbers INTO n;
  END WHILE;
END`,
  word: (hasHandler: boolean) => ({
    message: 'The loop around this FETCH cannot tell when the rows run out',
    hint: hasHandler
      ? 'Test a variable that the NOT FOUND handler sets. After the handler, SQLSTATE and SQLCODE are clear.'
      : 'Declare a CONTINUE HANDLER FOR NOT FOUND that sets a variable which the loop tests, or use FOR.',
  }),
});

export const staleDiagnostics = defineWarning({
  code: 'stale-sqlstate',
  summary: 'SQLSTATE, SQLCODE or a condition is read after a statement has reset it.',
  details: 'Each SET resets them, and so does the test of an IF or a loop.',
  example: `CREATE PROCEDURE parse(IN text VARCHAR(9), OUT n INTEGER, OUT code INTEGER, OUT state CHAR(5))
BEGIN
  DECLARE SQLCODE INTEGER;
  DECLARE SQLSTATE CHAR(5);
  DECLARE EXIT HANDLER FOR SQLEXCEPTION
  BEGIN
    SET code = SQLCODE;
    SET state = SQLSTATE;
  END;
  SET n = INTEGER(text);
END`,
  word: (what: string, cause: string, line: number) => ({
    message: `${what} is read after the ${cause} at line ${line} has reset it`,
    hint: 'Save it first: one statement can keep both codes, as in SET (code, state) = (SQLCODE, SQLSTATE).',
  }),
});

export const swallowedException = defineWarning({
  code: 'swallowed-exception',
  summary: 'A handler takes every exception and leaves no trace of it.',
  example: `CREATE PROCEDURE share(IN parts INTEGER, INOUT amount INTEGER)
BEGIN
  DECLARE CONTINUE HANDLER FOR SQLEXCEPTION BEGIN END;
  SET amount = amount / parts;
END`,
  word: (unread: string | undefined) => ({
    message: `This handler hides every error${unread ? `, because nothing reads ${unread}` : ''}`,
    hint: 'Handle only the SQLSTATE that you expect, or record the error, or RESIGNAL.',
  }),
});
