import { describe, expect, test } from 'vitest';
import { parse, shapeOf } from './support.js';

const statements = [
  'CREATE TABLE app.t (bin# INT, note$ CHAR(9))',
  "CREATE PROCEDURE p(INOUT n INT)\nBEGIN\n  IF n != 6 / 2 THEN\n    SET s = 'é!;@#[';\n  END IF;\n  SELECT bin#\n    INTO n FROM t;\nEND",
  'DROP TABLE t',
  'VALUES 1',
];
const joined = (terminator) => statements.map((statement) => `${statement}${terminator}\n`).join('');
const clean = joined(';');
const eachLine = (change) => clean.trimEnd().split('\n').map(change).join('\n');
const number = (index, width) => String((index + 1) * 100).padStart(width, '0');

describe('each form gives the statements of the clean file', () => {
  test.each([
    ...['@', ' @', '\n@', '!', '#', '$', '%', '~', '^', '$$', '%%%', '\n/', '\nGO', '\ngo', '@ -- done', ';;'].map(
      (terminator) => [`the terminator ${JSON.stringify(terminator)}`, joined(terminator)],
    ),
    ['statements on one line', statements.join('@ ')],
    [
      'no terminator',
      joined('')
        .replace(/^END\n/m, 'END\n\n')
        .replace('(9))\n', '(9));\n')
        .replace('TABLE t\n', 'TABLE t;\n'),
    ],
    ['lines continued by a backslash', statements.map((statement) => statement.replaceAll('\n', ' \\\n')).join('\n')],
    ['a terminator option', joined('\nENDSQL'), { terminator: 'ENDSQL' }],
    [
      '--#SET TERMINATOR',
      `${statements[0]};\n--#SET TERMINATOR ?\n${statements[1]}?\n--#SET TERMINATOR ;\n${statements[2]};${statements[3]}`,
    ],
    ['ScriptOptions', `--<ScriptOptions statementTerminator="\\"/>\n\n${joined(' \\ ')}`],
    ['@DELIMITER', `@DELIMITER ++;\n${joined('++')}`],
    ['client commands', `CONNECT TO db@\nECHO it's "free@\necho@\n!rm -r /*\n   more@\n${joined('@')}TERMINATE@`],
    ['commands of IBM i', `cl: SNDMSG MSG('a;b')\n  TOUSR(*SYSOPR);\n${clean}stop;`],
    ['nested comments', `/* a /* b */ it's */\n${clean}/* lib/*all */`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['non-breaking spaces', clean.replaceAll(' ', '\u00a0')],
    ['Ctrl-Z at the end', `${clean}\x1a`],
    ['a BOM in a string', `\ufeff${clean}`],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${clean}`)],
    ['UTF-16LE with a BOM', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(clean, 'utf16le')],
    ['UTF-16BE', Buffer.from(clean, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['a sequence number and a date', eachLine((line, index) => `${number(index, 6)}240131${line}`)],
    ['a sequence number of SEU', eachLine((line, index) => `${number(index, 6).replace(/..$/, '.00')} ${line}`)],
    ['columns 73 to 80', eachLine((line, index) => line.padEnd(72) + number(index, 8))],
    ['library/object', clean.replace('app.t', 'app/t')],
    ...['{{lib}}', '&LIB', '%LIB%', '$\u007bLIB}', '@lib@'].map((text) => [
      text,
      clean.replace('app', () => text),
      { define: { LIB: 'app' } },
    ]),
    ['a literal placeholder', clean.replace('app', '#LIB#'), { define: { '#LIB#': 'app' } }],
  ])('%s', (_, content, options) => {
    const found = parse(content, options);
    expect(found.diagnostics).toEqual([]);
    const sql = found.statements.filter(({ kind }) => kind !== 'clientCommand');
    expect(shapeOf(sql)).toEqual(shapeOf(parse(clean).statements));
  });
});

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const VALUES = 'E5C1D3E4C5E240';

test.each([
  ['EBCDIC', hex(`${VALUES} 7D 81 51 BA 7D 5E 25`), undefined, 'aé['],
  ['CCSID 273', hex(`${VALUES} 7D C0 4A 7D 15`), 'ibm-273', 'äÄ'],
  ['CCSID 1140', hex(`${VALUES} 7D 9F 7D`), '1140', '€'],
  ['records of 80 bytes', hex(`6060${'40'.repeat(78)}${VALUES}7D817D${'40'.repeat(70)}`), undefined, 'a'],
  ['UTF-8 with a stray byte', Buffer.from("VALUES '\xc3\xbc \xc3\xa9 \xe9'", 'latin1'), undefined, 'ü é é'],
  ['Windows-1252', Buffer.from("VALUES '\x80'", 'latin1'), undefined, '€'],
  ['Windows-1250', Buffer.from("VALUES '\xb3'", 'latin1'), 'cp1250', 'ł'],
])('decodes %s', (_, content, encoding, value) => {
  expect(parse(content, { encoding }).statements).toMatchObject([{ query: { body: { rows: [[{ value }]] } } }]);
});

test.each(
  [
    ['This file is not text', Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 256)],
    ['This file is not text', new Uint8Array(99)],
    ['This file is larger than 64 MiB', new Uint8Array(64 * 2 ** 20 + 1)],
    ['The encoding klingon is not known', Buffer.from(clean), { encoding: 'klingon' }],
  ].map(([message, content, options]) => ({ message, content, options })),
)('$message', ({ message, content, options }) => {
  expect(parse(content, options).diagnostics).toMatchObject([{ message, line: 1 }]);
});

test('a sequence number keeps the column of an error', () => {
  expect(parse('000100240131VALUES 1;\n000200240131VALUES ,;').diagnostics).toMatchObject([{ line: 2, column: 20 }]);
});

test('a sequence number is no part of a string that spans lines', () => {
  const [{ query }] = parse("000100VALUES 'a\n000200b';").statements;
  expect(query.body.rows).toMatchObject([[{ value: 'a\n      b' }]]);
});

test.each([80, 132, 228])('records of %i characters with no line ends are lines', (length) => {
  const records = ['-- A comment must not swallow the rest.', 'VALUES 1;', 'VALUES 2 2;'];
  const { statements, diagnostics } = parse(Buffer.from(records.map((line) => line.padEnd(length)).join('')));
  expect(statements).toHaveLength(2);
  expect(diagnostics).toMatchObject([{ line: 3 }]);
});
