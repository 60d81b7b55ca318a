import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import { retype } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import { weakenedValue } from '../distinct.js';
import type { Site } from '../site.js';
import { anyUnknown, unknownResult } from '../unknown.js';
import { joinStrings } from './concatenate.js';
import { asAnyString } from './convert.js';
import { matchLike } from './like.js';
import { isAnyString } from './types.js';

/** A bare NULL takes the type of the other operand. */
function stringOperand(operand: Expression, other: Expression, site: Site): Expression | undefined {
  if (operand.type.kind === 'untyped' && isAnyString(other.type)) return retype(operand, other.type);
  return asAnyString(weakenedValue(operand), site);
}

export function concatenate(left: Expression, right: Expression, site: Site): Expression {
  if (anyUnknown(left, right)) return unknownResult([left, right], site);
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
  if (anyUnknown(...operands)) return unknownResult(operands, site, BOOLEAN);
  const prepare = (operand: Expression): Expression =>
    stringOperand(operand, text, site) ??
    fail(
      site.span,
      (operand.type.kind === 'distinct' ? problems.distinctLikeOperand : problems.notLikeOperand)(operand.type),
    );
  return matchLike(prepare(text), prepare(pattern), escapeWith && prepare(escapeWith), site);
}
