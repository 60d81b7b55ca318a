import { describe } from 'vitest';
import { expressionCases, rejected } from '../support/program.js';

const prelude = `
  CREATE TYPE grams AS DECIMAL(6,1);
  CREATE TYPE pieces AS INTEGER;
  CREATE TYPE sku AS CHAR(3);
  CREATE TYPE label AS VARCHAR(5) WITH WEAK TYPE RULES;`;

describe('the cast to the source type is a function of the schema', () =>
  expressionCases({ prelude }, [
    ['app.decimal(grams(2.5))', '2.5'],
    ['app.integer(pieces(4)) + 1', 5],
    ["app.character(sku('x'))", 'x  '],
    ["character(sku('x'))", 'x  '],
    ['app.integer(grams(2.5))', rejected('42704')],
    ['other.integer(pieces(4))', rejected('42704')],
  ]));

describe('strong typing', () =>
  expressionCases({ prelude }, [
    ['cast(grams(2.5) as decimal(8,3))', '2.500'],
    ['cast(7 as grams)', '7.0'],
    ["cast('x' as sku)", 'x  '],
    ['cast(null as sku)', null],
    ['cast(grams(2.5) as bigint)', rejected('42846', -461)],
    ["cast(sku('x') as varchar(3))", rejected('42846', -461)],
    ['cast(pieces(4) as grams)', rejected('42846', -461)],
    ["cast('7' as grams)", rejected('42846', -461)],
    ['grams(pieces(4))', rejected('42704', -204)],
    ["sku('x') || '!'", rejected('42815', -171)],
    ["sku('x') like '_%'", rejected('42818', -131)],
    ["label('x') || '!'", 'x!'],
    ["label('x') like '_%'", true],
  ]));
