import type { Range, Variable } from '../../ir/index.js';
import { intersection, lengthRange, typeRange, union, within } from '../../ir/range.js';
import type { Terms } from './terms.js';
import { asBound, ZERO, Zone } from './zone.js';

const UNBOUNDED = (): number => Number.POSITIVE_INFINITY;
const VACUOUS = (): number => Number.NEGATIVE_INFINITY;

/** Each branch copies the state, so without a limit a routine with thousands of variables would take quadratic time. */
const MAX_KNOWN = 128;

const limitsOf = ({ type }: Variable): Range => (type.kind === 'array' ? lengthRange(type) : typeRange(type));

/** What is known about the variables at one point of a routine. */
export class State {
  readonly terms: Terms;
  readonly zone: Zone;
  readonly #notNull: Set<Variable>;
  /** For exact variables that are no terms. */
  readonly #ranges: Map<Variable, Range>;

  constructor(terms: Terms, source?: State) {
    this.terms = terms;
    this.zone = source?.zone.copy() ?? new Zone(terms.size + 1);
    this.#notNull = new Set(source ? source.#notNull : []);
    this.#ranges = new Map(source ? source.#ranges : []);
    if (!source) this.forget(terms.keys());
  }

  copy(): State {
    return new State(this.terms, this);
  }

  isNotNull(variable: Variable): boolean {
    const term = variable.type.kind === 'array' ? this.terms.get(variable) : undefined;
    return this.#notNull.has(variable) || (term !== undefined && this.zone.bound(ZERO, term) <= -1);
  }

  /** The values of an exact variable, or the cardinalities of an array. */
  rangeOf(variable: Variable): Range {
    const limits = limitsOf(variable);
    const term = this.terms.get(variable);
    if (term === undefined) return this.#ranges.get(variable) ?? limits;
    const [under, over] = [this.zone.bound(ZERO, term), this.zone.bound(term, ZERO)];
    return intersection(limits, {
      min: Number.isFinite(under) ? BigInt(-under) : limits.min,
      max: Number.isFinite(over) ? BigInt(over) : limits.max,
    });
  }

  assumeNotNull(variable: Variable): void {
    const term = this.terms.get(variable);
    if (term !== undefined && !this.#notNull.has(variable)) this.zone.chainThrough(term);
    this.#learnNotNull(variable);
  }

  assumeNull(variable: Variable): void {
    const term = variable.type.kind === 'array' ? this.terms.get(variable) : undefined;
    if (term === undefined) {
      this.assignNull(variable);
      return;
    }
    // The array's relations to other terms still hold, since its cardinality was 0 all along.
    this.zone.tighten(term, ZERO, 0);
    this.zone.chainThrough(term);
    this.zone.chainThrough(ZERO);
  }

  assumeRange(variable: Variable, range: Range): void {
    if (!this.terms.has(variable)) this.#learnRange(variable, intersection(this.rangeOf(variable), range));
  }

  /** Records an assignment, apart from what it does to the zone. */
  assign(variable: Variable, nullable: boolean, range?: Range): void {
    if (nullable) this.#notNull.delete(variable);
    else this.#learnNotNull(variable);
    if (range && !this.terms.has(variable)) this.#learnRange(variable, range);
    else this.#ranges.delete(variable);
  }

  assignNull(variable: Variable): void {
    this.assign(variable, true);
    const term = this.terms.get(variable);
    if (term === undefined) return;
    if (variable.type.kind !== 'array') this.zone.replace(term, VACUOUS, VACUOUS);
    else this.#resetTerm(term, { min: 0n, max: 0n });
  }

  forget(variables: Iterable<Variable>): this {
    for (const variable of variables) {
      this.assign(variable, true);
      const term = this.terms.get(variable);
      if (term !== undefined) this.#resetTerm(term, limitsOf(variable));
    }
    return this;
  }

  /** Keeps only what also holds in `other`, and says whether anything was lost. */
  absorb(other: State, widens = false): boolean {
    let changed = this.zone.absorb(other.zone, widens);
    for (const variable of this.#notNull) if (!other.isNotNull(variable)) changed = this.#notNull.delete(variable);
    for (const [variable, ours] of this.#ranges) {
      const theirs = other.rangeOf(variable);
      if (within(theirs, ours)) continue;
      const limits = limitsOf(variable);
      const widened = {
        min: theirs.min < ours.min ? limits.min : ours.min,
        max: theirs.max > ours.max ? limits.max : ours.max,
      };
      this.#ranges.set(variable, widens ? widened : union(ours, theirs));
      changed = true;
    }
    return changed;
  }

  #learnNotNull(variable: Variable): void {
    if (this.#notNull.size < MAX_KNOWN || this.terms.has(variable)) this.#notNull.add(variable);
  }

  #learnRange(variable: Variable, range: Range): void {
    if (this.#ranges.size < MAX_KNOWN || this.#ranges.has(variable)) this.#ranges.set(variable, range);
  }

  #resetTerm(term: number, { min, max }: Range): void {
    const { zone } = this;
    zone.replace(term, UNBOUNDED, UNBOUNDED);
    for (let other = 0; other < zone.size; other++) {
      if (other === term) continue;
      zone.tighten(term, other, asBound(Number(max)) + zone.bound(ZERO, other));
      zone.tighten(other, term, zone.bound(other, ZERO) + asBound(Number(-min)));
    }
  }
}

/** The state where paths meet. Undefined stands for a path that nothing takes. It may reuse its arguments. */
export function meet(...states: readonly (State | undefined)[]): State | undefined {
  const [first, ...rest] = states.filter((state) => state !== undefined);
  for (const state of rest) first?.absorb(state);
  return first;
}
