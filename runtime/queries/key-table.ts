import { checkRowCount } from './limits.js';

/** An entry is two whole numbers, and the link to the next entry of its bucket. A link is an id plus one, or zero. */
const ENTRY = 3;
/** Stands second in the entry of a single number. It is no id. */
const ALONE = -1;
/** How many slots the direct table may have for each key. */
const SPARSEST = 16;
const SCATTER = 0x9e3779b1;

export const isInt32 = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

/**
 * Numbers keys from 0, in the order in which they first appear. A key is a primitive or null.
 * Small whole numbers, the usual keys, live in typed arrays that are faster than a `Map`.
 */
export class KeyTable {
  size = 0;
  /** The links of the keys below its length, which need no hashing. Keys are often ids that count up. */
  #direct = new Int32Array(16);
  #hashesNumbers = false;
  #bits = 2;
  #buckets = new Int32Array(4);
  /** By id. */
  #entries = new Int32Array(4 * ENTRY);
  #others: Map<unknown, number> | undefined;
  #parts: KeyTable | undefined;

  /** The key's id, or -1 if it was never added. */
  find(key: unknown): number {
    if (!isInt32(key)) return this.#others?.get(key) ?? -1;
    return key >= 0 && key < this.#direct.length ? (this.#direct[key] ?? 0) - 1 : this.#findPair(key, ALONE);
  }

  /** The key's id, which is the old `size` if the key is new. */
  add(key: unknown): number {
    if (isInt32(key)) return this.#addNumber(key);
    this.#others ??= new Map();
    const known = this.#others.get(key);
    if (known !== undefined) return known;
    checkRowCount(this.size + 1);
    this.#others.set(key, this.size);
    return this.size++;
  }

  /** Adds the key, and says whether it was absent. */
  isNew(key: unknown): boolean {
    const { size } = this;
    return this.add(key) === size;
  }

  /** One key that stands for two. */
  pair(first: unknown, second: unknown): number {
    this.#parts ??= new KeyTable();
    return this.#parts.#addPair(this.#parts.add(first), this.#parts.add(second));
  }

  #addNumber(key: number): number {
    if (key < 0 || (key >= this.#direct.length && !this.#widenTo(key))) return this.#addPair(key, ALONE);
    const link = this.#direct[key] ?? 0;
    if (link > 0) return link - 1;
    checkRowCount(this.size + 1);
    this.#direct[key] = this.size + 1;
    return this.size++;
  }

  /** Once a number has been hashed, the direct table must not come to cover it. */
  #widenTo(key: number): boolean {
    this.#hashesNumbers ||= key >= (SPARSEST * (this.size + SPARSEST)) / 2;
    if (this.#hashesNumbers) return false;
    const direct = new Int32Array(2 * key);
    direct.set(this.#direct);
    this.#direct = direct;
    return true;
  }

  /** Only the high bits are scattered, so that neighbouring numbers never collide and share the processor's cache. */
  #bucketOf(first: number, second: number): number {
    const bits = this.#bits;
    const high = Math.imul((first >>> bits) ^ Math.imul(second, 0x85ebca6b), SCATTER) >>> (32 - bits);
    return (first + high) & ((1 << bits) - 1);
  }

  #findPair(first: number, second: number): number {
    const entries = this.#entries;
    let id = (this.#buckets[this.#bucketOf(first, second)] ?? 0) - 1;
    while (id >= 0 && (entries[id * ENTRY] !== first || entries[id * ENTRY + 1] !== second))
      id = (entries[id * ENTRY + 2] ?? 0) - 1;
    return id;
  }

  #addPair(first: number, second: number): number {
    const known = this.#findPair(first, second);
    if (known >= 0) return known;
    checkRowCount(this.size + 1);
    while (this.size >= this.#buckets.length) this.#grow();
    this.#link(this.size, first, second);
    return this.size++;
  }

  #link(id: number, first: number, second: number): void {
    const bucket = this.#bucketOf(first, second);
    this.#entries[id * ENTRY] = first;
    this.#entries[id * ENTRY + 1] = second;
    this.#entries[id * ENTRY + 2] = this.#buckets[bucket] ?? 0;
    this.#buckets[bucket] = id + 1;
  }

  #grow(): void {
    const buckets = this.#buckets;
    const entries = this.#entries;
    this.#bits += 2;
    this.#buckets = new Int32Array(1 << this.#bits);
    this.#entries = new Int32Array(ENTRY << this.#bits);
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      for (let id = (buckets[bucket] ?? 0) - 1; id >= 0; id = (entries[id * ENTRY + 2] ?? 0) - 1) {
        this.#link(id, entries[id * ENTRY] ?? 0, entries[id * ENTRY + 1] ?? 0);
      }
    }
  }
}
