import { apply } from '../../ir/build.js';
import type { Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { BIGINT, DATE, decimal, INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { addDuration } from '../../values/datetime/arithmetic.js';
import { durationAmount, onDatePart } from '../../values/datetime/durations.js';
import { MAX_PRECISION, timestamp } from '../../values/datetime/types.js';
import { dateOrTimestamp, fullTimestamp, widestTimestamp } from '../accepts/datetimes.js';
import { anyNumber, asInteger } from '../accepts/numbers.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, calls } from '../define.js';
import { operandAt } from '../operands.js';
import { currentDatetime } from '../registers.js';

const add = (unit: Ast.DurationUnit, value: Accepts): Builtin => ({
  names: [`ADD_${unit}S`],
  summary: `Adds a number of ${unit.toLowerCase()}s, as a labelled duration does.`,
  parameters: [value, anyNumber],
  bind: (call) => addDuration('+', operandAt(call, 0), operandAt(call, 1), unit, call),
});

function addMonths(call: BuiltinCall): Expression {
  const value = operandAt(call, 0);
  const months = durationAmount(value, operandAt(call, 1), 'MONTH', call);
  return onDatePart(value, (date) => apply({ runtime: 'addMonthsKeepingEnd', warns: true }, [date, months], DATE));
}

const between = (name: string, runtime: RuntimeName, result: SqlType, summary: string): Builtin => ({
  names: [name],
  summary,
  parameters: [widestTimestamp, widestTimestamp],
  bind: calls({ runtime, total: true }, result),
});

const periodsBetween = (unit: string, seconds: number, result: SqlType): Builtin => ({
  names: [`${unit}_BETWEEN`],
  summary: `The whole ${unit.toLowerCase()} from the second argument to the first.`,
  parameters: [widestTimestamp, widestTimestamp],
  bind: calls({ runtime: 'periodsBetween', total: true }, result, () => [seconds]),
});

const estimate = (name: string, result: SqlType): Builtin => ({
  names: [name],
  summary: 'Estimates the intervals in the text of a timestamp duration, with years of 365 days and months of 30.',
  parameters: [asInteger, anyString],
  bind: (call) => {
    const count = apply({ runtime: 'estimateIntervals' }, call.operands, BIGINT);
    return convert(count, result, 'cast', call);
  },
});

export const datetimeArithmeticFunctions: readonly Builtin[] = [
  add('YEAR', dateOrTimestamp),
  {
    names: ['ADD_MONTHS'],
    summary: 'Adds months. Unlike a duration, it takes the last day of a month to a last day.',
    parameters: [dateOrTimestamp, anyNumber],
    bind: addMonths,
  },
  add('DAY', dateOrTimestamp),
  add('HOUR', fullTimestamp),
  add('MINUTE', fullTimestamp),
  add('SECOND', fullTimestamp),
  between('YEARS_BETWEEN', 'yearsBetween', INTEGER, 'The whole years from the second argument to the first.'),
  between('MONTHS_BETWEEN', 'monthsBetween', decimal(31, 15), 'The months, with a fraction in months of 31 days.'),
  periodsBetween('WEEKS', 604_800, INTEGER),
  periodsBetween('DAYS', 86_400, INTEGER),
  periodsBetween('HOURS', 3600, INTEGER),
  periodsBetween('MINUTES', 60, BIGINT),
  periodsBetween('SECONDS', 1, BIGINT),
  between('YMD_BETWEEN', 'ymdBetween', INTEGER, 'The whole years, months and days, as the number yyyymmdd.'),
  {
    names: ['AGE'],
    summary: 'YMD_BETWEEN from the argument to now.',
    parameters: [widestTimestamp],
    bind: (call) => {
      const now = currentDatetime(timestamp(MAX_PRECISION), call);
      return apply({ runtime: 'ymdBetween', total: true }, [now, ...call.operands], INTEGER);
    },
  },
  estimate('TIMESTAMPDIFF', INTEGER),
  estimate('TIMESTAMPDIFF_BIG', BIGINT),
];
