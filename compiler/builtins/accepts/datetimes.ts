import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import { isDatetime, isInteger } from '../../ir/types.js';
import { asDate, asDatetime, asTimestamp, exactTimeOfDay, timeOfDay } from '../../values/datetime/convert.js';
import { DEFAULT_PRECISION, MAX_PRECISION, timestamp } from '../../values/datetime/types.js';
import { type Accepts, type BuiltinCall, keeping, only } from '../define.js';
import { constantNumber } from '../operands.js';
import { anyString } from './strings.js';

/** The date part of a date, a timestamp, or a string that spells one. */
export const datePart: Accepts = { label: 'date', convert: asDate };

/** The time part of a datetime or of a string that spells one. That of a date is midnight. */
export const timePart: Accepts = { label: 'time', convert: timeOfDay };

/** The same, for the functions that read the fraction of a second. */
export const exactTimePart: Accepts = { label: 'datetime', convert: exactTimeOfDay };

/** A date or timestamp as it is. A string is read as a date. */
export const dateOrTimestamp = keeping(({ kind }) => kind === 'timestamp', { ...datePart, label: 'date or timestamp' });

/** A date or a string becomes a TIMESTAMP(6). */
export const defaultTimestamp: Accepts = {
  label: 'timestamp',
  convert: (operand, site) => asTimestamp(operand, DEFAULT_PRECISION, site),
};

/** A date becomes a TIMESTAMP(0), and a string a TIMESTAMP(6). */
export const anyTimestamp: Accepts = {
  label: 'timestamp',
  convert: (operand, site) => asTimestamp(operand, operand.type.kind === 'date' ? 0 : DEFAULT_PRECISION, site),
};

/** A date or a string becomes a TIMESTAMP(12), so that no digit is lost. */
export const fullTimestamp: Accepts = {
  label: 'timestamp',
  convert: (operand, site) => asTimestamp(operand, MAX_PRECISION, site),
};

/** Every operand becomes a TIMESTAMP(12), for functions that compare two. */
export const widestTimestamp: Accepts = {
  label: 'timestamp',
  convert: (operand, site) => asDatetime(operand, timestamp(MAX_PRECISION), site),
};

/** No string, for the functions whose name also has a numeric meaning. */
export const onlyDatetime = only('datetime', ({ type }) => isDatetime(type));

export const onlyTime = only('time', ({ type }) => type.kind === 'time');

export const decimalDuration = only('duration', ({ type }) => type.kind === 'decimal');

export const formatString: Accepts = { ...anyString, label: 'format' };

/** Read it with `precisionArgument`. */
export const precisionConstant = only('precision', ({ type }) => isInteger(type));

export function precisionArgument(operand: Expression | undefined, call: BuiltinCall): number {
  if (!operand) return DEFAULT_PRECISION;
  const value = constantNumber(operand);
  const isValid = value !== undefined && value >= 0 && value <= MAX_PRECISION;
  return isValid ? value : fail(call.span, problems.invalidPrecision(call.name));
}
