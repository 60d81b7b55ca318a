import { LAST_DAY } from '../../../runtime/datetimes/calendar.js';
import { apply } from '../../ir/build.js';
import type { Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { decimal, INTEGER, scaleOf } from '../../ir/types.js';
import { varchar } from '../../values/strings/types.js';
import {
  datePart,
  decimalDuration,
  exactTimePart,
  onlyTime,
  precisionArgument,
  precisionConstant,
  timePart,
} from '../accepts/datetimes.js';
import { type Accepts, type Builtin, type BuiltinCall, calls } from '../define.js';
import { operandAt } from '../operands.js';
import { withLocale } from './locale.js';

const field = (
  names: readonly string[],
  parameter: Accepts,
  runtime: RuntimeName,
  range: readonly [number, number],
  summary: string,
): Builtin => ({ names, summary, parameters: [parameter], bind: calls({ runtime, total: true, range }, INTEGER) });

/** `below` counts the digits under the field in a duration of its own kind, yyyymmdd or hhmmss. */
function durationField(name: string, part: 'date' | 'time', below: number, width = 2): Builtin {
  return {
    names: [name],
    summary: `The ${name.toLowerCase()}s of a ${part} or timestamp duration.`,
    parameters: [decimalDuration],
    bind: (call) => {
      const { type } = operandAt(call, 0);
      const hasTime = type.kind === 'decimal' && type.precision - type.scale >= 14;
      const lowest = scaleOf(type) + below + (part === 'date' && hasTime ? 6 : 0);
      return apply({ runtime: 'durationField', total: true }, call.operands, INTEGER, [lowest, width]);
    },
  };
}

/** The `whole` lowest digits before a duration's decimal point and `scale` digits after it. */
function lowDigits(duration: Expression, whole: number, scale: number, type: SqlType): Expression {
  const held = scaleOf(duration.type);
  const constants = [held - scale, whole + scale];
  return apply({ runtime: 'durationField', total: true }, [duration], type, constants);
}

const englishName = (names: readonly string[], runtime: RuntimeName, summary: string): Builtin =>
  withLocale({
    names,
    summary,
    parameters: [datePart],
    bind: calls({ runtime, total: true }, ({ settings }) => varchar(100, settings)),
  });

function secondWithFraction(call: BuiltinCall): Expression {
  const value = operandAt(call, 0);
  const scale = precisionArgument(call.operands[1], call);
  if (value.type.kind === 'decimal') return lowDigits(value, 2, scale, decimal(2 + scale, scale));
  const runtime = value.type.kind === 'time' ? 'scaledSecondOfTime' : 'scaledSecondOf';
  return apply({ runtime, total: true }, [value], decimal(2 + scale, scale), [scale]);
}

export const datetimeFieldFunctions: readonly Builtin[] = [
  field(['YEAR'], datePart, 'yearOf', [1, 9999], 'The year.'),
  durationField('YEAR', 'date', 4, 4),
  field(['QUARTER'], datePart, 'quarterOf', [1, 4], 'The quarter, from 1 to 4.'),
  field(['MONTH'], datePart, 'monthOf', [1, 12], 'The month, from 1 to 12.'),
  durationField('MONTH', 'date', 2),
  field(
    ['WEEK'],
    datePart,
    'weekOf',
    [1, 54],
    'The week, from 1 to 54. Weeks start on Sunday, and week 1 on 1 January.',
  ),
  field(['WEEK_ISO'], datePart, 'isoWeekOf', [1, 53], 'The ISO 8601 week, from 1 to 53.'),
  field(['DAY', 'DAYOFMONTH'], datePart, 'dayOfMonth', [1, 31], 'The day of the month.'),
  durationField('DAY', 'date', 0),
  field(['DAYOFWEEK'], datePart, 'dayOfWeek', [1, 7], 'The day of the week, from 1 for Sunday.'),
  field(['DAYOFWEEK_ISO'], datePart, 'isoDayOfWeek', [1, 7], 'The day of the week, from 1 for Monday.'),
  field(['DAYOFYEAR'], datePart, 'dayOfYear', [1, 366], 'The day of the year.'),
  field(['DAYS_TO_END_OF_MONTH'], datePart, 'daysToEndOfMonth', [0, 30], 'The days that are left in the month.'),
  field(['JULIAN_DAY'], datePart, 'julianDay', [1_721_426, 5_373_484], 'The days since 1 January 4713 BC.'),
  field(['DAYS'], datePart, 'daysOf', [1, LAST_DAY], 'The number of the day, from 1 for 0001-01-01.'),
  englishName(['DAYNAME'], 'dayName', 'The English name of the day of the week.'),
  englishName(['MONTHNAME'], 'monthName', 'The English name of the month.'),
  field(['HOUR'], timePart, 'hourOf', [0, 24], 'The hour, from 0 to 24.'),
  durationField('HOUR', 'time', 4),
  field(['MINUTE'], timePart, 'minuteOf', [0, 59], 'The minute.'),
  durationField('MINUTE', 'time', 2),
  field(['SECOND'], timePart, 'secondOf', [0, 59], 'The whole second.'),
  durationField('SECOND', 'time', 0),
  ...[onlyTime, exactTimePart, decimalDuration].map((value) => ({
    names: ['SECOND'],
    summary: 'The second with its fraction, as a DECIMAL.',
    parameters: [value, precisionConstant],
    bind: secondWithFraction,
  })),
  field(['MICROSECOND'], exactTimePart, 'microsecondOf', [0, 999_999], 'The microseconds within the second.'),
  {
    names: ['MICROSECOND'],
    summary: 'The microseconds of a timestamp duration.',
    parameters: [decimalDuration],
    bind: (call) => lowDigits(operandAt(call, 0), 0, 6, INTEGER),
  },
  field(['MIDNIGHT_SECONDS'], timePart, 'midnightSeconds', [0, 86_400], 'The seconds since midnight.'),
];
