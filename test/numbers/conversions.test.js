import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

describe('text to number, as recorded on Db2 for i', () => {
  expressionCases({}, [
    ["cast('-12' as int)", -12],
    ["cast('.5' as dec(3,2))", '0.50'],
    ["cast('1E2' as double)", 100],
    ["integer('1.0E1')", 10],
    ["bigint(' 12 ')", 12n],
    ...['1 2', '', '- 5', '5-', '0x1F', 'abc'].map((text) => [`cast('${text}' as int)`, raises('22018')]),
    ["cast('Infinity' as double)", raises('22018')],
    ["cast('NaN' as double)", raises('22018')],
    ["cast('1E400' as double)", raises('22003')],
    ["cast('123456' as dec(5,0))", raises('22003')],
    ["cast(cast('abc' as clob(10)) as int)", raises('22018')],
  ]);
});

describe('number to text, as recorded on Db2 for i', () => {
  expressionCases({}, [
    ['char(-12.50)', '-12.50'],
    ['char(00012.30)', '12.30    '],
    ['cast(-0.5 as varchar(5))', '-.5'],
    ['char(cast(9223372036854775807 as bigint))', '9223372036854775807 '],
    ['varchar(-2.5e-3)', '-2.5000000000000001E-3'],
    ['varchar(1.0e15)', '1E15'],
    ['varchar(100e0)', '1E2'],
    ['varchar(1.7976931348623157e308)', '1.7976931348623157E308'],
    ['varchar(2.2250738585072014e-308)', '2.2250738585072014E-308'],
    ['char(4.9e-324)', '4.9E-324'.padEnd(42)],
    ['varchar(cast(12345678901234567890 as double))', '1.2345678901234567E19'],
    ['varchar(cast(3.4028235e38 as real))', '3.4028234663852886E38'],
    ['varchar(cast(1e-10 as real))', '1.000000013351432E-10'],
    ["'x' || 0.5 || -0.5 || 1.50 || cast(5 as smallint)", 'x.5-.51.505'],
  ]);
});

describe('number to number', () => {
  expressionCases({}, [
    ['cast(-1.5e0 as int)', -1],
    ['cast(-0.5e0 as int)', 0],
    ["cast('-0.001' as dec(5,2))", '0.00'],
    ['cast(0.29e0 as dec(5,2))', '0.29'],
    ['cast(1e-7 as dec(9,8))', '0.00000010'],
    ['cast(9e18 as bigint)', 9000000000000000000n],
    ['cast(1e19 as bigint)', raises('22003')],
    ['cast(9223372036854775808 as bigint)', raises('22003')],
    ['cast(32767.9 as smallint)', 32767],
    ['cast(32768 as smallint)', raises('22003')],
    ['cast(1e39 as real)', raises('22003')],
    ['cast(0.1 as real)', Math.fround(0.1)],
    ['cast(0.1234567890123456789012345 as double)', 0.12345678901234568],
    ["cast('1e999999999999' as int)", raises('22003')],
    ["cast('1e-999999999999' as int)", 0],
    ['case when 1 = 0 then cast(32768 as smallint) else 1 end', 1],
  ]);
});

describe('literals', () => {
  expressionCases({}, [
    ['2147483647', 2147483647],
    ['2147483648', 2147483648n],
    ['9223372036854775808', '9223372036854775808'],
    ['12.', '12'],
    ['1e400', '1E+400'],
    ['1e7000', rejected('42820')],
  ]);
});

describe('conversion functions', () => {
  expressionCases({}, [
    ['decimal(12.75)', '12'],
    ['digits(decimal(12))', '00000000012'],
    ['dec(12.759, 5, 2)', '12.75'],
    ["decimal('21400,50', 9, 2, ',')", '21400.50'],
    ["decfloat('1,50', 16, ',')", '1.50'],
    ["decimal(date('1964-03-14'))", '19640314'],
    ["integer(time('12:03:04'))", 120304],
    ["bigint(timestamp('1988-12-22-14.07.21.136421'))", 19881222140721n],
    ["decimal(timestamp('1988-12-22-14.07.21.136421'))", '19881222140721.136421'],
    ['decimal(1234, 3)', raises('22003')],
    ['decimal(1, 64)', rejected('42815')],
    ['decimal(1, 2, 3)', rejected('42815')],
    ['decfloat(1, 17)', rejected('42815')],
    ["smallint(date('2024-01-01'))", rejected('42815')],
    ["cast(date('2026-11-05') as dec(8,0))", rejected('42846')],
    ["cast(bx'01' as int)", rejected('42846')],
    ["integer(cast('12' as char(2) for bit data))", 12],
    ["cast(cast('2024-01-02' as char(10) for bit data) as date)", '2024-01-02'],
    ['integer(cast(null as double))', null],
  ]);
});

describe('BOOLEAN', () => {
  expressionCases({}, [
    ...['true', 'yes', '1', ' TRUE '].map((text) => [`cast('${text}' as boolean)`, true]),
    ...['F', 'off'].map((text) => [`cast('${text}' as boolean)`, false]),
    ["cast('maybe' as boolean)", raises('22018')],
    ['boolean(5)', true],
    ['boolean(0)', false],
    ['integer(true)', 1],
    ['cast(-1.5 as boolean)', rejected('42846')],
    ['cast(false as dec(3,1))', rejected('42846')],
    ['cast(current date as boolean)', rejected('42846')],
  ]);
});

describe('Db2 LUW', () => {
  expressionCases({ dialect: 'luw' }, [
    ['varchar(0.1e0)', '1.0E-1'],
    ['varchar(1234.5e0)', '1.2345E3'],
    ["cast(date('2026-11-05') as int)", 20261105],
    ['decimal(1, 32)', rejected('42815')],
    ["istrue('Yes')", true],
    ['istrue(null)', false],
    ['isnotfalse(null)', true],
  ]);
});
