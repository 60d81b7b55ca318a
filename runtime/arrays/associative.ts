import { raise } from '../conditions/raise.js';
import { compareCodePoints, trimTrailingBlanks } from '../strings/compare.js';
import { BAD_SUBSCRIPT, checkCapacity, nullSubscript } from './faults.js';
import { MAX_ENTRIES } from './limits.js';

export type Key = number | string;

interface Entry {
  readonly key: Key;
  value: unknown;
}

const SHAPE = { name: 'associative array', maximum: MAX_ENTRIES };

/** Keys that differ only in trailing blanks are the same key. */
const identityOf = (key: Key): Key => (typeof key === 'string' ? trimTrailingBlanks(key) : key);

const compareKeys = (left: Key, right: Key): number =>
  typeof left === 'string' && typeof right === 'string' ? compareCodePoints(left, right) : Number(left) - Number(right);

function searchRank(entries: readonly Entry[], key: Key, orEqual: boolean): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareKeys(entries[middle]?.key ?? key, key);
    if (order < 0 || (orEqual && order === 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A hash table whose keys are sorted only when something asks for their order. */
export class AssociativeArray {
  readonly #entries = new Map<Key, Entry>();
  #ordered: Entry[] = [];
  #isSorted = true;
  /** SQL counts with ARRAY_EXISTS, a read and an assignment, which would otherwise hash the key three times. */
  #latestKey: Key | undefined;
  #latest: Entry | undefined;
  /** Where the latest search ended. ARRAY_NEXT and ARRAY_PRIOR usually go on from there. */
  #position = 0;

  get length(): number {
    return this.#entries.size;
  }

  has(key: Key): boolean {
    return this.#find(key) !== undefined;
  }

  get(key: Key): unknown {
    const entry = this.#find(key);
    if (!entry)
      raise(BAD_SUBSCRIPT, `The array has no element at the index ${typeof key === 'string' ? `'${key}'` : key}`);
    return entry.value;
  }

  set(key: Key, value: unknown): void {
    const known = this.#find(key);
    if (known) {
      known.value = value;
      return;
    }
    checkCapacity(this.length + 1, SHAPE);
    const entry = { key, value };
    const last = this.#ordered.at(-1);
    if (last && this.#isSorted && compareKeys(last.key, key) > 0) this.#isSorted = false;
    this.#latest = entry;
    this.#ordered.push(entry);
    this.#entries.set(identityOf(key), entry);
  }

  /** In key order. */
  entries(): readonly Readonly<Entry>[] {
    if (!this.#isSorted) this.#ordered.sort((left, right) => compareKeys(left.key, right.key));
    this.#isSorted = true;
    return this.#ordered;
  }

  /** How many keys are below `key`, or with `orEqual`, not above it. */
  rank(key: Key, orEqual: boolean): number {
    const entries = this.entries();
    const near = this.#position;
    const rankOfNear = orEqual ? near + 1 : near;
    const rank = entries[near]?.key === key ? rankOfNear : searchRank(entries, key, orEqual);
    this.#position = orEqual ? rank : Math.max(rank - 1, 0);
    return rank;
  }

  deleteRange(first: Key, last: Key): void {
    this.#latestKey = undefined;
    const start = this.rank(first, false);
    for (const { key } of this.#ordered.splice(start, this.rank(last, true) - start))
      this.#entries.delete(identityOf(key));
  }

  map(convert: (value: unknown) => unknown): AssociativeArray {
    const copy = new AssociativeArray();
    for (const { key, value } of this.entries()) copy.set(key, convert(value));
    return copy;
  }

  #find(key: Key): Entry | undefined {
    if (this.#latestKey === key) return this.#latest;
    this.#latestKey = key;
    this.#latest = this.#entries.get(identityOf(key));
    return this.#latest;
  }
}

export const checkKey = (key: Key | null): Key => key ?? nullSubscript();

/** Assigns an element, and returns the array, which is new if it was null. */
export function setEntry(array: AssociativeArray | null, key: Key | null, value: unknown): AssociativeArray {
  const target = array ?? new AssociativeArray();
  target.set(checkKey(key), value);
  return target;
}

/** ARRAY_DELETE of one key, or of the keys from `first` to `last`. It changes `array`. */
export function deleteEntries(array: AssociativeArray, first: Key, last?: Key): AssociativeArray {
  if (last !== undefined && compareKeys(first, last) > 0) {
    raise({ sqlstate: '42815', sqlcode: -171 }, 'The first index of ARRAY_DELETE is above the second');
  }
  array.deleteRange(first, last ?? first);
  return array;
}
