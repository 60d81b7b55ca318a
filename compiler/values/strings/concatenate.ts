import * as problems from '../../diagnostics/catalogue/strings.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, literal } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import type { Site } from '../site.js';
import { combinedStringType } from './common-type.js';
import { asContentOf } from './convert.js';
import { fitTo } from './fit.js';
import { constantText } from './literal.js';
import { type AnyStringType, capacityIn, stringTypeOf, unitsOf } from './types.js';

function joinOperation(type: AnyStringType): Operation {
  if (type.form === 'large') return { runtime: 'joinLarge' };
  return { runtime: unitsOf(type) === 'octets' ? 'joinOctets' : 'joinStrings', total: true };
}

/** Concatenates two character or binary strings. */
export function joinStrings(first: Expression, second: Expression, site: Site): Expression {
  const type =
    combinedStringType(stringTypeOf(first), stringTypeOf(second), (a, b) => a + b, site.settings) ??
    fail(site.span, problems.stringsDoNotMix('||', first.type, second.type));
  const left = asContentOf(first, type);
  const right = asContentOf(second, type);
  const length = capacityIn(stringTypeOf(left), unitsOf(type)) + capacityIn(stringTypeOf(right), unitsOf(type));
  const [leftText, rightText] = [constantText(left), constantText(right)];
  const joined =
    leftText !== undefined && rightText !== undefined
      ? literal(leftText + rightText, { ...type, length })
      : apply(joinOperation(type), [left, right], { ...type, length });
  // The greatest large object is longer than any JavaScript string, so only the other forms can overflow.
  return length > type.length && type.form !== 'large' ? fitTo(joined, type, 'result') : { ...joined, type };
}
