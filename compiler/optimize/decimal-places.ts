// Forms of a decimal expression with fewer places. Each keeps the digits before the point, and so the same overflows.
import type { Apply, Arithmetic, DecimalType, Expression, Literal } from '../ir/index.js';
import { arithmeticShifts, canOverflow, rangeOf } from '../ir/range.js';
import { decimal, isExact, scaleOf } from '../ir/types.js';
import { exactLiteral } from './unlimited.js';

const withScale = (type: DecimalType, scale: number): DecimalType =>
  decimal(type.precision - type.scale + scale, scale);

export const isQuotient = (node: Expression): node is Arithmetic & { operator: '/' } =>
  node.kind === 'arithmetic' && node.operator === '/';

export function atScale(node: Arithmetic, scale: number): Arithmetic | undefined {
  const { type } = node;
  return type.kind === 'decimal' && scale < type.scale ? { ...node, type: withScale(type, scale) } : undefined;
}

/**
 * A stand-in with one place more than `scale`. It equals the node where that has no more than `scale` places, and
 * otherwise lies between the same two such values. So it is cut or compared, also after an addition, as the node is.
 */
export function coarsened(node: Expression, scale: number): Expression | undefined {
  if (node.kind !== 'arithmetic' || node.marksRemainder) return undefined;
  if (node.operator === '/') {
    const shorter = atScale(node, scale + 1);
    if (!shorter) return undefined;
    // With a larger divisor, Db2's own quotient could lose a remainder that the stand-in keeps.
    const { min, max } = rangeOf(node.right);
    const sparePlaces = scaleOf(node.type) - scale - 1 - arithmeticShifts(shorter)[1];
    const limit = 10n ** BigInt(Math.max(sparePlaces, 0));
    return sparePlaces >= 0 && max <= limit && -min <= limit ? { ...shorter, marksRemainder: true } : undefined;
  }
  if (node.operator !== '+' && node.operator !== '-') return undefined;
  const side = scaleOf(node.left.type) > scaleOf(node.right.type) ? 'left' : 'right';
  const finest = Math.max(scale, scaleOf(node[side === 'left' ? 'right' : 'left'].type));
  const operand = coarsened(node[side], finest);
  return operand && atScale({ ...node, [side]: operand }, scaleOf(operand.type));
}

function timesDivisible(value: bigint, factor: bigint): number {
  return value !== 0n && value % factor === 0n ? 1 + timesDivisible(value / factor, factor) : 0;
}

function trimmedLiteral(node: Literal, type: DecimalType): Expression {
  if (node.value === null) return node;
  const held = BigInt(node.value);
  const zeros = held === 0n ? type.scale : Math.min(timesDivisible(held, 10n), type.scale);
  return exactLiteral(held / 10n ** BigInt(zeros), withScale(type, type.scale - zeros));
}

/** The most places that a result can need. A quotient has a limit only if its divisor is made of twos and fives. */
function placesNeeded({ operator, left, right }: Arithmetic): number {
  const [leftScale, rightScale] = [scaleOf(left.type), scaleOf(right.type)];
  if (operator === '*') return leftScale + rightScale;
  if (operator !== '/') return Math.max(leftScale, rightScale);
  const divisor = right.kind === 'literal' && right.value !== null ? BigInt(right.value) : 0n;
  const [twos, fives] = [timesDivisible(divisor, 2n), timesDivisible(divisor, 5n)];
  const ends = divisor === 2n ** BigInt(twos) * 5n ** BigInt(fives);
  return ends ? Math.max(leftScale - rightScale + Math.max(twos, fives), 0) : Number.POSITIVE_INFINITY;
}

/** ROUND and TRUNCATE keep their operand's scale, although the places beyond the chosen one are zeros. */
function trimmedRounding(node: Apply, type: DecimalType): Expression {
  const [written, count] = node.operands;
  const places = count?.kind === 'literal' ? count.value : null;
  if (!written || typeof places !== 'number' || places < 0 || places >= type.scale) return node;
  const exact = trimmed(written);
  if (scaleOf(exact.type) <= places) return exact;

  // One more digit of a quotient decides its rounding. A sum also needs to know of a remainder.
  const operand = (isQuotient(exact) ? atScale(exact, places + 1) : coarsened(exact, places + 1)) ?? exact;
  const scale = scaleOf(operand.type);
  const { min, max } = rangeOf(operand);
  const unit = 10n ** BigInt(scale - places);
  return {
    ...node,
    type: withScale(type, places),
    operation: { runtime: 'dropDigits', total: true },
    operands: [operand],
    constants: [scale - places, ...node.constants.slice(1)],
    range: { min: min / unit - 1n, max: max / unit + 1n },
  };
}

/** The same value without the places that are certain to be zeros. */
export function trimmed(node: Expression): Expression {
  const { type } = node;
  if (type.kind !== 'decimal') return node;
  switch (node.kind) {
    case 'literal':
      return trimmedLiteral(node, type);
    case 'retype':
      return isExact(node.operand.type) && scaleOf(node.operand.type) === type.scale ? trimmed(node.operand) : node;
    case 'rescale':
      // Its operand was trimmed when the node itself was visited.
      return scaleOf(node.operand.type) <= type.scale && !canOverflow(node) ? node.operand : node;
    case 'arithmetic': {
      if (node.marksRemainder) return node;
      const shorter = { ...node, left: trimmed(node.left), right: trimmed(node.right) };
      return atScale(shorter, placesNeeded(shorter)) ?? shorter;
    }
    case 'apply':
      return node.operation.runtime === 'roundExact' ? trimmedRounding(node, type) : node;
    default:
      return node;
  }
}
