// Upper bounds on the differences between terms, such as "i - CARDINALITY(a) <= 0". Term 0 is the number zero.
// A bound holds only while neither of its terms is null, so two bounds chain only through a term that cannot be.

export const ZERO = 0;

// Sums of bounds below this stay exact.
const LARGEST_BOUND = 2 ** 44;

/** A bound that is too large to add exactly is weakened. */
export const asBound = (bound: number): number => {
  if (bound === Number.NEGATIVE_INFINITY || Math.abs(bound) <= LARGEST_BOUND) return bound;
  return bound < 0 ? -LARGEST_BOUND : Number.POSITIVE_INFINITY;
};

export class Zone {
  readonly size: number;
  readonly #bounds: Float64Array;

  constructor(size: number, bounds?: Float64Array) {
    this.size = size;
    this.#bounds = bounds ?? new Float64Array(size * size).fill(Number.POSITIVE_INFINITY);
    if (!bounds) for (let term = 0; term < size; term++) this.#set(term, term, 0);
  }

  copy(): Zone {
    return new Zone(this.size, this.#bounds.slice());
  }

  /** The most that `left - right` can be. */
  bound(left: number, right: number): number {
    return this.#bounds[left * this.size + right] ?? Number.POSITIVE_INFINITY;
  }

  /** False if the bounds contradict each other, as on a path that nothing takes. A null term has no bounds to meet. */
  isPossible(): boolean {
    for (let left = 0; left < this.size; left++) {
      for (let right = 0; right <= left; right++) {
        const slack = this.bound(left, right) + this.bound(right, left);
        if (slack < 0 && Number.isFinite(slack)) return false;
      }
    }
    return true;
  }

  tighten(left: number, right: number, bound: number): void {
    if (bound < this.bound(left, right)) this.#set(left, right, bound);
  }

  /** Draws the conclusions that pass through a term which is not null. */
  chainThrough(middle: number): void {
    for (let left = 0; left < this.size; left++) {
      const first = this.bound(left, middle);
      if (first === Number.POSITIVE_INFINITY) continue;
      for (let right = 0; right < this.size; right++) this.tighten(left, right, first + this.bound(middle, right));
    }
  }

  /** Gives a term a new value. The callbacks bound `value - other` and `other - value`, and see the old state. */
  replace(term: number, above: (other: number) => number, below: (other: number) => number): void {
    const bounds = Array.from({ length: this.size }, (_, other) => [above(other), below(other)] as const);
    for (const [other, [over, under]] of bounds.entries()) {
      this.#set(term, other, over);
      this.#set(other, term, under);
    }
    this.#set(term, term, 0);
  }

  /** Keeps what holds in both. With `widens`, a bound that had to grow is dropped, so that loops settle. */
  absorb(other: Zone, widens: boolean): boolean {
    let changed = false;
    for (let at = 0; at < this.#bounds.length; at++) {
      const theirs = other.#bounds[at] ?? Number.POSITIVE_INFINITY;
      if (theirs <= (this.#bounds[at] ?? Number.POSITIVE_INFINITY)) continue;
      this.#bounds[at] = widens ? Number.POSITIVE_INFINITY : theirs;
      changed = true;
    }
    return changed;
  }

  #set(left: number, right: number, bound: number): void {
    this.#bounds[left * this.size + right] = asBound(bound);
  }
}
