import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expressionCases, loadBuild, raises, rejected } from '../support/program.js';

const digest = (algorithm) => new Uint8Array(createHash(algorithm).update('é').digest());

describe('on i', () => {
  expressionCases({ dialect: 'i' }, [
    ["hex('AB')", 'C1C2'],
    ["hex('az09 [é')", '81A9F0F940BA51'],
    ["hex(cast('é' as char(1) ccsid 819))", 'E9'],
    ['hex(258) || hex(cast(-2 as smallint))', '00000102FFFE'],
    ['hex(cast(40.1 as dec(6, 2))) || hex(-1.5)', '0004010F015D'],
    ['hex(1e0)', '3FF0000000000000'],
    ["hex(date('2000-01-01'))", '00256859'],
    ["hex(timestamp('2000-01-01-10.20.30.123456'))", '00256859102030123456'],
    ['hex(decfloat(1))', rejected('0A000')],
    ["hex(hash_md5('abc'))", 'FE4EA0D98F9CD8D1D27F102A93CB0BB0'],
    ["hex(hash('abc'))", 'FE4EA0D98F9CD8D1D27F102A93CB0BB0'],
    ["hex(hash_sha1(x'616263'))", 'A9993E364706816ABA3E25717850C26C9CD0D89D'],
    ["hex(hash_sha256('abc'))", 'B58EA6D31995A4D8CE092EB718DDFA58B6CEF2288B41FAF1DCD52FF3D6D8FA01'],
    ["hextoraw('C1c2')", new Uint8Array([0xc1, 0xc2])],
    ["hextoraw('xy')", raises('22018')],
    ["varchar_bit_format(x'C1C2')", new Uint8Array([0xab])],
    [
      "varchar_format_binary(x'C1C2D3D4C1C2D3D4C1C2D3D4C1C2D3D4', 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx')",
      'c1c2d3d4-c1c2-d3d4-c1c2-d3d4c1c2d3d4',
    ],
    [
      "hex(varbinary_format('d83d6360-1818-11db-9804-b622a1ef5492', 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'))",
      'D83D6360181811DB9804B622A1EF5492',
    ],
    ["qsys2.base64_encode(x'1122334455')", 'ESIzRFU='],
    ["base64_encode('ABC')", 'wcLD'],
    ["base64_encode(cast('ABC' as varchar(10) ccsid 1208))", 'QUJD'],
    ["cast(base64_decode('QUJD') as varchar(10) ccsid 1208)", 'ABC'],
    ["base64_decode('?')", raises('22018')],
    ["url_encode('IBM i Q&A')", 'IBM+i+Q%26A'],
    ["url_decode('a+%C3%A9')", 'a é'],
    ["url_decode('%')", raises('22018')],
    ["hex(land(x'A1B1', x'F040')) || hex(lor(x'0101', x'F0')) || hex(xor(x'E1', x'0F', x'01'))", 'A000F141EF'],
    ['hex(cast(-12 as numeric(3, 0))) || hex(zoned(1.5, 2, 1))', 'F0F1D2F1F5'],
    ['length(cast(1 as numeric(5, 0))) || length(cast(1 as numeric(5, 0)) + 0)', '57'],
    ["interpret(bx'00000001' as integer)", 1],
    ["interpret(bx'FFFFFFFFFFFFFFFE' as bigint)", -2n],
    ["interpret(bx'0001' as integer)", raises('42815')],
    ["interpret(bx'12345D' as decimal(5, 2))", '-123.45'],
    ["interpret(bx'F1F2D3' as numeric(3, 1))", '-12.3'],
    ["interpret(bx'4040' as decimal(3, 0))", raises('22023')],
    ["interpret(bx'3FF8000000000000' as double)", 1.5],
    ["interpret(bx'616263' as char(4) ccsid 1208)", 'abc '],
    ["interpret(bx'0002C1C2C3' as varchar(3))", 'AB'],
    ["interpret(bx'00256859' as date)", rejected('0A000')],
    ["hex(lnot(x'F0F0'))", '0F0F'],
  ]);
});

describe('on luw', () => {
  expressionCases({ dialect: 'luw' }, [
    ["hex('Aé')", '41C3A9'],
    ['hex(258)', '02010000'],
    ['hex(cast(40.1 as dec(6, 2)))', '0004010C'],
    ["hex(date('2024-03-05')) || hex(time('14:07:09'))", '20240305140709'],
    ["rawtohex('hello')", '68656C6C6F'],
    ['to_hex(565)', '235'],
    ["hash4('Charlie at IBM', 0)", 622396582],
    ["hash4('123456789', 1)", 0xcbf43926 | 0],
    ["hash('é', 2)", digest('sha256')],
    ["hash('é', 3)", digest('sha512')],
    ["hash('a', 4)", raises('42815')],
  ]);
});

test('generated values differ from call to call', async () => {
  const { fresh } = await loadBuild(`
    CREATE PROCEDURE fresh(OUT serial CHAR(13) FOR BIT DATA, OUT uuid CHAR(36), OUT raw VARBINARY(20))
      SET (serial, uuid, raw) = (GENERATE_UNIQUE(), GENERATE_UUID(), GENERATE_UUID_BINARY())`);
  const [first, second] = [fresh(), fresh()];
  expect(Buffer.compare(first.serial, second.serial)).toBe(-1);
  expect(first.uuid).toMatch(/^[0-9A-F]{8}-[0-9A-F]{4}-4[0-9A-F]{3}-[0-9A-F]{4}-[0-9A-F]{12}$/);
  expect(first.uuid).not.toBe(second.uuid);
  expect(first.raw).toHaveLength(16);
});

test('a unique value tells when it was made', async () => {
  const { stamp } = await loadBuild('CREATE FUNCTION stamp() RETURNS TIMESTAMP RETURN TIMESTAMP(GENERATE_UNIQUE())');
  const before = Date.now();
  const made = Date.parse(`${stamp().replace(' ', 'T')}Z`);
  expect(made).toBeGreaterThanOrEqual(before);
  expect(made).toBeLessThanOrEqual(Date.now());
});

describe('bytes that are cast to a character type', () => {
  const bits = "cast('Hi' as varchar(2) for bit data)";
  expressionCases({}, [
    [`cast(${bits} as char(3))`, Uint8Array.of(0xc8, 0x89, 0x40)],
    ["cast(bx'F7' as varchar(3))", Uint8Array.of(0xf7)],
    [`cast(${bits} as varchar(3) ccsid 37)`, 'Hi'],
    [`cast(${bits} as varchar(3) for sbcs data)`, 'Hi'],
    [`cast(${bits} as vargraphic(3))`, rejected('57017', -332)],
    ['hex(false) || hex(true)', 'F0F1'],
  ]);
});
