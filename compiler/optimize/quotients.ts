// Db2 gives a decimal quotient some twenty decimal places, which takes a `bigint`, and most are cut off straight away.
// Where a value is assigned or compared, it is computed only to the places that can make a difference.
import type { Comparison, Expression, Rescale, RoutineDefinition } from '../ir/index.js';
import { scaleOf } from '../ir/types.js';
import { bottomUp } from '../ir/walk.js';
import { atScale, coarsened, isQuotient, trimmed } from './decimal-places.js';
import { asOneQuotient } from './fractions.js';
import { unlimited } from './unlimited.js';

function shortenRescale(node: Rescale): Rescale {
  const operand = trimmed(node.operand);
  const scale = scaleOf(node.type);
  if (isQuotient(operand)) return { ...node, operand: atScale(operand, scale) ?? operand };
  const sum = coarsened(operand, scale);
  return { ...node, operand: sum ? (asOneQuotient(sum, scale) ?? sum) : operand };
}

function widened(operand: Expression, scale: number): Expression {
  if (scaleOf(operand.type) === scale) return operand;
  return {
    kind: 'rescale',
    type: unlimited(scale),
    nullable: operand.nullable,
    operand,
    mode: 'cast',
  };
}

function shortenComparison(node: Comparison): Comparison {
  if (node.left.type.kind !== 'decimal' || node.right.type.kind !== 'decimal') return node;
  const [first, second] = [trimmed(node.left), trimmed(node.right)];
  const left = coarsened(first, scaleOf(second.type)) ?? first;
  const right = (left === first && coarsened(second, scaleOf(first.type))) || second;
  const scale = Math.max(scaleOf(left.type), scaleOf(right.type));
  return scale < node.left.type.scale ? { ...node, left: widened(left, scale), right: widened(right, scale) } : node;
}

function shorten(node: Expression): Expression {
  if (node.kind === 'rescale') return shortenRescale(node);
  return node.kind === 'comparison' ? shortenComparison(node) : node;
}

export function shortenQuotients(definition: RoutineDefinition): RoutineDefinition {
  const rewriter = bottomUp({ expression: shorten });
  return { ...definition, body: definition.body.map((node) => rewriter.statement(node)) };
}
