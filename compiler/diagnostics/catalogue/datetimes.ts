import { defineError, defineWarning } from '../problem.js';

export const invalidDatetimeArithmetic = defineError({
  code: 'invalid-datetime-arithmetic',
  sqlstate: '42816',
  sqlcode: -182,
  summary: 'Only a duration can be added to a datetime, and only a duration or a like datetime subtracted from one.',
  word: (left: string, operator: string, right: string, hint?: string) => ({
    message: `${left} ${operator} ${right} is not valid datetime arithmetic`,
    hint,
  }),
});

export const durationDoesNotFit = defineError({
  code: 'duration-does-not-fit',
  sqlstate: '42816',
  sqlcode: -187,
  byDialect: { luw: { sqlstate: '42816', sqlcode: -182 } },
  summary: 'A labelled duration names a unit that the date or time does not have.',
  word: (unit: string, type: string) => ({
    message: `A ${type} has no ${unit}S`,
    hint: 'A TIMESTAMP takes durations of every unit.',
  }),
});

export const invalidDatetimeConstant = defineWarning({
  code: 'invalid-datetime-constant',
  summary: 'A constant is no valid date, time or timestamp, so the statement raises 22007 when it runs.',
  example: `VALUES DATE('2010-02-30')`,
  word: (reason: string) => ({
    message: reason,
    hint: "Write it as '2010-04-24', '14:07:09' or '2010-04-24 14:07:09'.",
  }),
});

export const invalidPrecision = defineError({
  code: 'invalid-timestamp-precision',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'The precision given to a datetime function or register is not an integer constant from 0 to 12.',
  word: (name: string) => `The precision of ${name} must be an integer constant from 0 to 12`,
});

export const unknownUnit = defineError({
  code: 'unknown-datetime-unit',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'EXTRACT or DATE_PART names no part of a datetime.',
  word: (unit: string, units: readonly string[]) => ({
    message: `'${unit}' is not a part of a datetime`,
    hint: `The parts are ${units.join(', ')}.`,
  }),
});
