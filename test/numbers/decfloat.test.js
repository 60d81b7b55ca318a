import { describe, expect, test } from 'vitest';
import { expressionCases, load, raises } from '../support/program.js';

describe('as recorded on Db2 for i', () => {
  expressionCases({}, [
    ["decfloat('0.000001')", '0.000001'],
    ["decfloat('-sNaN')", '-SNAN'],
    ['decfloat(123456789012345678901234567890123456789)', '1.234567890123456789012345678901235E+38'],
    ["decfloat('1E+385', 16)", raises('22003')],
    ["decfloat('abc')", raises('22018')],
    ["cast(' 1.5 ' as decfloat(16))", '1.5'],
    ['decfloat(1.5e-30)', '1.499999999999999949842322870776844E-30'],
    ['decfloat(0.1e0)', '0.1000000000000000055511151231257827'],
    ['decfloat(0.1e0, 16)', '0.1'],
    ['decfloat(100e0)', '1E+2'],
    ['decfloat(1, 34) + 1.5e-30', '1.000000000000000000000000000001500'],
    ['decfloat(1) + cast(0.1 as real)', '1.100000001490116119384765625'],
    ["decfloat('1.000') + 1", '2.000'],
    ["decfloat('1E2') - 100", '0'],
    ['decfloat(1) / 0', raises('22012')],
    ['decfloat(0) / 0', raises('22012')],
    ["decfloat('sNaN') + 1", raises('22502')],
    ["decfloat('NaN') + 1", 'NAN'],
    ["decfloat('9.999999999999999E384', 16) * 10", raises('22003')],
    ["decfloat('1E-398', 16) / 10", raises('22003')],
    ['quantize(decfloat(2.17), decfloat(0.001))', '2.170'],
    ['quantize(decfloat(-0.1), decfloat(1))', '-0'],
    ["quantize(decfloat(217), decfloat('1E+1'))", '2.2E+2'],
    ["quantize(decfloat('Infinity'), decfloat(1))", 'NAN'],
    ['quantize(decfloat(123456789012345678), decfloat(0.1, 16))', '123456789012345678.0'],
    ["normalize_decfloat(decfloat('2.1000'))", '2.1'],
    ["normalize_decfloat(decfloat('-0.00'))", '-0'],
    ["normalize_decfloat(decfloat('1200'))", '1.2E+3'],
    ['totalorder(decfloat(-0), decfloat(0))', 0],
    ["totalorder(decfloat('1.0'), decfloat('1.00'))", 1],
    ["totalorder(decfloat('NaN'), decfloat('sNaN'))", 1],
    ["totalorder(decfloat('-NaN'), decfloat('-Infinity'))", -1],
    ['compare_decfloat(decfloat(1), decfloat(2))', 1],
    ["compare_decfloat(decfloat('2.0'), decfloat('2.00'))", 2],
    ["compare_decfloat(decfloat('NaN'), decfloat(2))", 3],
    ['cast(decfloat(1.50) as int)', 1],
    ['cast(decfloat(1.50) as double)', 1.5],
    ["cast(decfloat('1.500') as dec(5,2))", '1.50'],
    ["cast(decfloat('Infinity') as int)", raises('22003')],
    ["cast(decfloat('-NaN') as dec(5,2))", raises('22003')],
  ]);
});

// The expected values are those of Python's decimal module, which follows the same standard.
describe('functions', () => {
  expressionCases({}, [
    ['sqrt(decfloat(2))', '1.414213562373095048801688724209698'],
    ["sqrt(decfloat('1.00'))", '1.0'],
    ['exp(decfloat(1, 16))', '2.718281828459045'],
    ['ln(decfloat(10, 16))', '2.302585092994046'],
    ['log10(decfloat(1000))', '3'],
    ['power(decfloat(1.10), 2)', '1.2100'],
    ['mod(decfloat(-7.5), 2)', '-1.5'],
    ['abs(decfloat(-1.50))', '1.50'],
    ['floor(decfloat(-1.50))', '-2'],
    ['-decfloat(1.50)', '-1.50'],
    ['1 / -infinity', '-0E-6176'],
    ['nan * 2', 'NAN'],
  ]);
});

describe('Db2 LUW gives special values', () => {
  expressionCases({ dialect: 'luw' }, [
    ['decfloat(-1) / 0', '-INFINITY'],
    ['decfloat(0) / 0', 'NAN'],
    ["decfloat('9.999999999999999E384', 16) * 10", 'INFINITY'],
  ]);
});

test.each([
  ['*HALFEVEN', ['2.2', '2.4', '-2.2']],
  ['*HALFUP', ['2.3', '2.4', '-2.2']],
  ['*HALFDOWN', ['2.2', '2.3', '-2.2']],
  ['*UP', ['2.3', '2.4', '-2.3']],
  ['*DOWN', ['2.2', '2.3', '-2.2']],
  ['*CEILING', ['2.3', '2.4', '-2.2']],
  ['*FLOOR', ['2.2', '2.3', '-2.3']],
])('DECFLTRND = %s', async (mode, expected) => {
  const { tenths } = await load(`
    create function tenths(x decfloat) returns decfloat set option decfltrnd = ${mode}
    return quantize(x, decfloat(0.1))`);
  expect(['2.25', '2.35', '-2.21'].map((x) => tenths({ x }))).toEqual(expected);
});
