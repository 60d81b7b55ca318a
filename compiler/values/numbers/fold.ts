import { SqlError } from '../../../runtime/conditions/sql-error.js';
import { toExact } from '../../../runtime/numbers/exact.js';
import * as numbers from '../../../runtime/numbers/index.js';
import { literal } from '../../ir/build.js';
import type { Apply, Expression, Literal } from '../../ir/index.js';
import { canOverflow, uncheckedRange } from '../../ir/range.js';

export function unlessItRaises<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof SqlError) return undefined;
    throw thrown;
  }
}

const isLiteral = (node: Expression): node is Literal => node.kind === 'literal';

/** Computes a numeric operation on literals now. One that fails is left to fail at run time. */
export function folded(node: Expression): Expression {
  if (node.kind === 'apply') return foldedApply(node);
  if (node.kind !== 'rescale' && node.kind !== 'arithmetic') return node;
  const operands = node.kind === 'rescale' ? [node.operand] : [node.left, node.right];
  if (!operands.every(isLiteral) || (node.kind === 'arithmetic' && ['/', 'mod'].includes(node.operator))) return node;
  if (node.nullable) return literal(null, node.type);
  return canOverflow(node) ? node : literal(toExact(uncheckedRange(node).min), node.type);
}

function foldedApply(node: Apply): Expression {
  const { operation, operands, constants, type } = node;
  const compute: unknown = Reflect.get(numbers, operation.runtime);
  if (typeof compute !== 'function' || !operands.every(isLiteral)) return node;
  if (operands.some(({ value }) => value === null)) return literal(null, type);
  if (type.kind === 'decfloat') return node;
  const result = unlessItRaises<Literal['value']>(() => compute(...operands.map(({ value }) => value), ...constants));
  return result === undefined ? node : literal(result, type);
}
