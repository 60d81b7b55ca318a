import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

const holds = (condition) => [`case when ${condition} then 'yes' else 'no' end`, 'yes'];

describe('arithmetic', () => {
  expressionCases({}, [
    ['2147483647 + 1', raises('22003')],
    ['9223372036854775807 + 1', raises('22003')],
    ['cast(7 as bigint) / cast(2 as smallint)', 3n],
    ['-7 / 2', -3],
    ['-cast(-32768 as smallint)', 32768],
    ['-cast(-2147483648 as int)', raises('22003')],
    ['1 / 0', raises('22012')],
    ['1.0 / 0', raises('22012')],
    ['1e0 / 0', raises('22012')],
    ['2.0 / 3', `0.${'6'.repeat(30)}`],
    ['cast(1 as dec(40,0)) / 3', `0.${'3'.repeat(23)}`],
    ['cast(1 as dec(31,2)) / cast(1 as dec(31,5))', rejected('42911')],
    ['cast(1 as real) + 1.5e0', 2.5],
    ['1e308 * 10', raises('22003')],
    ['0e0 * -1', 0],
    ['2 ** 0.5', Math.SQRT2],
    ["1.0 + '1.5'", '2.5'],
    ["1.5e0 + '1'", 2.5],
    ["decfloat(1) + '1.25'", '2.25'],
    ["'a' + 1", raises('22018')],
    ['1 + cast(null as int)', null],
    ["bx'01' + 1", rejected('42819')],
  ]);
});

describe('comparison', () => {
  expressionCases({}, [
    holds('1 = 1.00'),
    holds("1 = '1'"),
    holds('0.5 = 5e-1'),
    holds('9007199254740993 > 9007199254740992'),
    holds(`${'9'.repeat(31)} > .${'9'.repeat(31)}`),
    holds("decfloat('1.500') = 1.5"),
    holds("decfloat('-0') = 0"),
    holds("decfloat('NaN') > decfloat('Infinity')"),
    holds("timestamp('2024-01-01-10.00.00', 0) < '2024-01-01-10.00.00.5'"),
    holds("date('2024-01-01') = timestamp('2024-01-01-00.00.00')"),
    holds('true > false'),
    ['case when current date = 1 then 1 end', rejected('42818')],
    ["case when bx'01' = 1 then 1 end", rejected('42818')],
  ]);
});

describe('common types', () => {
  expressionCases({}, [
    ['digits(coalesce(1, 1.5))', '000000000010'],
    ['coalesce(1, cast(2 as dec(31,30)))', `1.${'0'.repeat(30)}`],
    ['coalesce(1, 2.5e0)', 1],
    ['coalesce(decfloat(2, 16), 2) / 3', '0.6666666666666667'],
    ['case when 1 = 1 then 1 else current date end', rejected('42804')],
  ]);
});

describe('Db2 LUW', () => {
  expressionCases({ dialect: 'luw' }, [
    ["'1.5' * 2", '3.0'],
    ['2 ** 10', 1024],
    ['power(2, -1)', 0],
    ['power(2, 31)', raises('22003')],
    ['power(bigint(3), 39)', 3n ** 39n],
    ['power(2.0, 2)', 4],
  ]);
});
