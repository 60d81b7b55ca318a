// A parameter marker has the type of the value that is given for it, except where Db2 types it by the other operand.
import type { Expression } from '../ir/index.js';
import { isScalar, sourceOf } from '../ir/types.js';
import { convert } from './convert.js';
import type { Site } from './site.js';
import { asText } from './strings/convert.js';
import { isAnyString } from './strings/types.js';

export const isMarker = (node: Expression): boolean => node.kind === 'variable' && node.variable.marker === true;

/** Gives `operand` the type of `other` if it is a marker. A string keeps its length, so that it is never cut. */
export function typedLike(other: Expression, operand: Expression, site: Site): Expression {
  const type = sourceOf(other.type);
  if (!isMarker(operand) || isMarker(other) || !isScalar(type) || !isScalar(operand.type)) return operand;
  if (!isAnyString(type) || other.type.kind === 'distinct') return convert(operand, other.type, 'storage', site);
  return isAnyString(operand.type) ? operand : (asText(operand, site) ?? operand);
}
