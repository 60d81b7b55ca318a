import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf, expressionCases, load, raises, thrownBy } from '../support/program.js';

describe('the functions', () => {
  expressionCases({ dialect: 'i' }, [
    ["regexp_count('banana', 'an')", 2],
    ["regexp_count('banana', 'AN', 3, 'i')", 1],
    ["regexp_count('banana', 'AN', 'i')", 2],
    ["regexp_instr('banana', 'an', 1, 2)", 4],
    ["regexp_instr('banana', 'an', 1, 1, 1)", 4],
    ["regexp_instr('banana', 'a(n)', 1, 2, 0, 'c', 1)", 5],
    ["regexp_instr('banana', 'x')", 0],
    ["regexp_instr(n'𝔘a', 'a')", 2],
    ["regexp_count(n'𝔘', '\\B')", 0],
    ["regexp_substr('banana', 'a(n)', 1, 2, 'c', 1)", 'n'],
    ["regexp_substr('hello world', '\\w+$')", 'world'],
    ["regexp_substr('banana', 'a', 7)", null],
    ["regexp_substr('a', 'a', 1, 1, 'c', 1)", raises('42815')],
    ["regexp_replace('banana', 'an', 'AN')", 'bANANa'],
    ["regexp_replace('banana', 'an', 'X', 1, 2)", 'banXa'],
    ["regexp_replace('a1b22c', '\\d+', '#')", 'a#b#c'],
    ["regexp_replace('ABC', 'b', 'x', 1, 0, 'i')", 'AxC'],
    ["regexp_replace('a b', ' ')", 'ab'],
    ["regexp_replace('ab', '(a)(b)', '$2\\1\\$$0')", 'ba$ab'],
    ["regexp_replace('ab', 'x*', '-')", '-a-b-'],
    ["regexp_replace('ab', 'a', '$1')", raises('2201V')],
    ["case when regexp_like('abc', 'B', 'i') then 1 else 0 end", 1],
    ["case when regexp_like('abc', 'a', 2) then 1 else 0 end", 0],
    ["case when regexp_like('', '') and not regexp_like('a', '') and not regexp_like('', 'a*') then 1 end", 1],
    ["regexp_count('a', '(')", raises('2201S')],
    ["regexp_count('a', 'a', 1, 'ci')", raises('2201T')],
    ["regexp_count('a', 'a', 0)", raises('42815')],
  ]);
});

describe("ICU's syntax", async () => {
  const { first } = await load(
    `CREATE FUNCTION first(s VARCHAR(99), p VARCHAR(99), f VARCHAR(9)) RETURNS VARCHAR(99)
       RETURN REGEXP_SUBSTR(s, p, 1, 1, f)`,
    { dialect: 'luw' },
  );

  test.each([
    ['\\w+', 'été_1 x', 'été_1'],
    ['\\d', 'x٣', '٣'],
    ['\\bt.', 'été to', 'to'],
    ['a$', 'a\n', 'a'],
    ['a\\z', 'a\n', null],
    ['^b$', 'a\r\nb\r\nc', 'b', 'm'],
    ['a.b', 'a\x85b', null],
    ['a.b', 'a\r\nb', 'a\r\nb', 's'],
    ['a b # letters', 'ab', 'ab', 'x'],
    ['(?i)A', 'a', 'a'],
    ['(?s:.).', '\n\na', '\na'],
    ['a(?#note)+', 'aa', 'aa'],
    ['\\Qa.\\E+', 'ax a..', 'a..'],
    ['\\x{1D518}\\u00e9\\x41\\0101\\-\\@', '𝔘éAA-@', '𝔘éAA-@'],
    ['[[:upper:][:digit:]]+', 'aÉ1b', 'É1'],
    ['[^[:alpha:]\\s]+', 'a 1-b', '1-'],
    ['[\\w-.]+', ' a-b.c ', 'a-b.c'],
    ['[]a-]+', 'x]-a', ']-a'],
    ['[\\W\\d]+', 'a-1b', '-1'],
    ['[a-z&&[^aeiou]]+', 'abce', 'bc'],
    ['[\\p{L}--\\p{Greek}]+', 'αab', 'ab'],
    ['a++a', 'aaa', null],
    ['(?>a|ab)c', 'abc', null],
    ['a*+(b)\\1', 'abb', 'abb'],
    ['(?<twice>.)\\k<twice>', 'abb', 'bb'],
    ['(?<=a)b+?', 'babb', 'b'],
    ['(?:|a)?', 'a', ''],
  ])('%s in %j', (p, s, expected, f = '') => expect(first({ s, p, f })).toBe(expected));

  test.each(['[a', 'a)', '*a', 'a{2,1}', '[z-a]', 'a{', '\\'])('%s is invalid', (p) => {
    expect(thrownBy(() => first({ s: 'a', p, f: '' }))).toMatchObject({ sqlstate: '2201S' });
  });

  test.each(['\\X', '\\Ga', '\\N{SPACE}', 'a(?i)b', '(a)?\\1', '\\p{InGreek}', '(?w)a', '(?:a*?)*'])(
    '%s is refused',
    (p) => {
      expect(thrownBy(() => first({ s: 'a', p, f: '' }))).toMatchObject({ sqlstate: '0A000' });
    },
  );
});

test('a constant pattern that cannot be translated passes check and stops the build', async () => {
  const sql = "CREATE FUNCTION f(s VARCHAR(9)) RETURNS INT RETURN REGEXP_COUNT(s, '\\X')";
  expect(await errorsOf(sql)).toEqual([]);
  expect(await buildErrorsOf(sql)).toMatchObject([{ message: 'In a regular expression, \\X is not supported' }]);
});
