import { describe, expect, test } from 'vitest';
import { expressionCases, load, raises } from '../support/program.js';

/** Rows are `[condition, expected]`. */
const conditions = (options, rows) =>
  expressionCases(
    options,
    rows.map(([condition, expected]) => [
      `case when ${condition} then 'true' when not (${condition}) then 'false' else 'null' end`,
      expected === null || typeof expected === 'boolean' ? String(expected) : expected,
    ]),
  );

describe('comparison on i', () => {
  conditions({ dialect: 'i' }, [
    ["'a' = 'a  '", true],
    ["'' = ' '", true],
    ["' a' = 'a'", false],
    ["cast('a' as char(3)) = cast('a' as char(5))", true],
    ["'a' < 'A'", true],
    ["'Z' < '0'", true],
    ["'a' || x'05' < 'a'", true],
    ["cast('a' as varchar(1) ccsid 1208) < 'A'", false],
    ["n'a' < n'A'", false],
    ["bx'01' = bx'0100'", false],
    ["bx'01' < bx'0100'", true],
    ["cast(bx'41' as binary(2)) < cast(bx'41' as binary(3))", true],
    ["cast('12' as char(2) for bit data) = 12 and cast('12' as char(2) for bit data) + 1 = 13", true],
    ["cast('2024-03-05' as char(10) for bit data) = date('2024-03-05')", true],
    ["blob(x'01') = x'01'", true],
    ["cast('a' as char(3)) = 'a' and cast('a' as char(3)) = 'a    ' and cast('a' as char(1)) <> 'ab'", true],
    ["bx'80' > bx'7F'", true],
    ["cast(x'01' as varchar(2) for bit data) = x'0140'", true],
    ["cast(x'01' as varchar(2) for bit data) > x'0120'", true],
  ]);
});

describe('comparison on luw', () => {
  conditions({ dialect: 'luw' }, [
    ["'a' < 'A'", false],
    ["'0' < 'A'", true],
    ["'a' || chr(9) < 'a'", true],
    ["'\uffee' < '𝔘'", true],
    ["x'FF' = x'FF20'", true],
    ["cast('é' as varchar(1 codeunits32)) = cast('a' as char(1) for bit data)", false],
  ]);
});

describe('a shared-weight sort sequence', () => {
  conditions({ dialect: 'i', clauses: 'SET OPTION SRTSEQ = *LANGIDSHR' }, [
    ["'jones' = 'JONES '", true],
    ["'a' < 'B'", true],
    ["'Jones' like 'JO%'", true],
    ["locate('ON', 'Jones') = 2", true],
  ]);
});

describe('a unique-weight sort sequence', () => {
  conditions({ dialect: 'i', clauses: 'SET OPTION SRTSEQ = *LANGIDUNQ' }, [
    ["'a' = 'A'", false],
    ["'a' < 'A' and 'A' < 'b'", true],
  ]);
});

describe('LIKE', () => {
  conditions({ dialect: 'i' }, [
    ["'abc' like 'a%'", true],
    ["'abc' like '%b'", false],
    ["'abc' like '%b%'", true],
    ["'' like '%'", true],
    ["'' like '_'", false],
    ["'abc ' like 'abc'", false],
    ["'abc' like 'a_c'", true],
    ["'a.c' like 'a.%' and 'abc' not like 'a.%'", true],
    ["n'𝔘' like '_'", true],
    ["123 like '1%'", true],
    ["'abc' like null", null],
    ["'a_b' like 'a!_b' escape '!'", true],
    ["'axb' like 'a!_b' escape '!'", false],
    ["'a!' like 'a!!' escape '!'", true],
    ["'a%' like 'a%%' escape '%'", true],
    ["'a' like 'a!' escape '!'", raises('22025', -130)],
    ["'a' like 'a' escape '!!'", raises('22019', -130)],
    ["bx'010203' like bx'016C'", true],
    ["repeat('a', 5000) like repeat('%a', 50) || 'b'", false],
  ]);
});

test('values that differ in trailing blanks are one group', async () => {
  const { kinds } = await load(`
    CREATE TYPE words AS VARCHAR(5) ARRAY[];
    CREATE PROCEDURE kinds(IN w words, OUT n INT) SET n = (SELECT COUNT(DISTINCT x) FROM UNNEST(w) AS t(x))`);
  expect(kinds({ w: ['a', 'a ', 'A', ' a', '', ' '] })).toEqual({ n: 4 });
});
