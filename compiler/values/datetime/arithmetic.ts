import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, retype } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { DatetimeType, Expression } from '../../ir/index.js';
import { isDatetime, isNumeric } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { negate } from '../arithmetic.js';
import { weakenedValue } from '../distinct.js';
import { readsAsNumber } from '../numbers/types.js';
import type { Site } from '../site.js';
import { anyUnknown, unknownResult } from '../unknown.js';
import { asDatetime } from './convert.js';
import { addDecimalDuration, addUnits, durationAmount, unitFits } from './durations.js';
import { digitsType, durationKind, precisionOf, timestamp } from './types.js';

type Operator = '+' | '-';

const DIFFERENCES = { date: 'subtractDates', time: 'subtractTimes', timestamp: 'subtractTimestamps' } as const;

const signed = (operator: Operator, amount: Expression, site: Site): Expression =>
  operator === '-' ? negate(amount, site) : amount;

/** `operand + amount unit`, as in `d + 3 MONTHS`. */
export function addDuration(
  operator: Operator,
  operand: Expression,
  amount: Expression,
  unit: Ast.DurationUnit,
  site: Site,
): Expression {
  const [value, count] = [weakenedValue(operand), weakenedValue(amount)];
  if (anyUnknown(value, count)) return unknownResult([value, count], site);
  const { type } = value;
  if (!isDatetime(type) || !readsAsNumber(count.type)) {
    const hint = type.kind === 'string' ? 'Convert the string with DATE, TIME or TIMESTAMP first.' : undefined;
    const duration = `${describeType(count.type)} ${unit}S`;
    fail(site.span, problems.invalidDatetimeArithmetic(describeType(type), operator, duration, hint));
  }
  if (!unitFits(value, unit)) fail(site.span, problems.durationDoesNotFit(unit, describeType(type)));
  return addUnits(value, signed(operator, durationAmount(value, count, unit, site), site), unit);
}

function addNumber(operator: Operator, operand: Expression, number: Expression, site: Site): Expression | undefined {
  const { kind } = operand.type;
  if (number.type.kind === 'untyped') return retype(number, operand.type);
  const duration = durationKind(number.type);
  if (duration && (duration === kind || kind === 'timestamp')) {
    return addDecimalDuration(operand, signed(operator, number, site), duration);
  }
  if (!site.settings.dialect.addsPlainNumbers || !isNumeric(number.type) || number.type.kind === 'decimal') {
    return undefined;
  }
  return addDuration(operator, operand, number, kind === 'time' ? 'SECOND' : 'DAY', site);
}

/** A string takes the type of the other operand, and a date that meets a timestamp becomes one. */
function differenceType(left: Expression, right: Expression): DatetimeType | undefined {
  const types = [left.type, right.type].filter(isDatetime);
  if (types.every(({ kind }) => kind !== 'timestamp')) return types[0];
  return timestamp(Math.max(precisionOf(left), precisionOf(right)));
}

function difference(left: Expression, right: Expression, site: Site): Expression | undefined {
  const type = differenceType(left, right);
  const from = type && asDatetime(left, type, site);
  const subtracted = type && asDatetime(right, type, site);
  if (!from || !subtracted) return undefined;
  return apply({ runtime: DIFFERENCES[type.kind], total: true }, [from, subtracted], digitsType(type));
}

/** Addition or subtraction in which at least one operand is a datetime, and neither is a labelled duration. */
export function datetimeArithmetic(operator: Operator, left: Expression, right: Expression, site: Site): Expression {
  const [value, other] = operator === '+' && !isDatetime(left.type) ? [right, left] : [left, right];
  const result =
    (operator === '-' ? difference(left, right, site) : undefined) ??
    (isDatetime(value.type) ? addNumber(operator, value, other, site) : undefined);
  if (result) return result;
  const unit = value.type.kind === 'time' ? 'SECONDS' : 'DAYS';
  const hint = isNumeric(other.type) ? `Give the number a unit, as in ${operator} 1 ${unit}.` : undefined;
  return fail(
    site.span,
    problems.invalidDatetimeArithmetic(describeType(left.type), operator, describeType(right.type), hint),
  );
}
