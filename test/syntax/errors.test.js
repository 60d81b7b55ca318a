import { check } from 'sqlpl';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '../support/program.js';
import { inBody, parse } from './support.js';

describe('a message says what was expected', () => {
  test.each([
    ['SET a = ;', 'Expected an expression, found ";"'],
    ['SET a = 1\nSET b = 2;', 'Expected ";", found SET', 'The statement above may lack its terminator.'],
    [
      'LOCK TABLE t IN SHARE MODE\nCALL q();',
      'Expected ";", found CALL',
      'The statement above may lack its terminator.',
    ],
    ['SET a = f(1, 2;', 'Expected "," or ")", found ";"'],
    ['SET a 1;', 'Expected "=", found 1'],
    ['IF a = 1 SET a = 2; END IF;', 'Expected THEN, found SET'],
    ['IF a = 1 THEN SET a = 2;', 'Expected IF, found the end of the text'],
    ['WHILE a < 1 SET a = 2; END WHILE;', 'Expected DO, found SET'],
    ['SELCT a INTO b FROM t;', 'Expected a statement, found SELCT', 'Did you mean SELECT?'],
    ['SELECT a INTO b FROM WHERE c;', 'Expected a table, found WHERE'],
    ['DECLARE a;', 'Expected a data type, found ";"'],
    ['SET a = b == c;', 'Expected an expression, found "="', 'Db2 compares with a single =.'],
    ['IF a THEN RETURN; ELSIF b THEN RETURN; END IF;', 'Expected a statement, found ELSIF', 'Db2 spells it ELSEIF.'],
    [
      'SET a = ‘x’;',
      'Expected an expression, found the character U+2018',
      'Replace the typographic quote with a plain one.',
    ],
    ['CALL &LIB..p();', 'The placeholder &LIB has no value', 'Give it one with --define LIB=VALUE.'],
  ])('%s', (sql, message, hint) => {
    expect(parse(inBody(sql)).diagnostics.map((found) => [found.message, found.hint])).toEqual([[message, hint]]);
  });
});

describe('each fault has the codes of Db2', () => {
  test.each(
    [
      [inBody('SET a = ;'), '42601', -104],
      [inBody('SET a = FROM;'), '42601', -199],
      [inBody('SET a = FROM;'), '42601', -104, 'luw'],
      [inBody('DECLARE c CURSOR FOR s; DECLARE a INT; DECLARE b INT;'), '42601', -199],
      [inBody('SET a = (SELECT 1 INTO b FROM t);'), '42601', -104],
      [inBody("SET a = 'x;"), '42603', -10],
      [inBody("SET a = 'x;\nSET b = 'y';"), '42603', -10],
      [`${inBody("SET a = 'x;\nSET b = ' ';\nSET c = '-';")};\nVALUES ' ';`, '42603', -10],
      [inBody('/* SET a = 1;'), '42603', -10],
      [inBody(`SET a = '${'x'.repeat(32741)}';`), '54002', -102],
      [inBody('SET a = 1E;'), '42604', -103],
      [inBody("SET a = X'ABC';"), '42606', -110],
      [inBody(`SET ${'a'.repeat(129)} = 1;`), '42622', -107],
      [inBody('DECLARE a FLOAT(54);'), '42611', -604],
      [inBody('a: LOOP LEAVE a; END LOOP b;'), '428D5', -778],
      ['CREATE PROCEDURE p() CONTAINS SQL READS SQL DATA BEGIN END', '42613', -628],
      ['CREATE FUNCTION f() RETURN 1', '42601', -104],
      ['CREATE PROCEDURE p(a) BEGIN END', '42601', -104],
      ['CREATE PROCEDURE p() LANGUAGE SQL', '42601', -104],
    ].map(([sql, sqlstate, sqlcode, dialect]) => ({ sql, sqlstate, sqlcode, dialect })),
  )('$sqlstate $sqlcode: $sql', ({ sql, sqlstate, sqlcode, dialect }) => {
    expect(parse(sql, { dialect }).diagnostics).toMatchObject([{ sqlstate, sqlcode }]);
  });
});

describe('recovery', () => {
  // Each line that ends in `--!` has one fault, and no other line has any.
  test.each([
    inBody('SET a = ; --!\nSET a = 1;\nSET a = nope; --!'),
    inBody('IF 1 = THEN --!\n  BEGIN SET a = 1; END;\nEND IF;\nSET a = nope; --!'),
    inBody('IF 1 = 1 THEN SET a = 1 ELSE SET a = 2; END IF; --!\nSET a = nope; --!'),
    inBody('SET a = CASE WHEN THEN 1 END; --!\nSET a = nope; --!'),
    inBody('SET a = CASE WHEN 1 = 1 THEN 1; --!\nSET a = nope; --!'),
    inBody('FOR r AS SELECT FROM t DO --!\n  SET a = 1;\nEND FOR;\nSET a = nope; --!'),
    inBody('DECLARE b INT DEFAULT; --!\nSET a = b;'),
    inBody('IFF 1 = 1 THEN --!\n  SET a = 1;\n  SET a = 2;\nEND IF;\nSET a = 3;'),
    inBody('WHILE 1 = 1 DO\n  SET a = 1;\nEND LOOP; --!\nSET a = 3;'),
    inBody('IF 1 = 1 THEN SET a = 1; END; --!\nSET a = 2;'),
    inBody('IF 1 = 1 THEN SET a = 1; END I; --!\nSET a = 2;'),
    'CREATE PROCEDURE p(OUT a INT)\nBEGN --!\n  SET a = 1;\n  SET a = 2;\nEND',
    'CREATE PROCEDURE p(OUT a INT,) --!\nBEGIN\n  SET a = 1;\nEND',
  ])('%s', async (routine) => {
    for (const terminator of [';', '@']) {
      const sql = `${routine.replace('p()', 'p(OUT a INT)')}${terminator}
CREATE PROCEDURE caller(OUT b INT) BEGIN CALL p(b); END${terminator}
CREATE PROCEDURE other() BEGIN LEAVE nowhere; END${terminator} --!`;
      const marked = sql.split('\n').flatMap((line, index) => (line.endsWith('--!') ? index + 1 : []));
      const { diagnostics, routines } = await check([{ path: 'test.sql', content: sql }]);
      expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line)).toEqual(marked);
      expect(routines.filter(({ name }) => name !== 'CALLER').map(({ name, ok }) => [name, ok])).toEqual([
        ['P', false],
        ['OTHER', false],
      ]);
    }
  });

  test('a body without its END does not swallow the next routine', async () => {
    const sql = 'CREATE PROCEDURE p() BEGIN\n  RETURN;\nCREATE PROCEDURE q() BEGIN END;';
    const { routines } = await check([{ path: 'test.sql', content: sql }]);
    expect(routines).toMatchObject([{ ok: false }, { name: 'Q', ok: true }]);
  });

  test.each([
    'CREATE TABLE t (a INT,);\nCREATE PROCEDURE p() DELETE FROM t;',
    'CREATE TYPE t AS INT ARRAY[;\nCREATE PROCEDURE p(a t) BEGIN END;',
    'CREATE MODULE m;\nALTER MODULE m PUBLISH PROCEDURE q(,) BEGIN END;\nCREATE PROCEDURE p() CALL m.q();',
    'CREATE PROCEDUR p() BEGIN DECLARE a INT; SET a = 1; END;',
    'CREAT PROCEDURE p() BEGIN DECLARE a INT; SET a = 1; END;',
    'GRANT ALL ON t TO u\nCREATE PROCEDURE p() BEGIN END;',
  ])('one error in %s', async (sql) => expect(await errorsOf(sql)).toHaveLength(1));
});
