import * as problems from '../diagnostics/catalogue/values.js';
import { fail } from '../diagnostics/reporter.js';
import { anyNullable, apply, integer, literal } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Arithmetic, ExactType, Expression, NumericType, RuntimeName, SqlType } from '../ir/index.js';
import { DOUBLE, INTEGER, isDatetime, isExact, isInteger, isNumeric } from '../ir/types.js';
import { convert } from './convert.js';
import { datetimeArithmetic } from './datetime/arithmetic.js';
import { distinctHint, weakened, weakenedValue } from './distinct.js';
import { applyDecfloat } from './numbers/decfloat.js';
import { folded } from './numbers/fold.js';
import { exactResultType, integerResultType } from './numbers/result-type.js';
import { commonNumericType, DECFLOAT34, typeOfTextBeside } from './numbers/types.js';
import type { Site } from './site.js';
import { isText } from './strings/types.js';
import { anyUnknown, unknownResult } from './unknown.js';

type ArithmeticOperator = Arithmetic['operator'] | '**';

const RUNTIME: Record<ArithmeticOperator, { readonly double: RuntimeName; readonly decfloat: RuntimeName }> = {
  '+': { double: 'addDoubles', decfloat: 'addDecfloats' },
  '-': { double: 'subtractDoubles', decfloat: 'subtractDecfloats' },
  '*': { double: 'multiplyDoubles', decfloat: 'multiplyDecfloats' },
  '/': { double: 'divideDoubles', decfloat: 'divideDecfloats' },
  mod: { double: 'modDoubles', decfloat: 'modDecfloats' },
  '**': { double: 'powerOfDouble', decfloat: 'powerOfDecfloat' },
};

export function arithmetic(operator: ArithmeticOperator, a: Expression, b: Expression, site: Site): Expression {
  if (anyUnknown(a, b)) return unknownResult([a, b], site);
  if ((operator === '+' || operator === '-') && [a, b].some(({ type }) => isDatetime(weakened(type))))
    return datetimeArithmetic(operator, weakenedValue(a), weakenedValue(b), site);

  const leftType = operandType(operator, a.type, b.type, site);
  const rightType = operandType(operator, b.type, a.type, site);
  const left = convert(a, leftType, 'implicit', site);
  const right = convert(b, rightType, 'implicit', site);
  if (operator !== '**' && isExact(leftType) && isExact(rightType))
    return exactArithmetic(operator, left, right, exactResultType(operator, leftType, rightType, site));
  if (isInteger(leftType) && isInteger(rightType) && site.settings.dialect.integerPower) {
    const type = integerResultType(leftType, rightType);
    return folded(apply({ runtime: 'powerOfInteger' }, [left, right], type, [type]));
  }

  const bothAs = (type: SqlType): Expression[] => [left, right].map((side) => convert(side, type, 'implicit', site));
  const common = commonNumericType(leftType, rightType, site.settings);
  if (common.kind !== 'decfloat') return folded(apply({ runtime: RUNTIME[operator].double }, bothAs(DOUBLE), DOUBLE));
  const type = operator === '**' || operator === 'mod' ? DECFLOAT34 : common;
  return applyDecfloat(RUNTIME[operator].decfloat, bothAs(type), type, site);
}

export function negate(operand: Expression, site: Site): Expression {
  if (anyUnknown(operand)) return unknownResult([operand], site);
  const own = operandType('-', operand.type, operand.type, site);
  const type = own.kind === 'smallint' ? INTEGER : own;
  const value = convert(operand, type, 'implicit', site);
  if (isExact(type))
    return folded(exactArithmetic('-', type.kind === 'decimal' ? literal(0, type) : integer(0), value, type));
  return folded(
    apply({ runtime: type.kind === 'decfloat' ? 'negateDecfloat' : 'negateDouble', total: true }, [value], type),
  );
}

export const exactArithmetic = (
  operator: Arithmetic['operator'],
  left: Expression,
  right: Expression,
  type: ExactType,
): Expression => ({ kind: 'arithmetic', type, nullable: anyNullable([left, right]), operator, left, right });

/** A string or a bare NULL takes its numeric type from the other operand. */
function operandType(operator: string, own: SqlType, beside: SqlType, site: Site): NumericType {
  const [type, other] = [weakened(own), weakened(beside)];
  if (isNumeric(type)) return type;
  if (type.kind === 'untyped') return isNumeric(other) ? other : DECFLOAT34;
  if (isText(type)) return isNumeric(other) ? typeOfTextBeside(other, site.settings) : DECFLOAT34;
  return fail(site.span, problems.notNumeric(operator.toUpperCase(), describeType(type), distinctHint(type)));
}
