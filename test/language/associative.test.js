// The associative array remembers its latest key and position, so it is held against a sorted list under any sequence.
import fc from 'fast-check';
import { AssociativeArray, arrayExists, arrayNext, arrayPrior, deleteEntries } from 'sqlpl/runtime';
import { expect, test } from 'vitest';

const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'delete', 'look', 'walk'), fc.nat(5)), { size: 'large' });

test('an associative array agrees with a plain map through sets, deletes and searches', () => {
  const agrees = (list) => {
    const [array, model] = [new AssociativeArray(), new Map()];
    for (const [value, [action, key]] of list.entries()) {
      const keys = [...model.keys()].sort();
      if (action === 'set') {
        array.set(key, value);
        model.set(key, value);
      } else if (action === 'delete') {
        deleteEntries(array, key);
        model.delete(key);
      } else if (action === 'look') expect(arrayExists(array, key) ? array.get(key) : undefined).toBe(model.get(key));
      else if (value % 2) expect(arrayNext(array, key)).toBe(keys.find((other) => other > key) ?? null);
      else expect(arrayPrior(array, key)).toBe(keys.findLast((other) => other < key) ?? null);
    }
  };
  fc.assert(fc.property(steps, agrees), { seed: 1 });
});
