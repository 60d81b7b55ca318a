import { counted } from '../counted.js';
import { defineError } from '../problem.js';

export const unknownName = defineError({
  code: 'unknown-name',
  sqlstate: '42703',
  sqlcode: -206,
  summary: 'A name is no column, variable or parameter that is in scope.',
  word: (name: string, hint?: string) => ({ message: `There is no column or variable named ${name}`, hint }),
});

export const unknownField = defineError({
  code: 'unknown-field',
  sqlstate: '42703',
  sqlcode: -206,
  summary: 'A value has no field of that name.',
  word: (name: string, type: string, hint?: string) => ({ message: `${type} has no field named ${name}`, hint }),
});

export const misplacedMarker = defineError({
  code: 'misplaced-marker',
  sqlstate: '42610',
  sqlcode: -418,
  summary: 'A parameter marker stands in a static statement.',
  word: () => ({
    message: 'A parameter marker is not allowed here',
    hint: 'Write a value or a variable. Outside dynamic SQL, ? stands only for an OUT parameter in a CALL of a script.',
  }),
});

export const hostVariable = defineError({
  code: 'host-variable',
  sqlstate: '42618',
  sqlcode: -312,
  summary: 'A host variable stands outside embedded SQL.',
  word: (name: string) => ({
    message: `There is no host variable :${name}`,
    hint: 'In SQL PL a variable is named without a colon.',
  }),
});

export const misplacedValue = defineError({
  code: 'misplaced-value',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'DEFAULT, a list of values or a cursor constructor stands where a single value is needed.',
  word: (what: string) => `${what} is not allowed here`,
});

export const notACondition = defineError({
  code: 'not-a-condition',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'A value that is no BOOLEAN, integer, DECFLOAT or string stands where a condition is needed.',
  word: (type: string) => ({
    message: `Expected a condition, but this is ${type}`,
    hint: 'Compare the value with something.',
  }),
});

export const misplacedDuration = defineError({
  code: 'misplaced-duration',
  sqlstate: '42816',
  sqlcode: -182,
  summary: 'A labelled duration is not added to or subtracted from a date, time or timestamp.',
  word: () => 'A labelled duration can only be added to or subtracted from a date, time or timestamp',
});

export const allResultsNull = defineError({
  code: 'all-results-null',
  sqlstate: '42625',
  sqlcode: -580,
  summary: 'Every result of a CASE expression is NULL, so it has no type.',
  word: () => ({ message: 'Every result of this CASE is NULL', hint: 'Give one a type: CAST(NULL AS INTEGER).' }),
});

export const incompatibleResults = defineError({
  code: 'incompatible-results',
  sqlstate: '42804',
  sqlcode: -581,
  summary: 'The results of a CASE expression have no common type.',
  word: (types: string) => `The results of this CASE have no common type: ${types}`,
});

export const severalColumns = defineError({
  code: 'several-columns',
  sqlstate: '42823',
  sqlcode: -412,
  summary: 'A subquery that stands for one value has several columns.',
  word: (count: number) => `This query must have one column, but it has ${count}`,
});

export const unevenRows = defineError({
  code: 'uneven-rows',
  sqlstate: '428C4',
  sqlcode: -216,
  summary: 'The two sides of a predicate have different numbers of values.',
  word: (left: number, right: number) => `The left side has ${counted(left, 'value')}, and the right side has ${right}`,
});

export const notACursor = defineError({
  code: 'not-a-cursor',
  sqlstate: '42818',
  sqlcode: -401,
  summary: 'The operand of IS OPEN or IS FOUND is not a cursor variable.',
  word: (test: string, type: string) => `${test} needs a cursor variable, but this is ${type}`,
});
