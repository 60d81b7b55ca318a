// What the optimizer removes and what it must keep. That the results agree is tested in equivalence.test.js.
import { describe, expect, test } from 'vitest';
import { generate, load, thrownBy } from '../support/program.js';

const program = (body, declarations = '') => `
  CREATE TYPE ints AS INTEGER ARRAY[]@
  CREATE PROCEDURE push(INOUT list ints, IN item INT) BEGIN SET list[CARDINALITY(list) + 1] = item; END@
  CREATE PROCEDURE spoil(INOUT list ints, IN item INT) BEGIN SET list[1] = 0; SET list[2] = 1 / item; END@
  CREATE PROCEDURE main(IN a ints, INOUT b ints, IN n INT, OUT v INT, INOUT money DECIMAL(9,2))
  BEGIN
    DECLARE i, j INT DEFAULT 1;
    DECLARE size INT;
    ${declarations}
    ${body}
  END@`;

async function bodyOf(sql, optimize) {
  const files = await generate(sql, { optimize, declarations: false });
  return /^function runMain\(.*?^}/ms.exec(files['index.js'])[0];
}

const each = (statements) => `WHILE i <= CARDINALITY(a) DO ${statements} SET i = i + 1; END WHILE;`;
const RESUMES = 'DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SET v = -1;';

describe.each([
  ['nullElement', 'a loop up to the cardinality', each('SET v = a[i];')],
  [
    'nullElement',
    'a saved cardinality',
    'SET size = CARDINALITY(a); WHILE i < size DO SET v = a[i + 1]; SET i = i + 1; END WHILE;',
  ],
  [
    'nullElement',
    'a loop that counts down',
    'SET i = CARDINALITY(a); WHILE i > 0 DO SET v = a[i]; SET i = i - 1; END WHILE;',
  ],
  ['nullElement', 'a reversed subscript', each('SET v = a[CARDINALITY(a) - i + 1];')],
  ['nullElement', 'nested loops', each('SET j = i; WHILE j >= 1 DO SET v = a[j]; SET j = j - 1; END WHILE;')],
  [
    'nullElement',
    'REPEAT',
    'IF CARDINALITY(a) > 0 THEN REPEAT SET v = a[i]; SET i = i + 1; UNTIL i > CARDINALITY(a) END REPEAT; END IF;',
  ],
  [
    'nullElement',
    'LOOP',
    'l: LOOP IF a IS NULL OR i > CARDINALITY(a) THEN LEAVE l; END IF; SET v = a[i]; SET i = i + 1; END LOOP;',
  ],
  [
    'nullElement',
    'a guard in the same condition',
    'IF n BETWEEN 1 AND CARDINALITY(a) AND a[n] > 0 THEN SET v = 1; END IF;',
  ],
  ['checkInteger', 'a counter with a limit', each('SET v = i;')],
  ['makeRoom', 'filling an array in step', `SET b = NULL; ${each('SET b[i] = a[i];')}`],
  ['copyArray', 'an INOUT array in a loop', each('CALL push(b, i);')],
  ['copyArray', 'a callee that fails before it changes the array', each('CALL push(b, i);'), RESUMES],
  [
    'sortedByKey',
    'ORDER BY the position, descending',
    'SELECT ARRAY_AGG(x ORDER BY p DESC) INTO b FROM UNNEST(a) WITH ORDINALITY AS t(x, p);',
  ],
  [
    'trim',
    'popping what is certain to be there',
    'WHILE CARDINALITY(b) > 0 AND b[1] > n DO SET b = TRIM_ARRAY(b, 1); END WHILE;',
  ],
  ['trimArray', 'popping', 'SET b = TRIM_ARRAY(b, 1);'],
  ['multiply', 'a quotient that is cut straight away', 'SET money = money + money / 12;'],
  [
    '.push(',
    'FOR over an array that it leaves alone',
    'FOR r AS SELECT x FROM UNNEST(a) AS t(x) DO SET v = x; END FOR;',
  ],
  [
    '.push(',
    'a cursor over an array that stays as it is',
    'OPEN c; FETCH c INTO v;',
    'DECLARE c CURSOR FOR SELECT x FROM UNNEST(a) AS t(x) WHERE x > 0;',
  ],
])('%s', (call, name, body, declarations) => {
  test(`goes for ${name}`, async () => {
    expect(await bodyOf(program(body, declarations), false)).toContain(call);
    expect(await bodyOf(program(body, declarations), true)).not.toContain(call);
  });
});

test('a counting WHILE becomes a for loop', async () => {
  expect(await bodyOf(program(each('SET v = a[i];')), true)).toContain('for (; i <= a.length; i++)');
});

const ARGUMENTS = { a: [5, 6, 7], b: [1, 2], n: 0, money: '0.01' };

test.each([
  ['a loop from 0', `SET i = 0; ${each('SET v = a[i];')}`],
  ['one past the end', each('SET v = a[i + 1];')],
  ['a counter that moves first', 'WHILE i <= CARDINALITY(a) DO SET i = i + 1; SET v = a[i]; END WHILE;'],
  ['another array', each('SET v = b[i];')],
  [
    'an array that shrinks',
    'SET size = CARDINALITY(b); WHILE i <= size DO SET b = TRIM_ARRAY(b, 1); SET v = b[i]; SET i = i + 1; END WHILE;',
  ],
  [
    'a counter that a handler moves',
    each('SET j = 1 / n; SET v = a[i];'),
    "DECLARE CONTINUE HANDLER FOR SQLSTATE '22012' SET i = 9;",
  ],
])('the bounds check stays for %s', async (_, body, declarations) => {
  const { main } = await load(program(body, declarations));
  expect(thrownBy(() => main(ARGUMENTS)).sqlstate).toBe('2202E');
});

test.each([
  [
    'a scan from the end',
    'SELECT ARRAY_AGG(y ORDER BY p DESC) INTO b FROM UNNEST(a, b) WITH ORDINALITY AS t(x, y, p);',
    { b: [null, 2, 1] },
  ],
  ['a failed call leaves its array as it was', 'CALL spoil(b, n);', { b: [1, 2], v: -1 }],
  [
    'an invariant that fails does so on every turn',
    each("SET b[i] = 0; SET b[i] = LENGTH(REPEAT('x', n - 1));"),
    { b: [0, 0, 0], v: -1 },
  ],
  // 0.01 - 0.01 / 3 is 0.00666..., which a quotient cut to two places would make 0.01.
  ['a sum as one quotient still borrows from the last place', 'SET money = money - money / 3;', { money: '0.00' }],
  ['so does a shortened quotient', 'SET money = money - money / (n + 3);', { money: '0.00' }],
])('%s', async (_, body, expected) => {
  const { main } = await load(program(body, RESUMES));
  expect(main(ARGUMENTS)).toMatchObject(expected);
});

test.each([
  ['WHILE', each('SET b[i] = a[i];'), [5, 6, 7]],
  ['REPEAT', 'REPEAT SET b[i] = i; SET i = i + 1; UNTIL i > n END REPEAT;', [1]],
  ['LOOP', 'l: LOOP IF i > CARDINALITY(a) THEN LEAVE l; END IF; SET b[i] = i; SET i = i + 1; END LOOP;', [1, 2, 3]],
  [
    'a count down',
    'SET size = 3; SET i = 3; REPEAT SET b[size - i + 1] = a[i]; SET i = i - 1; UNTIL i < 1 END REPEAT;',
    [7, 6, 5],
  ],
  ['a subscript that starts above 1', each('SET b[i + n + 1] = a[i];'), [null, 5, 6, 7]],
  ['FOR', 'FOR r AS SELECT x, p FROM UNNEST(a) WITH ORDINALITY AS t(x, p) DO SET b[p] = x; END FOR;', [5, 6, 7]],
])('%s allocates the array that it fills once', async (_, loop, filled) => {
  const sql = program(`SET b = NULL; ${loop}`);
  expect(await bodyOf(sql, true)).toContain('reserve(');
  expect((await load(sql)).main(ARGUMENTS).b).toStrictEqual(filled);
});

const filling = (statement) =>
  `SET size = 4; BEGIN DECLARE r ints; WHILE i <= size DO SET r[i] = i; ${statement} SET i = i + 1; END WHILE; SET b = r; END;`;

test.each([
  ['the limit of a filling loop', 'SET size = 1', filling('CALL p(j);'), [1]],
  ['the counter of a filling loop', 'SET i = i + 1', filling('CALL p(j);'), [1, null, 3]],
  ['the array of its output to null', 'SET b = NULL', 'SET b = ARRAY[1, 2]; CALL p(b[2]);', [null, 5]],
  ['the array of its output to a longer one', 'SET b = ARRAY[1, 2]', 'SET b = NULL; CALL p(b[1]);', [5, 2]],
])('a local procedure may set %s', async (_, change, body, b) => {
  const { main } = await load(program(body, `DECLARE PROCEDURE p(OUT x INT) BEGIN ${change}; SET x = 5; END;`));
  expect(main(ARGUMENTS).b).toStrictEqual(b);
});

test.each([
  ['no room that a loop has yet to fill', `SET b = NULL; ${each('SET b[i] = 0; CALL peek(c, j); SET v = v + j;')}`, 6],
  ['no change that the callee makes to its copy', 'CALL grow(b, c, v);', 2],
])('a callee that opens a cursor over an array sees %s', async (_, body, v) => {
  const count = 'OPEN c; FETCH c INTO n; CLOSE c;';
  const counting = 'SET v = 0; SET c = CURSOR FOR SELECT COUNT(*) FROM UNNEST(b) AS t(x);';
  const { main } = await load(`
    CREATE TYPE cur AS CURSOR@
    ${program(`${counting} ${body}`, 'DECLARE c cur;')}
    CREATE PROCEDURE peek(INOUT c cur, OUT n INT) BEGIN ${count} END@
    CREATE PROCEDURE grow(INOUT list ints, INOUT c cur, OUT n INT) BEGIN SET list[3] = 0; ${count} END@`);
  expect(main(ARGUMENTS).v).toBe(v);
});
