import { apply } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { onCurrentDate } from '../../values/datetime/clock.js';
import { timestamp } from '../../values/datetime/types.js';
import { textLiteral } from '../../values/strings/literal.js';
import { varchar } from '../../values/strings/types.js';
import { formatString, fullTimestamp, precisionArgument, precisionConstant } from '../accepts/datetimes.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, optional } from '../define.js';
import { withDefault } from '../operands.js';
import { withLocale } from './locale.js';

const anyDatetime: Accepts = {
  label: 'datetime',
  convert: (operand, site) =>
    operand.type.kind === 'time' ? onCurrentDate(operand) : fullTimestamp.convert(operand, site),
};

const onlyDateOrTimestamp: Accepts = {
  label: 'timestamp',
  convert: (operand, site) => (operand.type.kind === 'string' ? undefined : fullTimestamp.convert(operand, site)),
};

function formatTimestamp(call: BuiltinCall): Expression {
  const operands = withDefault(call, 1, textLiteral('YYYY-MM-DD HH24:MI:SS', call.settings));
  return apply({ runtime: 'formatTimestamp' }, operands, varchar(255, call.settings));
}

function scanTimestamp(call: BuiltinCall): Expression {
  const precision = precisionArgument(call.operands[2], call);
  // The fields that the format leaves out come from the clock.
  return apply({ runtime: 'scanTimestamp', volatile: true }, call.operands.slice(0, 2), timestamp(precision), [
    precision,
  ]);
}

const scanner: Builtin = {
  names: ['TIMESTAMP_FORMAT', 'TO_DATE', 'TO_TIMESTAMP'],
  summary: 'Reads a timestamp in a format.',
  parameters: [anyString, formatString, optional(precisionConstant)],
  bind: scanTimestamp,
};

export const datetimeFormatFunctions: readonly Builtin[] = [
  withLocale({
    names: ['VARCHAR_FORMAT', 'TO_CHAR'],
    summary: "Writes a datetime in a format such as 'DD Mon YYYY HH24:MI'.",
    parameters: [anyDatetime, formatString],
    bind: formatTimestamp,
  }),
  {
    names: ['VARCHAR_FORMAT', 'TO_CHAR'],
    summary: "Writes a date or timestamp as 'YYYY-MM-DD HH24:MI:SS'.",
    parameters: [onlyDateOrTimestamp],
    bind: formatTimestamp,
  },
  withLocale(scanner),
  withLocale({ ...scanner, summary: 'The same.' }, 2),
];
