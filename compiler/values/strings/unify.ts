import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import type { Site } from '../site.js';
import { commonStringType } from './common-type.js';
import { asBytes } from './convert.js';
import { type AnyStringType, stringTypeOf } from './types.js';

/** Checks that strings may be used together, and makes them all bytes if one is. `type` can hold any of them. */
export function unifyStrings(
  operation: string,
  operands: readonly Expression[],
  site: Site,
): { readonly operands: readonly Expression[]; readonly type: AnyStringType } {
  const isBinary = operands.some(({ type }) => type.kind === 'binary');
  // X'…' constants are character strings, and are commonly used with binary ones.
  const isNeutral = (operand: Expression): boolean =>
    isBinary && operand.kind === 'literal' && operand.type.kind === 'string';
  const type = operands
    .filter((operand) => !isNeutral(operand))
    .map(stringTypeOf)
    .reduce(
      (a, b) => commonStringType(a, b, site.settings) ?? fail(site.span, problems.stringsDoNotMix(operation, a, b)),
    );
  return { operands: isBinary ? operands.map((operand) => asBytes(operand)) : operands, type };
}
