import { apply } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { DATE } from '../../ir/types.js';
import { onDatePart } from '../../values/datetime/durations.js';
import { textLiteral } from '../../values/strings/literal.js';
import {
  anyTimestamp,
  dateOrTimestamp,
  datePart,
  defaultTimestamp,
  formatString,
  onlyDatetime,
} from '../accepts/datetimes.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, calls, keeping, optional } from '../define.js';
import { operandAt, withDefault } from '../operands.js';
import { withLocale } from './locale.js';

const dateOrLongTimestamp = keeping(({ kind }) => kind === 'date', {
  ...defaultTimestamp,
  label: dateOrTimestamp.label,
});

const dayOfMonth = (name: string, runtime: RuntimeName, summary: string): Builtin => ({
  names: [name],
  summary,
  parameters: [dateOrTimestamp],
  bind: (call) => onDatePart(operandAt(call, 0), (date) => apply({ runtime, total: true }, [date], DATE)),
});

const boundaries = Object.entries({ WEEK: 'DAY', MONTH: 'MM', QUARTER: 'Q', YEAR: 'YYYY' }).flatMap(([period, unit]) =>
  Object.entries({ THIS: 'start', NEXT: 'next' }).map(
    ([prefix, which]): Builtin => ({
      names: [`${prefix}_${period}`],
      summary: `The first day of ${prefix === 'THIS' ? 'the' : 'the next'} ${period.toLowerCase()}.`,
      parameters: [datePart],
      bind: calls({ runtime: 'periodBoundary' }, DATE, () => [unit, which]),
    }),
  ),
);

/** The runtime's functions for a date, a time and a timestamp. */
type ForEachType = readonly [RuntimeName, RuntimeName, RuntimeName];

function chosenFor({ type }: Expression, [ofDate, ofTime, ofTimestamp]: ForEachType): RuntimeName {
  if (type.kind === 'timestamp') return ofTimestamp;
  return type.kind === 'date' ? ofDate : ofTime;
}

const snap = (names: readonly string[], value: Accepts, round: boolean): Builtin =>
  withLocale({
    names,
    summary: `${round ? 'Rounds' : 'Cuts'} to the unit that a format element names, by default the day.`,
    parameters: [value, optional(formatString)],
    bind: (call) => {
      const operand = operandAt(call, 0);
      const operands = withDefault(call, 1, textLiteral('DD', call.settings));
      const runtime = chosenFor(operand, ['snapDate', 'snapTime', 'snapTimestamp']);
      return apply({ runtime }, operands, operand.type, [round]);
    },
  });

function dateTrunc(call: BuiltinCall): Expression {
  const value = operandAt(call, 1);
  const runtime = chosenFor(value, ['truncateDate', 'truncateTime', 'truncateTimestamp']);
  return apply({ runtime }, call.operands, value.type);
}

export const datetimePeriodFunctions: readonly Builtin[] = [
  dayOfMonth('FIRST_DAY', 'firstDayOfMonth', 'The first day of the month.'),
  dayOfMonth('LAST_DAY', 'lastDayOfMonth', 'The last day of the month.'),
  withLocale({
    names: ['NEXT_DAY'],
    summary: 'The first later day that falls on the named day of the week.',
    parameters: [dateOrLongTimestamp, anyString],
    bind: (call) =>
      onDatePart(operandAt(call, 0), (date) => apply({ runtime: 'nextWeekday' }, [date, operandAt(call, 1)], DATE)),
  }),
  ...boundaries,
  snap(['TRUNC_TIMESTAMP'], anyTimestamp, false),
  snap(['ROUND_TIMESTAMP'], anyTimestamp, true),
  snap(['TRUNCATE', 'TRUNC'], onlyDatetime, false),
  snap(['ROUND'], onlyDatetime, true),
  {
    names: ['DATE_TRUNC'],
    summary: "Cuts to a unit that is named in words, such as 'MONTH'.",
    parameters: [{ ...anyString, label: 'unit' }, onlyDatetime],
    bind: dateTrunc,
  },
];
