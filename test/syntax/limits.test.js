import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { check, compile } from 'sqlpl';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf, load } from '../support/program.js';

const routine = (body) => `CREATE PROCEDURE p(INOUT a INT) BEGIN ${body} END`;
const nested = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
const value =
  (open, close) =>
  (depth, core = 'a') =>
    routine(`SET a = ${nested(open, core, close, depth)};`);
const statement =
  (open, close) =>
  (depth, core = 'a') =>
    routine(nested(open, `SET a = ${core};`, close, depth));

describe.each([
  ['parentheses', 500, value('(', ')')],
  ['operators', 390, value('', ' + 1')],
  ['signs', 390, value('- ', '')],
  ['calls', 240, value('ABS(', ')')],
  ['casts', 390, value('CAST(', ' AS INT)')],
  ['CASE', 390, value('CASE WHEN a > 0 THEN ', ' END')],
  ['subqueries', 90, value('(SELECT ', ' FROM SYSIBM.SYSDUMMY1)')],
  ['blocks', 120, statement('BEGIN ', ' END;')],
  ['IF', 120, statement('IF a > 0 THEN ', ' END IF;')],
])('nested %s', (_, limit, source) => {
  test(`build at a depth of ${limit}`, async () => expect(await buildErrorsOf(source(limit))).toEqual([]));

  test('are one error past the limit', async () => {
    expect(await errorsOf(source(5000))).toMatchObject([{ sqlstate: '54001', line: 1 }]);
  });

  test('are one error when the innermost is faulty', async () => {
    expect(await errorsOf(source(60, 'a 1'))).toMatchObject([{ sqlstate: '42601' }]);
  });
});

test('a routine may have more variables than the optimizer follows', async () => {
  const each = (make) => Array.from({ length: 300 }, (_, index) => make(`v${index}`, `v${index + 1}`)).join(' ');
  const { f } = await load(`
    CREATE FUNCTION f(v0 SMALLINT) RETURNS INT BEGIN
      ${each((_, next) => `DECLARE ${next} SMALLINT DEFAULT 0;`)}
      ${each((last, next) => `SET ${next} = ${last} + 1;`)}
      RETURN v300;
    END`);
  expect([f({ v0: 1 }), f({ v0: null })]).toEqual([301, null]);
  expect(() => f({ v0: 32500 })).toThrow(expect.objectContaining({ sqlstate: '22003' }));
});

test('concatenation has no limit on its length', async () => {
  const digits = Array.from({ length: 2000 }, (_, index) => index % 7);
  const { f } = await load(
    `CREATE FUNCTION f() RETURNS VARCHAR(2000) RETURN ${digits.map((digit) => `'${digit}'`).join(' || ')}`,
  );
  expect(f()).toBe(digits.join(''));
});

const RUNS = Number(process.env.MUTANTS ?? 500);

test('check and compile return for any mutation of a fixture, with no internal error', async () => {
  const programs = globSync('fixtures/**/*.{sql,cases}')
    .sort()
    .flatMap((path) => {
      // The cases of a file share what stands before the first.
      const [shared, ...cases] = readFileSync(path, 'utf8').split(/^===.*/m);
      return [shared, ...cases.map((text) => shared + text)];
    })
    .map((text) => text.replace(/^-->.*/gm, ''))
    .map((text) => text.split(/(\s+|\b)/));
  const pieces = fc.constantFrom(
    '',
    '(',
    ')',
    "'",
    '"',
    ';',
    '@',
    '/*',
    'END',
    'BEGIN',
    'CASE',
    'NULL',
    '?',
    ',',
    '.',
    '\0',
  );
  const edit = fc.tuple(fc.nat(), fc.oneof(pieces, fc.nat()));
  const property = fc.asyncProperty(
    fc.constantFrom(...programs),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    fc.oneof({ arbitrary: fc.constant(null), weight: 4 }, fc.nat()),
    fc.constantFrom('i', 'luw'),
    async (original, edits, cut, dialect) => {
      const words = [...original];
      for (const [at, piece] of edits)
        words[at % words.length] = typeof piece === 'string' ? piece : original[piece % words.length];
      const content = words.slice(0, cut === null ? undefined : cut % words.length).join('');
      const sources = [{ path: 'mutant.sql', content }];
      const checked = await check(sources, { dialect, allowMissing: true });
      const built = await compile(sources, { dialect, declarations: false, script: true });
      const diagnostics = [...checked.diagnostics, ...built.diagnostics];
      expect(diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
      const lineCount = content.split('\n').length;
      for (const { line } of diagnostics) expect(line).toBeLessThanOrEqual(lineCount);
    },
  );
  await fc.assert(property, { seed: 20, numRuns: RUNS });
});
