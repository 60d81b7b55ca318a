import { defineError, defineWarning } from '../problem.js';

export const arrayColumn = defineError({
  code: 'array-column',
  sqlstate: '428H2',
  sqlcode: -20441,
  summary: 'A column of a table has an array type.',
  word: () => ({ message: 'A column cannot have an array type', hint: 'Store one row for each element.' }),
});

export const misplacedArray = defineError({
  code: 'misplaced-array',
  sqlstate: '428H2',
  sqlcode: -20441,
  summary: 'An array constructor, TRIM_ARRAY or ARRAY_DELETE is not on the right side of an assignment.',
  word: (what: string) => ({
    message: `${what} can only stand on the right side of an assignment`,
    hint: 'Assign it to an array variable, and use the variable here.',
  }),
});

export const notAnArray = defineError({
  code: 'not-an-array',
  sqlstate: '428H0',
  sqlcode: -20437,
  summary: 'A subscript follows something that is not an array.',
  word: (type: string) => `Only an array can have a subscript, but this is ${type}`,
});

export const subscriptType = defineError({
  code: 'subscript-type',
  sqlstate: '428H1',
  sqlcode: -20438,
  summary: 'A subscript does not have the type of the index of its array.',
  word: (type: string, wanted: string, hint?: string) => ({
    message: `The subscript must be ${wanted}, but it is ${type}`,
    hint,
  }),
});

export type SubscriptFault = 'below' | 'above' | 'past-the-end';

export const subscriptOutOfRange = defineWarning({
  code: 'subscript-out-of-range',
  sqlstate: '2202E',
  sqlcode: -20439,
  summary: 'A subscript is certain to be out of range, so the statement fails when it runs.',
  details: 'Constants, counters and CARDINALITY are followed through a routine, and the first and last pass of a loop.',
  example: `CREATE TYPE numbers AS INTEGER ARRAY[100];

CREATE PROCEDURE total(IN list numbers, INOUT result INTEGER)
BEGIN
  DECLARE i INTEGER DEFAULT 0;
  WHILE i < CARDINALITY(list) DO
    SET result = result + list[i];
    SET i = i + 1;
  END WHILE;
END`,
  word: (fault: SubscriptFault, maximum: number, pass?: 'first' | 'last') => {
    const [cause, hint] = {
      below: ['is below 1', 'The first element of an array is at 1.'],
      above: [`is above the array's maximum of ${maximum}`, 'Raise the maximum in CREATE TYPE, or stop at it.'],
      'past-the-end': ['is past the end of the array', 'The last element is at CARDINALITY(array).'],
    }[fault];
    return { message: `The subscript ${cause}${pass ? ` on the ${pass} pass of the loop` : ''}`, hint };
  },
});

export const tooManyElements = defineError({
  code: 'too-many-elements',
  sqlstate: '2202F',
  sqlcode: -20440,
  summary: 'An array constructor has more elements than its target can hold.',
  word: (count: number, type: string, maximum: number) =>
    `The constructor has ${count} elements, but ${type} holds at most ${maximum}`,
});

export const deleteByIndex = defineError({
  code: 'delete-by-index',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'ARRAY_DELETE is given an index for an ordinary array.',
  word: () => ({
    message: 'Only an associative array can lose elements by index',
    hint: 'TRIM_ARRAY removes the last elements of an ordinary array.',
  }),
});

export const arrayInResultSet = defineError({
  code: 'array-in-result-set',
  sqlstate: '428H2',
  sqlcode: -20441,
  summary: 'A column of a result set is an array.',
  word: (type: string) => ({
    message: `A result set cannot have a column of the array type ${type}`,
    hint: 'Return its elements as rows with UNNEST, or the array as an OUT parameter.',
  }),
});

export const constructorInUnnest = defineError({
  code: 'constructor-in-unnest',
  sqlstate: '42601',
  sqlcode: -104,
  byDialect: { luw: { sqlstate: '428H2', sqlcode: -20441 } },
  summary: 'UNNEST is given an array constructor.',
  word: () => ({
    message: 'UNNEST does not take an array constructor',
    hint: 'Assign it to an array variable first, or select from (VALUES 1, 2).',
  }),
});
