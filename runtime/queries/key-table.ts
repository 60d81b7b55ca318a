import { checkRowCount } from './limits.js';

/** A slot is two whole numbers and their id plus one, so that zero means free. */
const SLOT = 3;
/** Stands second in the slot of a single number. It is no id. */
const ALONE = -1;

const isInt32 = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

/**
 * Numbers keys from 0, in the order in which they first appear. A key is a primitive or null.
 * Small whole numbers, the usual keys, live in a flat table that is faster than a `Map`.
 */
export class KeyTable {
  size = 0;
  #slots = new Int32Array(4 * SLOT);
  #shift = 30;
  #filled = 0;
  #others: Map<unknown, number> | undefined;
  #parts: KeyTable | undefined;

  /** The key's id, or -1 if it was never added. */
  find(key: unknown): number {
    return isInt32(key) ? (this.#slots[this.#slotOf(key, ALONE) + 2] ?? 0) - 1 : (this.#others?.get(key) ?? -1);
  }

  /** The key's id, which is the old `size` if the key is new. */
  add(key: unknown): number {
    if (isInt32(key)) return this.#addPair(key, ALONE);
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

  /** The slot that holds the pair, or the free one where it belongs. */
  #slotOf(first: number, second: number): number {
    const slots = this.#slots;
    let at = (Math.imul(first ^ Math.imul(second, 0x85ebca6b), 0x9e3779b1) >>> this.#shift) * SLOT;
    while (slots[at + 2] !== 0 && (slots[at] !== first || slots[at + 1] !== second)) {
      at += SLOT;
      if (at === slots.length) at = 0;
    }
    return at;
  }

  #addPair(first: number, second: number): number {
    const at = this.#slotOf(first, second);
    const known = this.#slots[at + 2];
    if (known) return known - 1;
    this.#fill(at, first, second, ++this.size);
    if (++this.#filled * 2 * SLOT > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #fill(at: number, first: number, second: number, mark: number): void {
    this.#slots[at] = first;
    this.#slots[at + 1] = second;
    this.#slots[at + 2] = mark;
  }

  #grow(): void {
    checkRowCount(this.size);
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 4);
    this.#shift -= 2;
    for (let at = 0; at < old.length; at += SLOT) {
      const first = old[at] ?? 0;
      const second = old[at + 1] ?? 0;
      const mark = old[at + 2];
      if (mark) this.#fill(this.#slotOf(first, second), first, second, mark);
    }
  }
}
