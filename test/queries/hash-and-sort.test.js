import fc from 'fast-check';
import { compareValues, KeyTable, sortedByKey } from 'sqlpl/runtime';
import { expect, test } from 'vitest';
import { load } from '../support/program.js';

const SEED = { seed: 1983 };

test('a key table numbers keys as a Map would, while it grows', () => {
  const key = fc.oneof(
    fc.integer({ min: -300, max: 300 }),
    fc.integer(),
    fc.constantFrom(null, '', '1', 0.5, -0, 2 ** 31, 2n ** 60n, true),
  );
  // Small numbers alone stay in the direct table while it widens.
  const lists = [key, fc.integer({ min: -2, max: 140 })].map((each) => fc.array(each, { maxLength: 400, size: 'max' }));
  const property = fc.property(fc.oneof(...lists), (keys) => {
    const [table, ids] = [new KeyTable(), new Map()];
    const found = keys.map((each) => [table.find(each), table.add(each)]);
    const expected = keys.map((each) => [ids.get(each) ?? -1, ids.get(each) ?? ids.set(each, ids.size).get(each)]);
    expect(found).toEqual(expected);
  });
  fc.assert(property, SEED);
});

const MANY = { maxLength: 300, size: 'max' };
const lists = [
  fc.nat(20),
  fc.integer(),
  fc.integer({ min: -1e8, max: 1e8 }),
  fc.double({ noNaN: true }),
  fc.string({ maxLength: 2 }),
];

test('sorting by a key gives what a stable sort with comparisons does', () => {
  const values = fc.oneof(...lists.map((value) => fc.array(fc.option(value), MANY)));
  const property = fc.property(
    values,
    fc.constantFrom('asc', 'desc'),
    fc.constantFrom('first', 'last'),
    (list, direction, nulls) => {
      const rows = [...list.keys()].reverse();
      const sign = direction === 'asc' ? 1 : -1;
      const present = rows
        .filter((row) => list[row] !== null)
        .sort((a, b) => sign * ((list[a] > list[b]) - (list[a] < list[b])));
      const absent = rows.filter((row) => list[row] === null);
      expect(sortedByKey(list, compareValues, direction, nulls, rows)).toEqual(
        nulls === 'first' ? [...absent, ...present] : [...present, ...absent],
      );
    },
  );
  fc.assert(property, { ...SEED, numRuns: 300 });
});

test('FETCH FIRST gives a slice of a full stable sort', async () => {
  const { page } = await load(`
    CREATE TYPE ints AS INTEGER ARRAY[];
    CREATE PROCEDURE page (a ints, skip INT, take INT, OUT found ints)
      SET found = ARRAY[SELECT pos - 1 FROM UNNEST(a) WITH ORDINALITY AS t(n, pos) ORDER BY n LIMIT take OFFSET skip];`);
  const property = fc.property(fc.array(fc.nat(20), MANY), fc.nat(9), fc.nat(40), (a, skip, take) => {
    expect(page({ a, skip, take }).found).toEqual([...a.keys()].sort((x, y) => a[x] - a[y]).slice(skip, skip + take));
  });
  fc.assert(property, SEED);
});
