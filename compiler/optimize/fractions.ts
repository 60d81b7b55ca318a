// `a + b / 12` is `(a * 12 + b) / 12`. So a sum that is about to be cut takes one division instead of two.
import type { Expression } from '../ir/index.js';
import { canOverflow } from '../ir/range.js';
import { scaleOf } from '../ir/types.js';
import { exactLiteral, exactly, unlimited } from './unlimited.js';

interface Fraction {
  readonly dividend: Expression;
  readonly divisor: bigint;
  readonly divisorScale: number;
}

/** The term times the divisor, with at least the dividend's places, so that adding them takes no further product. */
function expanded(term: Expression, { dividend, divisor, divisorScale }: Fraction): Expression {
  const scale = Math.max(scaleOf(dividend.type) - scaleOf(term.type), divisorScale);
  const factor = exactLiteral(divisor * 10n ** BigInt(scale - divisorScale), unlimited(scale));
  return exactly(term, '*', factor, scaleOf(term.type) + scale);
}

/** Only a constant divisor can move past the other terms, since it neither fails nor is null. */
function asFraction(node: Expression): Fraction | undefined {
  if (node.kind !== 'arithmetic' || canOverflow(node)) return undefined;
  const { left, operator, right } = node;
  if (node.marksRemainder) {
    const divisor = right.kind === 'literal' && right.value ? BigInt(right.value) : undefined;
    return divisor === undefined ? undefined : { dividend: left, divisor, divisorScale: scaleOf(right.type) };
  }
  if (operator !== '+' && operator !== '-') return undefined;
  const first = asFraction(left);
  const fraction = first ?? asFraction(right);
  if (!fraction) return undefined;
  const term = expanded(first ? right : left, fraction);
  const [a, b] = first ? [fraction.dividend, term] : [term, fraction.dividend];
  return { ...fraction, dividend: exactly(a, operator, b, scaleOf(term.type)) };
}

/** `sum` comes from `coarsened`, whose marked quotient stands for the exact one. The result is cut to `scale`. */
export function asOneQuotient(sum: Expression, scale: number): Expression | undefined {
  const fraction = asFraction(sum);
  return (
    fraction && exactly(fraction.dividend, '/', exactLiteral(fraction.divisor, unlimited(fraction.divisorScale)), scale)
  );
}
