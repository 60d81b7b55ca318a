// What a release has stored must open in every later one.
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { onServer } from '../support/database.js';

const fixture = (name) => readFileSync(`fixtures/stored/${name}`, 'utf8');

const BOLT = {
  id: 1,
  kind: 'a  ',
  itemName: 'bolt ',
  price: '0.35',
  big: 9007199254740993n,
  ratio: 0.5,
  exact: '1.50',
  bytes: Uint8Array.of(0, 255),
  day: '2010-04-24',
  hour: '14:07:09',
  moment: '2010-04-24 14:07:09.500000',
  fine: '2010-04-24 14:07:09.123456789',
  flag: true,
};

onServer((open, database) => {
  beforeEach(async () => {
    await database.clear();
    await database.run(fixture('version-1.pgsql'));
  });

  test('the program of format 1 installs over it and finds its rows', async () => {
    const reader =
      'CREATE FUNCTION numbers() RETURNS TABLE (id INT, big BIGINT) RETURN SELECT id, big FROM item ORDER BY id;';
    const { session, routines } = await open(fixture('version-1.sql') + reader, { schema: 'APP' });
    await routines.addItem(session, { name: 'nut' });
    expect(await routines.numbers(session)).toEqual([
      { id: 1, big: BOLT.big },
      { id: 2, big: 100n },
    ]);
    await expect(routines.addItem(session, { name: 'bolt' })).rejects.toMatchObject({ sqlstate: '23505' });
  });

  test('dynamic SQL works from the definitions of format 1 alone', async () => {
    const session = await database.connect();
    expect(await session.query('SELECT * FROM item')).toEqual([BOLT]);
    await session.query("CALL addItem('nut')");
    const rows = await session.query('SELECT big FROM named JOIN item USING (id) WHERE id = 2');
    expect(rows).toEqual([{ big: 100n }]);
  });

  test('a newer format is refused', async () => {
    await database.run('UPDATE sqlpl.format SET version = 2');
    await expect(open(fixture('version-1.sql'), { schema: 'APP' })).rejects.toThrow('newer sqlpl, in format 2');
  });
});
