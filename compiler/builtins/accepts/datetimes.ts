import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import { isDatetime, isInteger } from '../../ir/types.js';
import { asDate, asDatetime, asTime, asTimestamp } from '../../values/datetime/convert.js';
import { DEFAULT_PRECISION, MAX_PRECISION, timestamp } from '../../values/datetime/types.js';
import type { Accepts, BuiltinCall } from '../define.js';
import { anyString } from './strings.js';

/** The date part of a date, a timestamp, or a string that spells one. */
export const datePart: Accepts = { label: 'date', convert: asDate };

/** The time part of a datetime or of a string that spells one. That of a date is midnight. */
export const timePart: Accepts = {
  label: 'time',
  convert: (operand, site) => asTime((operand.type.kind === 'date' && asTimestamp(operand, 0, site)) || operand, site),
};

/** A date or timestamp as it is. A string is read as a date. */
export const dateOrTimestamp: Accepts = {
  label: 'date or timestamp',
  convert: (operand, site) => (operand.type.kind === 'timestamp' ? operand : asDate(operand, site)),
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
export const datetimeOnly: Accepts = {
  label: 'datetime',
  convert: (operand) => (isDatetime(operand.type) ? operand : undefined),
};

export const timeOnly: Accepts = {
  label: 'time',
  convert: (operand) => (operand.type.kind === 'time' ? operand : undefined),
};

export const decimalDuration: Accepts = {
  label: 'duration',
  convert: (operand) => (operand.type.kind === 'decimal' ? operand : undefined),
};

export const formatString: Accepts = { ...anyString, label: 'format' };

/** Read it with `precisionArgument`. */
export const precisionConstant: Accepts = {
  label: 'precision',
  convert: (operand) => (isInteger(operand.type) ? operand : undefined),
};

export function precisionArgument(operand: Expression | undefined, call: BuiltinCall): number {
  if (!operand) return DEFAULT_PRECISION;
  const value = operand.kind === 'literal' ? operand.value : undefined;
  const valid = typeof value === 'number' && value >= 0 && value <= MAX_PRECISION;
  return valid ? value : fail(call.span, problems.invalidPrecision(call.name));
}
