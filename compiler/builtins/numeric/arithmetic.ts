import { apply, literal } from '../../ir/build.js';
import type { DecimalType, Expression } from '../../ir/index.js';
import { BIGINT, DOUBLE, decimal, isExact, isFloat, isInteger, SMALLINT } from '../../ir/types.js';
import { arithmetic, exactArithmetic } from '../../values/arithmetic.js';
import { convert } from '../../values/convert.js';
import { asDecimalType, DECFLOAT34, maxPrecision, wholeDigits } from '../../values/numbers/types.js';
import type { Site } from '../../values/site.js';
import { anyNumber, asDecfloat, asNumeric } from '../accepts/numbers.js';
import type { Builtin } from '../define.js';
import { type NumericOperand, numericRow } from './row.js';

function absolute(site: Site, operand: NumericOperand): Expression {
  const { type } = operand;
  if (!isExact(type))
    return apply({ runtime: isFloat(type) ? 'absDouble' : 'absDecfloat', total: true }, [operand], type);
  if (!isInteger(type)) return apply({ runtime: 'absExact', total: true }, [operand], type);
  // The lowest integer has no opposite in its own type.
  const range = type.kind === 'bigint' ? undefined : ([0, 2 ** 31] as const);
  return convert(
    apply({ runtime: 'absExact', total: true, range }, [operand], asDecimalType(type)),
    type,
    'cast',
    site,
  );
}

function sign(site: Site, operand: NumericOperand): Expression {
  const { type } = operand;
  if (!isExact(type))
    return apply({ runtime: isFloat(type) ? 'signOfDouble' : 'signOfDecfloat', total: true }, [operand], type);
  const result = type.kind === 'decimal' ? decimal(Math.max(type.precision, type.scale + 1), type.scale) : type;
  return convert(
    apply({ runtime: 'signOfExact', total: true, range: [-1, 1] }, [operand], SMALLINT),
    result,
    'cast',
    site,
  );
}

/** Where the product has too many digits, MULTIPLY_ALT gives up decimal places, down to three. */
function alternativeProductType(a: DecimalType, b: DecimalType, { settings }: Site): DecimalType {
  const limit = maxPrecision(settings, a, b);
  const scale = a.scale + b.scale;
  const kept = Math.max(Math.min(3, scale), limit - wholeDigits(a) - wholeDigits(b));
  return decimal(Math.min(limit, a.precision + b.precision), Math.min(settings.decimalResult.maxScale, scale, kept));
}

function multiplyAlternatively(site: Site, a: NumericOperand, b: NumericOperand): Expression {
  if (isExact(a.type) && isExact(b.type))
    return exactArithmetic('*', a, b, alternativeProductType(asDecimalType(a.type), asDecimalType(b.type), site));
  const widened = (operand: NumericOperand): Expression =>
    isFloat(operand.type) ? convert(operand, DECFLOAT34, 'implicit', site) : operand;
  return arithmetic('*', widened(a), widened(b), site);
}

export const arithmeticFunctions: readonly Builtin[] = [
  numericRow(['ABS', 'ABSVAL'], 'The absolute value.', [anyNumber], absolute),
  numericRow(['SIGN'], '-1, 0 or 1.', [anyNumber], sign),
  numericRow(['MOD'], 'The remainder, with the sign of the dividend.', [anyNumber, anyNumber], (call, a, b) =>
    arithmetic('mod', a, b, call),
  ),
  numericRow(['POWER', 'POW'], 'A number raised to a power.', [anyNumber, anyNumber], (call, base, exponent) =>
    arithmetic('**', base, exponent, call),
  ),
  numericRow(['ANTILOG'], 'Ten raised to a power.', [anyNumber], (call, exponent) =>
    arithmetic('**', literal(10, DOUBLE), exponent, call),
  ),
  numericRow(
    ['MULTIPLY_ALT'],
    'A product that keeps whole digits before decimal places.',
    [anyNumber, anyNumber],
    multiplyAlternatively,
  ),
  numericRow(
    ['WIDTH_BUCKET'],
    'Which of several equal parts of a range holds a value.',
    [asDecfloat, asDecfloat, asDecfloat, asNumeric('integer', BIGINT)],
    (call, ...operands) => convert(apply({ runtime: 'widthBucket' }, operands, decimal(19, 0)), BIGINT, 'cast', call),
  ),
];
