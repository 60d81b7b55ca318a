import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

describe('as recorded on Db2 for i', () => {
  expressionCases({}, [
    ['ln(10)', Math.LN10],
    ['log10(1000)', 2.9999999999999996],
    ['sinh(1)', 1.1752011936438014],
    ['cot(1)', 0.6420926159343308],
    ['atan2(1, 1)', 0.7853981633974483],
    ['radians(180)', Math.PI],
    ['degrees(pi())', 180],
    ['sign(-3)', -1],
    ['mod(7.5, 2)', '1.5'],
    ['digits(round(2.555, 2))', '02560'],
    ['truncate(-2.567, 1)', '-2.500'],
    ['digits(ceiling(-1.5))', '01'],
    ['bitnot(cast(12 as smallint))', -13],
    ['bitxor(cast(12 as bigint), 10)', 6n],
    ["decfloat_format('$1,234.50', '$9,999.99')", '1234.50'],
    ["decfloat_format('12-', '99MI')", '-12'],
    ["decfloat_format('<12>', '99PR')", '-12'],
    ["decfloat_format('abc')", raises('22018')],
  ]);
});

describe('rounding', () => {
  expressionCases({}, [
    ['round(873.726, -1)', '870.000'],
    ['round(873.726, -3)', '1000.000'],
    ['round(873.726, -4)', '0.000'],
    ['round(-3.5)', '-4.0'],
    ['round(-0.4)', '0.0'],
    ['round(1.25, 2147483647)', '1.25'],
    ['round(1.25, -2147483647)', '0.00'],
    ['round(15, -1)', 20],
    ['round(2147483647, -1)', raises('22003')],
    ['round(12345678901234567890.5)', '12345678901234567891.0'],
    ['round(-2.5e0)', -3],
    ['round(1.005e0, 2)', 1.01],
    ['round(1250e0, -2)', 1300],
    ['round(1.5, cast(null as int))', null],
    ['trunc(0.29e0, 2)', 0.29],
    ['ceil(9.1)', '10'],
    ['ceil(-0.5e0)', 0],
    ['floor(-9.1)', '-10'],
    ['floor(9.9)', '9'],
    ['floor(7)', 7],
  ]);
});

describe('arithmetic', () => {
  expressionCases({}, [
    ['abs(-1.50)', '1.50'],
    ['abs(cast(-32768 as smallint))', raises('22003')],
    ['abs(-9223372036854775807)', 9223372036854775807n],
    ["abs('-1.5')", 1.5],
    ['abs(current date)', rejected('42815')],
    ['sign(cast(.5 as dec(1,1)))', '1.0'],
    ['mod(5.5, 2.00)', '1.50'],
    ['mod(-4, 2)', 0],
    ['mod(5e0, 3)', 2],
    ['mod(1, 0)', raises('22012')],
    ['power(10, -5)', 0.00001],
    ['power(5, 23)', Number(5n ** 23n)],
    ['power(-8, 0.5)', raises('22003')],
    ['power(0, -1)', raises('22012')],
    ['antilog(2)', 100],
    ['sqrt(-1)', raises('22003')],
    ['ln(0)', raises('22003')],
    ['exp(1000)', raises('22003')],
    ['asin(2)', raises('22003')],
    ['atan2(0, 1)', Math.PI / 2],
    ['multiply_alt(98765432109876543210987.654, 5.43210987)', '536504678578875294857887.5277415'],
    ['case when rand() >= 0 and rand() < 1 and rand(7) = rand(7) and rand(7) <> rand(8) then 1 end', 1],
    ['digits(-6)', '0000000006'],
    ['digits(1e0)', rejected('42815')],
  ]);
});

describe('bits', () => {
  expressionCases({}, [
    ['bitor(12, 10)', 14],
    ['bitand(-1, 9223372036854775807)', 9223372036854775807n],
    ['bitxor(4294967296, 1)', 4294967297n],
    ['bitnot(9007199254740991)', -9007199254740992n],
    ['bitand(13.9, 7)', '5'],
  ]);
});

describe('number formats', () => {
  expressionCases({}, [
    ...[
      ['9999.99', ' 1234.56', '-1234.56'],
      ['99999.99', '  1234.56', ' -1234.56'],
      ['00000.00', ' 01234.56', '-01234.56'],
      ['9999.99MI', '1234.56 ', '1234.56-'],
      ['S9999.99', '+1234.56', '-1234.56'],
      ['9999.99PR', ' 1234.56 ', '<1234.56>'],
      ['S$9,999.99', '+$1,234.56', '-$1,234.56'],
      ['9G999G999D9', '     1,234.6', '    -1,234.6'],
      ['999', '####', '####'],
    ].flatMap(([format, positive, negative]) => [
      [`varchar_format(1234.56, '${format}')`, positive],
      [`to_char(-1234.56, '${format}')`, negative],
    ]),
    ["to_char(7.5, 'L99D9')", '$  7.5'],
    ["to_number('-7.5', '9.9')", raises('22018', -20477)],
    ['to_char(-1234.56)', '-1234.56'],
    ["to_char(0, '999')", '   0'],
    ["to_char(0.5, '0.99')", ' 0.50'],
    ["to_char(12, '9,999')", '    12'],
    ["to_char(1, 'abc')", raises('22018')],
    ["to_number('123.45')", '123.45'],
    ["to_number('-123.45', 'S999.99')", '-123.45'],
    ["to_number('1234', '999')", raises('22018')],
  ]);
});

describe('Db2 LUW', () => {
  expressionCases({ dialect: 'luw' }, [
    ['log10(1000)', 3],
    ['log(10)', Math.LN10],
    ["abs('-1.50')", '1.50'],
    ['int4and(12, 10)', 8],
    ['int8not(0)', -1n],
    ['width_bucket(5.35, 0.024, 10.06, 5)', 3n],
    ['width_bucket(-1, 0, 10, 5)', 0n],
    ['width_bucket(10, 0, 10, 5)', 6n],
    ['width_bucket(9, 10, 0, 5)', 1n],
    ['width_bucket(1, 2, 2, 5)', raises('2201G')],
  ]);
});
