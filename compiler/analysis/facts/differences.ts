// Bounds on how far a whole-number expression can be from a term, given that neither is null.
import type { Expression } from '../../ir/index.js';
import { rangeOf } from '../../ir/range.js';
import type { State } from './state.js';
import { isWhole } from './terms.js';
import { asBound, ZERO } from './zone.js';

/** `term + offset`. */
export interface Linear {
  readonly term: number;
  readonly offset: number;
}

/** The most that `sign * node` can be. */
const greatest = (node: Expression, sign: 1 | -1): number =>
  asBound(Number(sign === 1 ? rangeOf(node).max : -rangeOf(node).min));

/** A conversion between whole numbers leaves the value as it is, or fails. */
export function unconverted(node: Expression): Expression {
  const isConversion = node.kind === 'rescale' || node.kind === 'retype';
  return isConversion && isWhole(node) && isWhole(node.operand) ? unconverted(node.operand) : node;
}

function termOf(node: Expression, state: State): number | undefined {
  const subject = node.kind === 'cardinality' ? node.array : node;
  return subject.kind === 'variable' ? state.terms.get(subject.variable) : undefined;
}

const isSum = (node: Expression): node is Extract<Expression, { kind: 'arithmetic' }> =>
  node.kind === 'arithmetic' &&
  (node.operator === '+' || node.operator === '-') &&
  [node, node.left, node.right].every(isWhole);

const LARGEST_OFFSET = 2 ** 40;

export function linearForm(converted: Expression, state: State): Linear | undefined {
  const node = unconverted(converted);
  if (!isWhole(node)) return undefined;
  if (node.kind === 'literal') {
    return typeof node.value === 'number' && Math.abs(node.value) < LARGEST_OFFSET
      ? { term: ZERO, offset: node.value }
      : undefined;
  }
  const term = termOf(node, state);
  if (term !== undefined) return { term, offset: 0 };
  if (!isSum(node)) return undefined;
  const [left, right] = [linearForm(node.left, state), linearForm(node.right, state)];
  if (!left || !right) return undefined;
  if (right.term === ZERO)
    return { term: left.term, offset: left.offset + (node.operator === '+' ? right.offset : -right.offset) };
  return left.term === ZERO && node.operator === '+'
    ? { term: right.term, offset: left.offset + right.offset }
    : undefined;
}

/** The most that `node - term` can be, or with a sign of -1, `term - node`. */
export function distance(converted: Expression, term: number, sign: 1 | -1, state: State): number {
  const node = unconverted(converted);
  const between = (own: number): number => (sign === 1 ? state.zone.bound(own, term) : state.zone.bound(term, own));
  const candidates = [greatest(converted, sign) + between(ZERO)];
  const own = termOf(node, state);
  if (own !== undefined) candidates.push(between(own));
  if (isSum(node)) {
    const adds = node.operator === '+';
    const opposite = sign === 1 ? -1 : 1;
    candidates.push(distance(node.left, term, sign, state) + greatest(node.right, adds ? sign : opposite));
    if (adds) candidates.push(distance(node.right, term, sign, state) + greatest(node.left, sign));
  }
  // An unbounded part beside a vacuous one gives NaN, which says nothing.
  return Math.min(...candidates.filter((bound) => !Number.isNaN(bound)));
}
