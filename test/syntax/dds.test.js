import { expect, test } from 'vitest';
import { Reporter } from '../../compiler/diagnostics/reporter.js';
import { parseSources } from '../../compiler/syntax/index.js';
import { errorsOf } from '../support/program.js';
import { parse, shapeOf } from './support.js';

/** Each row is positions 17 to 44, then its keywords after a bar. */
const dds = (path, ...rows) => ({
  path,
  content: rows.map((row) => `     A          ${row.split('|')[0].padEnd(28)}${row.split('|')[1] ?? ''}`).join('\n'),
});

const references = dds('src/refs.pf', 'R REFR', '  AMOUNT         7P 2', '  NOTE          20|VARLEN ALIAS(REMARK)');

function statementsOf(source) {
  const reporter = new Reporter('i');
  const [{ statements }] = parseSources([source, references], {}, reporter);
  expect(reporter.diagnostics).toEqual([]);
  return shapeOf(statements);
}

const expectSame = (source, sql) => expect(statementsOf(source)).toMatchObject(shapeOf(parse(sql).statements));

test.each([
  ['  F              5', 'f CHAR(5) NOT NULL DEFAULT'],
  ['  F              5  0', 'f DECIMAL(5, 0) NOT NULL DEFAULT'],
  ['  F              5S 2|DFT(-1.5)', 'f NUMERIC(5, 2) NOT NULL DEFAULT -1.5'],
  ['  F              9B 0|ALWNULL', 'f INTEGER'],
  ['  F             17F 0|FLTPCN(*DOUBLE) ALWNULL', 'f DOUBLE'],
  ['  F              4H|ALWNULL', 'f CHAR(4) FOR BIT DATA'],
  ['  F               L|ALWNULL', 'f DATE'],
  ["  F              9G|VARLEN CCSID(1200) DFT('a b')", "f VARGRAPHIC(9) CCSID 1200 NOT NULL DEFAULT 'a b'"],
  ['  NOTE      R', 'remark FOR COLUMN note VARCHAR(20) NOT NULL DEFAULT'],
  ['  F         R   +2|REFFLD(AMOUNT) ALWNULL', 'f DECIMAL(9, 2)'],
  ['  F         R|REFFLD(R/C LIB/OTHER) ALWNULL', 'f ANCHOR lib.other.c'],
])('the field %s', (row, column) => {
  expectSame(dds('T-Some_Text.PF', '|REF(*LIBL/REFS)', 'R TR', row), `CREATE TABLE t (${column})`);
});

test('a unique key is the primary key, and keywords continue on the next line', () => {
  expectSame(
    dds('t.pf', '|UNIQUE', 'R TR', '  ID             3|ALIAS(ITEM_+', '|   ID)', 'K ID'),
    'CREATE TABLE t (item_id FOR id CHAR(3) NOT NULL DEFAULT PRIMARY KEY)',
  );
});

test('a logical file is a view with its select and omit rules', () => {
  expectSame(
    dds(
      'l.lf',
      'R TR|PFILE(T)',
      '  A',
      '  C|RENAME(B)',
      'K A',
      "O A|VALUES('x' 'y')",
      'S B|COMP(GT 1)',
      '  A|RANGE(1 2)',
    ),
    `CREATE VIEW l AS SELECT a AS a, b AS c FROM t
     WHERE CASE WHEN a IN ('x', 'y') THEN 0 WHEN b > 1 AND a BETWEEN 1 AND 2 THEN 1 ELSE 0 END = 1`,
  );
});

test.each([
  [['R TR', '  F'], 'F needs a length in positions 30 to 34'],
  [['R TR', '  F         R|REFFLD(NOPE REFS)'], 'REFS has no field NOPE to refer to'],
  [['R TR', '  F         R|REFFLD(G)', '  G         R|REFFLD(F)'], 'The references of G form a circle'],
  [['  F              5'], 'This file has no record format, with R in position 17'],
])('a faulty file is one error: %j', async (rows, message) => {
  const user = { path: 'p.sql', content: 'CREATE PROCEDURE p() DELETE FROM t' };
  expect(await errorsOf([dds('t.pf', ...rows), references, user])).toMatchObject([{ file: 't.pf', message }]);
});
