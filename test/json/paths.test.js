import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expressionCases, load, raises, rejected } from '../support/program.js';

const prelude = `CREATE FUNCTION book() RETURNS VARCHAR(200) RETURN
  '{ "id": 9007199254740993, "price": 1.10, "a.b": "x\\ny", "none": null, "sold": true, "day": "2024-03-05",
     "authors": [ {"name": "Jones"}, {"name": "Smith"}, {"age": 3} ] }'`;

describe('JSON_VALUE', () =>
  expressionCases({ prelude }, [
    ["json_value(book(), '$.price')", '1.10'],
    ["json_value(book(), '$.id' returning bigint)", 9_007_199_254_740_993n],
    ["json_value(book(), '$.price' returning decimal(5,3))", '1.100'],
    ["json_value(book(), '$.day' returning date)", '2024-03-05'],
    ["json_value(book(), '$.sold')", 'true'],
    [`json_value(book(), '$."a.b"')`, 'x\ny'],
    ["json_value(book(), '$.none' default 'x' on empty)", null],
    ["json_value(book(), 'strict $.authors[1].name')", 'Smith'],
    ["json_value(book(), '$.authors[last - 2].name')", 'Jones'],
    ["json_value(book(), 'lax $.authors.age')", '3'],
    ["json_value(book(), 'lax $.price[0]')", '1.10'],
    ["json_value(book(), 'strict $.price[0]' error on error)", raises('22039')],
    ["json_value(book(), '$.isbn')", null],
    ["json_value(book(), '$.isbn' default 'empty' on empty default 'error' on error)", 'empty'],
    ["json_value(book(), 'strict $.isbn' default 'empty' on empty default 'error' on error)", 'error'],
    ["json_value(book(), '$.isbn' error on empty)", raises('22035')],
    ["json_value(book(), 'strict $.isbn' error on error)", raises('2203A')],
    ["json_value(book(), '$.authors.name' error on error)", raises('22034')],
    ["json_value(book(), '$.authors' error on error)", raises('2203F')],
    ["json_value(book(), '$.day' returning int default -1 on error)", -1],
    ["json_value(book(), '$.id' returning int error on error)", raises('22003')],
    ["json_value('{', '$.a')", null],
    ["json_value('{', '$.a' error on error)", raises('22032')],
    ["json_value(cast(null as char(1)), '$.a' default 'x' on error)", null],
    ["json_value('{}', '$.constructor')", null],
    ["json_value(book(), 'price')", null],
    ["json_value(book(), '$.authors[x]' error on error)", raises('22033')],
    ["json_value(book(), '$.day' returning int error on error)", raises('22023', -406)],
    [`json_value('{"tags": ["new"]}', '$.tags')`, 'new'],
    [`json_value('{"tags": ["new"]}', 'strict $.tags')`, null],
    [`json_value('[2.5E3]', '$[0]')`, '2500'],
    [`json_value('["2.5E3"]', '$[0]')`, '2.5E3'],
    ["json_value(1, '$')", rejected('42815')],
  ]));

describe('JSON_QUERY', () =>
  expressionCases({ prelude }, [
    ["json_query(book(), '$.authors[0]')", '{"name":"Jones"}'],
    ["json_query(book(), '$.day')", '"2024-03-05"'],
    ["json_query(book(), '$.day' omit quotes)", '2024-03-05'],
    ["json_query(book(), '$.authors[*].name')", null],
    ["json_query(book(), '$.authors[*].*' with array wrapper)", '["Jones","Smith",3]'],
    ["json_query(book(), '$.authors[2, 0, 0].*' with array wrapper)", '["Jones",3]'],
    ["json_query(book(), '$.authors[1 to last].*' with conditional array wrapper)", '["Smith",3]'],
    ["json_query(book(), '$.authors[2]' with conditional array wrapper)", '{"age":3}'],
    ["json_query(book(), '$.authors[2]' with unconditional array wrapper)", '[{"age":3}]'],
    ["json_query(book(), '$.isbn' empty array on empty)", '[]'],
    ["json_query(book(), 'strict $.authors[3]' empty object on error)", '{}'],
    ["json_query(book(), '$.authors' returning varchar(5))", null],
    [`json_query('{"2": 1, "1": 1e400}', '$')`, '{"2":1,"1":1e400}'],
  ]));

describe('predicates', () =>
  expressionCases({ prelude }, [
    ["json_exists(book(), '$.none')", true],
    ["json_exists(book(), '$.isbn')", false],
    ["json_exists('{', '$')", false],
    ["json_exists('{', '$' unknown on error)", null],
    ["json_exists(book(), 'strict $.isbn' true on error)", true],
    ["json_exists(book(), 'strict $.isbn' error on error)", raises('2203A')],
    ["json_exists(book(), 'sold' true on error)", true],
    ['book() is json', true],
    ['book() is json object with unique keys', true],
    ['book() is json array', false],
    ["'[]' is not json array", false],
    ["'null' is json scalar", true],
    ["'[' is json array", false],
    [`'[{"k": 1}, {"k": 2}]' is json with unique keys`, true],
    [`'[{"k": 1, "\\u006b": 2}]' is json with unique keys`, false],
    ["'{a: 1}' is not json", true],
    ['cast(null as char(1)) is json', null],
  ]));

test('any document comes through unchanged', async () => {
  const { whole } = await load("CREATE FUNCTION whole(j CLOB(1M)) RETURNS CLOB(1M) RETURN JSON_QUERY(j, 'strict $.a')");
  const property = fc.property(fc.jsonValue(), (a) => {
    expect(whole({ j: JSON.stringify({ before: [a], a }, null, 2) })).toBe(JSON.stringify(a));
  });
  fc.assert(property, { seed: 2010 });
});

test('a document may be very deep, or have a very long string', async () => {
  const { has } = await load("CREATE FUNCTION has(j CLOB(99M)) RETURNS BOOLEAN RETURN JSON_EXISTS(j, '$.a')");
  expect(has({ j: `{"a": ${'['.repeat(100_000)}${']'.repeat(100_000)}}` })).toBe(true);
  expect(has({ j: JSON.stringify({ a: '\n'.repeat(8_000_000) }) })).toBe(true);
});
