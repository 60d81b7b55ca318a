import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import type { Site } from '../site.js';
import { commonStringType } from './common-type.js';
import { asBytes } from './convert.js';
import { type AnyStringType, stringTypeOf } from './types.js';

/** X'…' constants are character strings, and are commonly used with binary ones. */
const isTextConstant = ({ kind, type }: Expression): boolean => kind === 'literal' && type.kind === 'string';

/** A constant as bytes, if it is compared with a binary string. */
export const suitedTo = (other: Expression, operand: Expression): Expression =>
  other.type.kind === 'binary' && isTextConstant(operand) && !other.type.forBitData ? asBytes(operand) : operand;

/** Checks that strings may be used together, and makes them all bytes if one is. `type` can hold any of them. */
export function unifyStrings(
  operation: string,
  operands: readonly Expression[],
  site: Site,
): { readonly operands: readonly Expression[]; readonly type: AnyStringType } {
  const isBinary = operands.some(({ type }) => type.kind === 'binary');
  const type = operands
    .filter((operand) => !(isBinary && isTextConstant(operand)))
    .map(stringTypeOf)
    .reduce(
      (a, b) => commonStringType(a, b, site.settings) ?? fail(site.span, problems.stringsDoNotMix(operation, a, b)),
    );
  return { operands: isBinary ? operands.map((operand) => asBytes(operand)) : operands, type };
}
