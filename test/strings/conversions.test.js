import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

const bytes = (...values) => new Uint8Array(values);

describe('casts on i', () => {
  expressionCases({ dialect: 'i' }, [
    ["cast('ab' as char(4))", 'ab  '],
    ["cast('abcdef' as char(3))", 'abc'],
    ["cast('abc   ' as varchar(3))", 'abc'],
    ["cast(cast('ab' as char(4)) as varchar(9))", 'ab  '],
    ['cast(12 as char(5))', '12   '],
    ['cast(-0.5 as varchar(5))', '-.5'],
    ['cast(123456 as char(3))', raises('22001', -433)],
    ['cast(1 as clob(10))', '1'],
    ['cast(1 as graphic(3) ccsid 13488)', '1  '],
    ['cast(true as char(3))', 'TRU'],
    ["cast(date('2026-11-05') as varchar(20))", '2026-11-05'],
    ["cast(date('2026-11-05') as char(8))", rejected('42846')],
    ["cast(timestamp('2026-11-05-10.20.30.123456') as char(19))", '2026-11-05-10.20.30'],
    ["cast(x'C1C2' as char(2))", 'AB'],
    ["cast('AB' as char(3) for bit data)", bytes(0xc1, 0xc2, 0x40)],
    ["cast('AB' as binary(4))", bytes(0xc1, 0xc2, 0, 0)],
    ["cast('AB' as varbinary(4))", bytes(0xc1, 0xc2)],
    ["cast(bx'010203' as varbinary(2))", bytes(1, 2)],
    ["hex(cast(cast('abc' as char(3) ccsid 65535) as char(3) ccsid 37))", '818283'],
    ["cast('Jürgen' as char(3) ccsid 1208)", 'Jü'],
    ["cast('Jürgen' as char(2) ccsid 1208)", 'J '],
    ['cast(1 as binary(4))', rejected('42846')],
    ['cast(null as char(2))', null],
  ]);
});

describe('casts on luw', () => {
  expressionCases({ dialect: 'luw' }, [
    ["cast('é' as char(4))", 'é  '],
    ["cast('é' as char(4 codeunits32))", 'é   '],
    ["cast('a𝔘b' as varchar(2 codeunits32))", 'a𝔘'],
    ["cast('a𝔘b' as varchar(3))", 'a  '],
    ["cast('é' as graphic(2))", 'é '],
    ["cast('é' as char(3) for bit data)", bytes(0xc3, 0xa9, 0x20)],
    ["x'C3A9'", 'é'],
    ["x'FF'", bytes(0xff)],
    ["cast(bx'C3A9' as varchar(2))", 'é'],
  ]);
});

describe('conversion functions', () => {
  expressionCases({ dialect: 'i' }, [
    ['char(12)', '12         '],
    ['char(-12.50)', '-12.50'],
    ['char(00012.30)', '12.30    '],
    ["char(12.5, ',')", '12,5 '],
    ['varchar(12.5)', '12.5'],
    ["char('abc', 5)", 'abc  '],
    ["char('abc', 2)", 'ab'],
    ["char(cast('ab' as varchar(4)))", 'ab  '],
    ["char(date('2024-03-05'), usa)", '03/05/2024'],
    ["varchar(time('14:07:09'), jis)", '14:07:09'],
    ['char(false)', 'FALSE'],
    ["hex(varchar('é', 5, 1208))", 'C3A9'],
    ["hex(varchar('é', default, 1208))", 'C3A9'],
    ["to_char('ab')", 'ab'],
    ["hex(vargraphic('A'))", '0041'],
    ["graphic('a', 2)", 'a '],
    ["clob('abc') concat dbclob('d') concat empty_clob()", 'abcd'],
    ["binary('AB')", bytes(0xc1, 0xc2)],
    ["binary('AB', 3)", bytes(0xc1, 0xc2, 0)],
    ["varbinary('AB', 3)", bytes(0xc1, 0xc2)],
    ["blob(x'01') concat empty_blob()", bytes(1)],
    ['varchar(null)', null],
    ["char('a', 40000)", rejected('42815')],
  ]);
});

describe('concatenation', () => {
  expressionCases({ dialect: 'i' }, [
    ["'[' || cast('Abc' as char(5)) || ']'", '[Abc  ]'],
    ["1 || 'x' || 1.50", '1x1.50'],
    ["'is ' || true", 'is TRUE'],
    ["concat('a', 'b')", 'ab'],
    ["'a' || null", null],
    ["bx'01' || x'02'", bytes(1, 2)],
    ["cast('A' as char(1) for bit data) || upper('b')", bytes(0xc1, 0xc2)],
    ["bx'01' || upper('b')", rejected('42815')],
    ["length(repeat('a', 32740) || 'b')", raises('54006', -137)],
    ["length(clob(repeat('a', 32740)) || 'b')", 32741],
  ]);
});
