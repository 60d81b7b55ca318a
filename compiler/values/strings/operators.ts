import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import { literal, retype, unsupported } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type { Site } from '../site.js';
import { joinStrings } from './concatenate.js';
import { asAnyString } from './convert.js';
import { matchLike } from './like.js';
import { isAnyString } from './types.js';

const isUnknown = ({ type }: Expression): boolean => type.kind === 'unknown';

/** A bare NULL takes the type of the other operand. */
function stringOperand(operand: Expression, other: Expression, site: Site): Expression | undefined {
  const { type } = operand;
  if (type.kind === 'untyped' && isAnyString(other.type)) return literal(null, other.type);
  return asAnyString(type.kind === 'distinct' ? retype(operand, type.source) : operand, site);
}

export function concatenate(left: Expression, right: Expression, site: Site): Expression {
  if (isUnknown(left) || isUnknown(right)) return unsupported(site.span, 'An operand of unknown type', [left, right]);
  const prepare = (operand: Expression, other: Expression): Expression =>
    stringOperand(operand, other, site) ?? fail(site.span, problems.notConcatenable(operand.type));
  return joinStrings(prepare(left, right), prepare(right, left), site);
}

export function like(
  text: Expression,
  pattern: Expression,
  escapeWith: Expression | undefined,
  site: Site,
): Expression {
  const operands = escapeWith ? [text, pattern, escapeWith] : [text, pattern];
  if (operands.some(isUnknown)) return unsupported(site.span, 'An operand of unknown type', operands, BOOLEAN);
  const prepare = (operand: Expression): Expression =>
    stringOperand(operand, text, site) ?? fail(site.span, problems.notLikeOperand(operand.type));
  return matchLike(prepare(text), prepare(pattern), escapeWith && prepare(escapeWith), site);
}
