import fc from 'fast-check';
import { firstRows, KeyTable } from 'sqlpl/runtime';
import { expect, test } from 'vitest';

const SEED = { seed: 1983 };

test('a key table numbers keys as a Map would, while it grows', () => {
  const key = fc.oneof(
    fc.integer({ min: -300, max: 300 }),
    fc.integer(),
    fc.constantFrom(null, '', '1', 0.5, -0, 2 ** 31, 2n ** 60n, true),
  );
  const property = fc.property(fc.array(key, { maxLength: 400, size: 'max' }), (keys) => {
    const [table, ids] = [new KeyTable(), new Map()];
    const found = keys.map((each) => [table.find(each), table.add(each)]);
    const expected = keys.map((each) => [ids.get(each) ?? -1, ids.get(each) ?? ids.set(each, ids.size).get(each)]);
    expect(found).toEqual(expected);
  });
  fc.assert(property, SEED);
});

test('the first rows are those of a full stable sort', () => {
  const property = fc.property(fc.array(fc.nat(20), { maxLength: 400, size: 'max' }), fc.nat(70), (values, wanted) => {
    const order = (a, b) => values[a] - values[b];
    expect(firstRows(values.length, wanted, order)).toEqual([...values.keys()].sort(order).slice(0, wanted));
  });
  fc.assert(property, SEED);
});
