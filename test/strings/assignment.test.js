import { describe, expect, test } from 'vitest';
import { load, thrownBy } from '../support/program.js';

const identity = async (type, dialect) => {
  const { same } = await load(`CREATE FUNCTION same(x ${type}) RETURNS ${type} RETURN x`, { dialect });
  return (x) => same({ x });
};

describe('arguments', () => {
  test.each([
    ['i', 'CHAR(4)', 'ab', 'ab  '],
    ['i', 'VARCHAR(2)', 'éé', 'éé'],
    ['i', 'VARCHAR(2)', 'ab   ', 'ab'],
    ['luw', 'CHAR(4)', 'é', 'é  '],
    ['luw', 'VARCHAR(2 CODEUNITS32)', '𝔘𝔫', '𝔘𝔫'],
    ['i', 'BINARY(3)', new Uint8Array([1]), new Uint8Array([1, 0, 0])],
    ['i', 'CHAR(2) FOR BIT DATA', new Uint8Array([1]), new Uint8Array([1, 0x40])],
    ['luw', 'CHAR(2) FOR BIT DATA', Buffer.from([255]), new Uint8Array([255, 0x20])],
    ['i', 'BLOB(1M)', new Uint8Array(200_000).fill(200), new Uint8Array(200_000).fill(200)],
  ])('%s %s', async (dialect, type, given, held) => {
    expect(Buffer.from((await identity(type, dialect))(given)).equals(Buffer.from(held))).toBe(true);
  });

  test.each([
    ['i', 'VARCHAR(2)', 'abc', '22001'],
    ['luw', 'VARCHAR(3)', 'éé', '22001'],
    ['i', 'VARCHAR(3) CCSID 1208', 'éé', '22001'],
    ['i', 'VARBINARY(1)', new Uint8Array([1, 2]), '22001'],
    ['i', 'VARCHAR(2)', {}, '07006'],
    ['i', 'VARBINARY(2)', 'ab', '07006'],
  ])('%s %s refuses %j', async (dialect, type, given, sqlstate) => {
    const same = await identity(type, dialect);
    expect(thrownBy(() => same(given))).toMatchObject({ sqlstate });
  });
});

test('a cast warns only when it loses more than blanks', async () => {
  const { cut } = await load(`
    CREATE PROCEDURE cut(IN s VARCHAR(9), OUT short VARCHAR(3), OUT state CHAR(5)) BEGIN
      DECLARE SQLSTATE CHAR(5);
      DECLARE CONTINUE HANDLER FOR SQLWARNING SET state = SQLSTATE;
      SET short = CAST(s AS VARCHAR(3));
    END`);
  expect(cut({ s: 'abcdef' })).toMatchObject({ short: 'abc', state: '01004' });
  expect(cut({ s: 'abc   ' })).toMatchObject({ short: 'abc', state: null });
});

test('a string that grows in a loop is measured in bytes on luw', async () => {
  const { grow } = await load(
    `CREATE FUNCTION grow(piece VARCHAR(4), n INT) RETURNS INT BEGIN
       DECLARE a, b VARCHAR(100) DEFAULT '';
       DECLARE i INT DEFAULT 0;
       WHILE i < n DO SET a = a || piece; SET b = piece || b; SET i = i + 1; END WHILE;
       RETURN LENGTH(a) + LENGTH(b);
     END`,
    { dialect: 'luw' },
  );
  expect(grow({ piece: 'é', n: 50 })).toBe(200);
  expect(grow({ piece: 'e', n: 50 })).toBe(100);
  expect(thrownBy(() => grow({ piece: 'é', n: 51 }))).toMatchObject({ sqlstate: '22001', sqlcode: -433 });
});
