// Each case has a check that stays, and the change that the explanation proposes. Both are held against the generated code.
import { expect, test } from 'vitest';
import { generate } from '../support/program.js';
import { explained } from './support.js';

const program = (body) => `CREATE TYPE list AS INT ARRAY[50]; CREATE VARIABLE shared list; CREATE VARIABLE g INT;
CREATE PROCEDURE fill(INOUT x list) BEGIN SET x[1] = 1; END;
CREATE PROCEDURE p(IN a list, IN n INT, IN d INT, OUT r INT, OUT s SMALLINT, OUT w BIGINT)
BEGIN DECLARE i INT DEFAULT 1; DECLARE v INT; DECLARE b list;
${body}
END`;

async function built(body, options) {
  const { 'index.js': text } = await generate(program(body), { ...options, declarations: false });
  const routine = (await explained(program(body), options)).find(({ name }) => name === 'APP.P');
  return { routine, code: /function runP\(.*?\n\}/s.exec(text)[0] };
}

// biome-ignore format: one case to a line
const CASES = [
  ['bounds', 'a[n]', /n BETWEEN 1 AND CARDINALITY\(a\)/, /nullElement/, 'SET r = a[n];', 'IF n BETWEEN 1 AND CARDINALITY(a) THEN SET r = a[n]; END IF;'],
  ['bounds', 'a[i]', /i <= CARDINALITY\(a\)/, /nullElement/, 'WHILE i <= n DO SET r = a[i]; SET i = i + 1; END WHILE;', 'WHILE i <= n AND i <= CARDINALITY(a) DO SET r = a[i]; SET i = i + 1; END WHILE;'],
  ['bounds', 'a[2]', /2 <= CARDINALITY\(a\)/, /nullElement/, 'SET r = a[2];', 'IF 2 <= CARDINALITY(a) THEN SET r = a[2]; END IF;'],
  ['bounds', 'a[COALESCE(n, d)]', /in a variable/, /nullElement/, 'SET r = a[COALESCE(n, d)];', 'SET v = COALESCE(n, d); IF v BETWEEN 1 AND CARDINALITY(a) THEN SET r = a[v]; END IF;'],
  ['bounds', 'shared[1]', /local variable/, /nullElement/, 'IF CARDINALITY(shared) > 0 THEN SET r = shared[1]; END IF;', 'SET b = shared; IF CARDINALITY(b) > 0 THEN SET r = b[1]; END IF;'],
  ['bounds', 'SET b[n]', /n BETWEEN 1 AND CARDINALITY\(b\)/, /makeRoom/, 'SET b = a; SET b[n] = 1;', 'SET b = a; IF n BETWEEN 1 AND CARDINALITY(b) THEN SET b[n] = 1; END IF;'],
  ['bounds', 'SET b[i]', /i <= 50/, /makeRoom/, 'WHILE RAND() < 0.5 DO SET b[i] = 1; SET i = i + 1; END WHILE;', 'WHILE i <= 50 AND RAND() < 0.5 DO SET b[i] = 1; SET i = i + 1; END WHILE;'],
  ['bounds', 'SET b[1]', /by itself/, /checkSubscript/, 'SET b = ARRAY[0]; VALUES (1, 2) INTO r, b[1];', 'SET b = ARRAY[0]; SET r = 1; SET b[1] = 2;'],
  ['overflow', 'n + d', /wider type/, /checkInteger/, 'SET w = n + d;', 'SET w = BIGINT(n) + d;'],
  ['overflow', 'n * 2', /against constants/, /checkInteger/, 'SET r = n * 2;', 'IF n BETWEEN 0 AND 1000 THEN SET r = n * 2; END IF;'],
  ['overflow', 'n', /target a wider type/, /checkSmallint/, 'SET s = n;', 'SET r = n;'],
  ['division', '100 / d', /> 0/, /nonZero/, 'SET r = 100 / d;', 'IF d > 0 THEN SET r = 100 / d; END IF;'],
  ['null', 'n', /Leave early/, /\bn [!=]== null \?/, 'SET r = ABS(n);', 'IF n IS NULL THEN RETURN; END IF; SET r = ABS(n);'],
  ['null', 'v', /COALESCE/, /\bv [!=]== null \?/, 'SET v = n; SET r = ABS(v);', 'SET v = COALESCE(n, 0); SET r = ABS(v);'],
  ['null', 'g', /into a variable/, /=== null \?/, 'SET r = ABS(g);', 'SET v = COALESCE(g, 0); SET r = ABS(v);'],
  ['copy', 'b', /handlers/, /copyArray/, 'BEGIN DECLARE c list; SET c = b; CALL fill(c); END;', 'CALL fill(b);'],
];

test.each(CASES)(
  'the %s check of %s stays until its remedy is applied',
  async (kind, subject, remedy, trace, ...bodies) => {
    const [before, after] = [await built(bodies[0]), await built(bodies[1])];
    const ofKind = ({ routine }) => routine.checks.filter((check) => check.kind === kind && check.line === 5);
    expect(ofKind(before)).toMatchObject([{ subject, remedy: expect.stringMatching(remedy) }]);
    expect(before.code).toMatch(trace);
    expect(ofKind(after)).toEqual([]);
    expect(after.code).not.toMatch(trace);
  },
);

// biome-ignore format: one case to a line
const LOOPS = [
  ['counted', /for \(; .*; i\+\+\)/, 'WHILE i <= CARDINALITY(a) DO SET r = a[i]; SET i = i + 1; END WHILE;'],
  ['tested', /while \(i < 9\)/, 'WHILE i < 9 DO SET i = i * 2; END WHILE;'],
  ['open', /while \(true\)/, 'WHILE a[i] > 0 DO SET i = i + 1; END WHILE;'],
  ['open', /while \(true\)/, 'REPEAT SET i = i + 1; UNTIL i > 5 END REPEAT;'],
  ['fused', /^(?!.*rows)/s, 'FOR x AS SELECT e FROM UNNEST(a) t(e) DO SET r = e; END FOR;'],
  ['listed', /rows\.push/, 'FOR x AS SELECT e + 1 AS f FROM UNNEST(a) t(e) DO SET r = f; END FOR;'],
  ['listed', /rows\.push/, 'FOR x AS SELECT e FROM UNNEST(b) t(e) DO SET b[1] = e; END FOR;'],
];

test.each(LOOPS)('a loop that is %s matches %s', async (form, pattern, body) => {
  const { routine, code } = await built(body);
  expect(routine.loops).toMatchObject([{ form, line: 5 }]);
  expect(code).toMatch(pattern);
});

test('a list of rows is explained by what forces it', async () => {
  const reasonFor = async (position) => (await built(LOOPS[position][2])).routine.loops[0].reason;
  expect(await reasonFor(5)).toContain('the query can fail');
  expect(await reasonFor(6)).toContain('what the query reads may change');
});

test('the plain build keeps its checks, and says so', async () => {
  const body = LOOPS[0][2];
  expect((await built(body)).routine.removedChecks).toMatchObject({ bounds: 1, overflow: 1 });
  const { routine, code } = await built(body, { optimize: false });
  expect(routine.checks).toContainEqual(expect.objectContaining({ kind: 'bounds', reason: 'The optimizer is off.' }));
  expect(code).toContain('nullElement');
});

test('a check is at the line of its own test, declaration or handler, and is listed once', async () => {
  const [{ checks }] = await explained(`CREATE PROCEDURE p(IN n INT, OUT r INT) BEGIN
    DECLARE v INT DEFAULT n + 1;
    DECLARE CONTINUE HANDLER FOR SQLEXCEPTION
      SET r = n + 2;
    IF n + 3 > 0 THEN SET r = n + 4;
    ELSEIF n + 5 > 0 THEN SET r = v;
    END IF;
  END`);
  const overflows = checks.filter(({ kind }) => kind === 'overflow').map(({ line, subject }) => `${line}: ${subject}`);
  expect(overflows).toEqual(['2: n + 1', '4: n + 2', '5: n + 3', '5: n + 4', '6: n + 5']);
});

test('a value that is never computed has no check', async () => {
  const { routine, code } = await built('SET r = (SELECT MAX(e) FROM (SELECT e, e * 2 AS f FROM UNNEST(a) t(e)) u);');
  expect(routine.checks.filter(({ kind }) => kind === 'overflow')).toEqual([]);
  expect(code).not.toContain('checkInteger');
});

test.each([
  ['BEGIN DECLARE c CURSOR FOR VALUES 100 / d; IF d > 0 THEN OPEN c; END IF; END;', /cursor's query/, null],
  ['SET r = (SELECT MAX(100 / e) FROM UNNEST(a) t(e) WHERE e > 0);', /column/, null],
  [
    'IF d > 0 THEN BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION SET r = 100 / d; SET r = a[n]; END; END IF;',
    /zero/,
    expect.stringContaining('inside the handler'),
  ],
])('a test beforehand is not proposed where it does not help: %s', async (body, reason, remedy) => {
  const { routine, code } = await built(body);
  expect(code).toContain('nonZero');
  const divisions = routine.checks.filter(({ kind }) => kind === 'division');
  expect(divisions).toMatchObject([{ reason: expect.stringMatching(reason), remedy }]);
});

test('a value that is shared at each of many levels is explained', async () => {
  const operands = Array.from({ length: 30 }, (_, offset) => `n + ${offset}`);
  const { routine } = await built(`SET s = GREATEST(${operands});`);
  expect(routine.checks).toContainEqual(expect.objectContaining({ subject: expect.stringMatching(/^CASE WHEN .*…$/) }));
});
