import { unsupported } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { isNumeric } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { arithmetic, negate } from '../../values/arithmetic.js';
import { addDuration } from '../../values/datetime/arithmetic.js';
import { typedLike } from '../../values/markers.js';
import { concatenate } from '../../values/strings/operators.js';
import { type Context, siteAt } from '../context.js';
import { ancestryOf } from '../queries/hierarchy.js';
import { callOperator } from '../resolve/functions.js';
import { checkExpression } from './index.js';

export function checkUnary({ operator, operand, span }: Ast.Unary, context: Context): Expression {
  const relative = operator === '+' || operator === '-' ? undefined : ancestryOf(context)?.[operator];
  if (relative) return relative(operand);
  const value = checkExpression(operand, context);
  const site = siteAt(context, span);
  if (operator === '-') return negate(value, site);
  // The operand of a plus sign is converted to a number, and refused, just as that of a minus sign is.
  if (operator === '+') return isNumeric(value.type) ? value : negate(negate(value, site), site);
  return unsupported(span, 'PRIOR or CONNECT_BY_ROOT in this place', [value], value.type);
}

/** A sign before a labelled duration belongs to its amount. */
function asDuration(node: Ast.Expression): Ast.Duration | undefined {
  if (node.kind === 'duration') return node;
  if (node.kind !== 'unary') return undefined;
  const duration = asDuration(node.operand);
  return duration && { ...duration, value: { ...node, operand: duration.value } };
}

function applyOperator(left: Expression, { operator, right, span }: Ast.Binary, context: Context): Expression {
  const site = siteAt(context, span);
  const duration = asDuration(right);
  if (duration && (operator === '+' || operator === '-')) {
    return addDuration(operator, left, checkExpression(duration.value, context), duration.unit, site);
  }
  const value = checkExpression(right, context);
  const overloaded = callOperator(operator, [left, value], span, context);
  if (overloaded) return overloaded;
  if (operator === '||') return concatenate(left, value, site);
  const beside = (other: Expression, operand: Expression): Expression =>
    isNumeric(other.type) ? typedLike(other, operand, site) : operand;
  return arithmetic(operator, beside(value, left), beside(left, value), site);
}

export function checkBinary(node: Ast.Binary, context: Context): Expression {
  // Real code joins hundreds of strings in one chain, so this is a loop and no recursion.
  const chain: Ast.Binary[] = [];
  let first: Ast.Expression = node;
  while (first.kind === 'binary') {
    const { operator, left, right }: Ast.Binary = first;
    const link: Ast.Binary = operator === '+' && asDuration(left) ? { ...first, left: right, right: left } : first;
    chain.push(link);
    first = link.left;
  }
  return chain.reduceRight((left, link) => applyOperator(left, link, context), checkExpression(first, context));
}
