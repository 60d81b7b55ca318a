import type { Expression, RuntimeName } from '../../ir/index.js';
import { DATE, INTEGER, isNumeric, TIME } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { onCurrentDate, onDate } from '../../values/datetime/clock.js';
import { asTime } from '../../values/datetime/convert.js';
import { timestamp } from '../../values/datetime/types.js';
import {
  anyTimestamp,
  datePart,
  defaultTimestamp,
  fullTimestamp,
  onlyTime,
  precisionArgument,
  precisionConstant,
  timePart,
} from '../accepts/datetimes.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, calls, only, optional } from '../define.js';
import { operandAt } from '../operands.js';
import { currentDatetime } from '../registers.js';

const dayNumber: Accepts = {
  label: 'number',
  convert: (operand, site) => (isNumeric(operand.type) ? convert(operand, INTEGER, 'cast', site) : undefined),
};

const uniqueValue = only('binary', ({ type }) => type.kind === 'binary' && type.length === 13);

/** A string that is too short to hold a date and a time is a time. */
const timeOrShortText: Accepts = {
  label: 'time',
  convert: (operand, site) =>
    operand.type.kind === 'string' && operand.type.length < 10
      ? asTime(operand, site)
      : onlyTime.convert(operand, site),
};

/** For the functions whose parameter does the conversion. */
const itself = (call: BuiltinCall): Expression => operandAt(call, 0);

const zone: Accepts = { ...anyString, label: 'zone' };

const changeZone = (name: string, runtime: RuntimeName, summary: string): Builtin => ({
  names: [name],
  summary,
  parameters: [defaultTimestamp, zone],
  bind: calls({ runtime }, (call) => itself(call).type),
});

export const datetimeConversionFunctions: readonly Builtin[] = [
  { names: ['DATE'], summary: 'The date of a date, timestamp or string.', parameters: [datePart], bind: itself },
  {
    names: ['DATE'],
    summary: 'The inverse of DAYS.',
    parameters: [dayNumber],
    bind: calls({ runtime: 'checkedDate' }, DATE),
  },
  { names: ['TIME'], summary: 'The time of a datetime or string.', parameters: [timePart], bind: itself },
  {
    names: ['TIMESTAMP'],
    summary: 'When GENERATE_UNIQUE made a value, in UTC.',
    parameters: [uniqueValue],
    bind: calls({ runtime: 'uniqueValueTime' }, timestamp()),
  },
  {
    names: ['TIMESTAMP'],
    summary: 'A date, timestamp or string as a timestamp.',
    parameters: [anyTimestamp],
    bind: itself,
  },
  {
    names: ['TIMESTAMP'],
    summary: 'Joins a date and a time.',
    parameters: [datePart, { label: 'time', convert: asTime }],
    bind: (call) => onDate(operandAt(call, 0), operandAt(call, 1)),
  },
  {
    names: ['TIMESTAMP'],
    summary: 'A timestamp with a given precision.',
    parameters: [fullTimestamp, precisionConstant],
    bind: (call) => convert(itself(call), timestamp(precisionArgument(call.operands[1], call)), 'cast', call),
  },
  {
    names: ['TIMESTAMP_ISO'],
    summary: 'A time on the current date.',
    parameters: [timeOrShortText],
    bind: (call) => onCurrentDate(itself(call)),
  },
  { names: ['TIMESTAMP_ISO'], summary: 'A date at midnight.', parameters: [defaultTimestamp], bind: itself },
  {
    names: ['NOW'],
    summary: 'CURRENT TIMESTAMP.',
    parameters: [optional(precisionConstant)],
    bind: (call) => currentDatetime(timestamp(precisionArgument(call.operands[0], call)), call),
  },
  { names: ['CURDATE'], summary: 'CURRENT DATE.', parameters: [], bind: (call) => currentDatetime(DATE, call) },
  { names: ['CURTIME'], summary: 'CURRENT TIME.', parameters: [], bind: (call) => currentDatetime(TIME, call) },
  changeZone('FROM_UTC_TIMESTAMP', 'fromUtc', "A UTC timestamp as local time in a zone such as 'Europe/Oslo'."),
  changeZone('TO_UTC_TIMESTAMP', 'toUtc', 'The inverse of FROM_UTC_TIMESTAMP.'),
  {
    names: ['TIMEZONE'],
    summary: 'Local time in the first zone as local time in the second.',
    parameters: [defaultTimestamp, zone, zone],
    bind: calls({ runtime: 'betweenZones' }, (call) => itself(call).type),
  },
];
