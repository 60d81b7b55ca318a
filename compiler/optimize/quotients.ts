// Db2 gives a decimal quotient some twenty decimal places, which takes a `bigint`, and most are cut off straight away.
// Such a quotient is computed only to the places that can reach the result.
import type { Arithmetic, Expression, Rescale, RoutineDefinition } from '../ir/index.js';
import { arithmeticShifts, rangeOf } from '../ir/range.js';
import { decimal, scaleOf } from '../ir/types.js';
import { bottomUp } from '../ir/walk.js';

function atScale(node: Arithmetic, scale: number): Arithmetic | undefined {
  const { type } = node;
  if (type.kind !== 'decimal' || scale >= type.scale) return undefined;
  return { ...node, type: decimal(type.precision - type.scale + scale, scale) };
}

/**
 * A stand-in with one place more than `scale`. It equals the node where that has no more than `scale` places, and
 * otherwise lies between the same two such values. So it is cut, also after an addition, as the node would be.
 */
function coarsened(node: Expression, scale: number): Expression | undefined {
  if (node.kind !== 'arithmetic') return undefined;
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

function shorten(node: Rescale): Rescale {
  const { operand } = node;
  const scale = scaleOf(node.type);
  const isQuotient = operand.kind === 'arithmetic' && operand.operator === '/';
  return { ...node, operand: (isQuotient ? atScale(operand, scale) : coarsened(operand, scale)) ?? operand };
}

export function shortenQuotients(definition: RoutineDefinition): RoutineDefinition {
  const rewriter = bottomUp({ expression: (node) => (node.kind === 'rescale' ? shorten(node) : node) });
  return { ...definition, body: definition.body.map((node) => rewriter.statement(node)) };
}
