// The precision and scale of exact arithmetic. Db2 LUW's rules are those of Db2 for i with the default DECRESULT.
import * as problems from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { Arithmetic, DecimalType, ExactType, IntegerType } from '../../ir/index.js';
import { decimal, INTEGER, isInteger } from '../../ir/types.js';
import type { Site } from '../site.js';
import { asDecimalType, maxPrecision, wholeDigits, widerInteger } from './types.js';

export const integerResultType = (a: IntegerType, b: IntegerType): IntegerType =>
  widerInteger(widerInteger(a, b), INTEGER);

export function exactResultType(operator: Arithmetic['operator'], a: ExactType, b: ExactType, site: Site): ExactType {
  if (isInteger(a) && isInteger(b)) return integerResultType(a, b);
  if (operator === 'mod' && (isInteger(a) || isInteger(b))) return isInteger(a) ? b : a;

  const [left, right] = [asDecimalType(a), asDecimalType(b)];
  const limit = maxPrecision(site.settings, left, right);
  const capped = (precision: number, scale: number): DecimalType =>
    decimal(Math.min(precision, limit), Math.min(scale, limit));
  const scale = Math.max(left.scale, right.scale);
  switch (operator) {
    case '+':
    case '-':
      return capped(Math.max(wholeDigits(left), wholeDigits(right)) + scale + 1, scale);
    case 'mod':
      return capped(Math.min(wholeDigits(left), wholeDigits(right)) + scale, scale);
    case '*':
      return capped(
        left.precision + right.precision,
        Math.min(left.scale + right.scale, site.settings.decimalResult.maxScale),
      );
    case '/': {
      const { maxScale, minDivideScale } = site.settings.decimalResult;
      const whole = wholeDigits(left) + right.scale;
      if (whole > limit && minDivideScale === 0)
        fail(site.span, problems.negativeDivisionScale(describeType(a), describeType(b)));
      const places = Math.max(minDivideScale, Math.min(maxScale, limit - whole));
      return capped(whole + places, places);
    }
  }
}
