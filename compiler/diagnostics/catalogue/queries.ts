import { defineError } from '../problem.js';

export const ambiguousColumn = defineError({
  code: 'ambiguous-column',
  sqlstate: '42702',
  sqlcode: -203,
  summary: 'A name fits more than one column of a query.',
  word: (name: string, choices: readonly string[]) => ({
    message: `The column name ${name} is ambiguous`,
    hint: choices.length > 1 ? `Write ${choices.join(' or ')}.` : 'Give the columns different names with AS.',
  }),
});

export const unknownCorrelation = defineError({
  code: 'unknown-correlation',
  sqlstate: '42703',
  sqlcode: -5001,
  byDialect: { luw: { sqlstate: '42703', sqlcode: -206 } },
  summary: 'The qualifier of `*` names no table of the FROM clause.',
  word: (name: string, hint?: string) => ({ message: `The FROM clause has no table named ${name}`, hint }),
});

export const unknownWindow = defineError({
  code: 'unknown-window',
  sqlstate: '42704',
  sqlcode: -204,
  summary: 'An OVER clause names a window that the WINDOW clause does not define.',
  word: (name: string) => `The window ${name} is not defined`,
});

export const ungroupedColumn = defineError({
  code: 'ungrouped-column',
  sqlstate: '42803',
  sqlcode: -122,
  byDialect: { luw: { sqlstate: '42803', sqlcode: -119 } },
  summary: 'A query with groups reads a column that is neither grouped nor aggregated.',
  word: (name: string) => ({
    message: `${name} has no single value for a group`,
    hint: 'Add it to GROUP BY, or put it in an aggregate function such as MAX.',
  }),
});

export const misplacedAggregate = defineError({
  code: 'misplaced-aggregate',
  sqlstate: '42903',
  sqlcode: -120,
  summary: 'An aggregate or window function stands where there is no set of rows to work on.',
  word: (name: string, isWindow: boolean) => ({
    message: `The ${isWindow ? 'window' : 'aggregate'} function ${name} is not allowed here`,
    hint: `It may stand in a select list${isWindow ? '' : ', in HAVING'} or in ORDER BY. Use a nested query to filter by it.`,
  }),
});

export const nestedAggregate = defineError({
  code: 'nested-aggregate',
  sqlstate: '42607',
  sqlcode: -112,
  summary: 'The argument of an aggregate function holds another aggregate or a window function.',
  word: (name: string) => ({
    message: `${name} cannot stand inside an aggregate function`,
    hint: 'Compute it in a nested query.',
  }),
});

export const invalidFunctionClause = defineError({
  code: 'invalid-function-clause',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'An aggregate or window function lacks a clause that it needs, or has one that it does not take.',
  word: (name: string, clause: string, isNeeded: boolean) =>
    `${name} ${isNeeded ? 'needs' : 'does not take'} ${clause}`,
});

export const invalidFrame = defineError({
  code: 'invalid-frame',
  sqlstate: '428EZ',
  sqlcode: -20117,
  summary: 'The ROWS or RANGE clause of a window is not valid.',
  word: (reason: string) => `The window is not valid: ${reason}`,
});

export const misplacedArrayAggregate = defineError({
  code: 'misplaced-array-agg',
  sqlstate: '428H2',
  sqlcode: -20441,
  byDialect: { luw: { sqlstate: '42887', sqlcode: -390 } },
  summary: 'The result of ARRAY_AGG is not assigned to an array.',
  word: () => ({
    message: 'ARRAY_AGG is not allowed here',
    hint: 'Use it in the select list of SELECT INTO, or of a subquery that is assigned to an array.',
  }),
});

export const invalidUnnest = defineError({
  code: 'invalid-unnest',
  sqlstate: '42884',
  sqlcode: -440,
  byDialect: { i: { sqlstate: '42815', sqlcode: -171 } },
  summary: 'An argument of UNNEST is not an array, or is one that must stand alone.',
  word: (type: string, isArray: boolean) => {
    if (isArray) return `An array of type ${type} must be the only argument of UNNEST`;
    return type === 'NULL'
      ? 'UNNEST needs an array of a known type: CAST its argument to an array type'
      : `UNNEST needs an array, not ${type}`;
  },
});

export const ordinalityOfAssociative = defineError({
  code: 'ordinality-of-associative-array',
  sqlstate: '428HT',
  sqlcode: -20505,
  summary: 'WITH ORDINALITY is used on an associative array.',
  word: () => ({
    message: 'An associative array has no ordinality',
    hint: 'Its UNNEST gives the key as the first column.',
  }),
});

export const sortPositionOutOfRange = defineError({
  code: 'sort-position-out-of-range',
  sqlstate: '42805',
  sqlcode: -125,
  summary: 'A number in ORDER BY is not the position of a result column.',
  word: (position: string, count: number) => `ORDER BY ${position} is not valid: the positions are 1 to ${count}`,
});

export const sortNameNotInResult = defineError({
  code: 'sort-name-not-in-result',
  sqlstate: '42707',
  sqlcode: -208,
  summary: 'The ORDER BY of a set operation names a column that the result lacks.',
  word: (name: string) => ({
    message: `The result has no column ${name} to sort by`,
    hint: 'Give the column the same name in every operand, or sort by its position.',
  }),
});

export const sortKeyNotSelected = defineError({
  code: 'sort-key-not-selected',
  sqlstate: '42822',
  sqlcode: -214,
  summary: 'SELECT DISTINCT is sorted by something that it does not select.',
  word: (name: string) => `SELECT DISTINCT cannot be sorted by ${name}, which it does not select`,
});

export const columnCountsDiffer = defineError({
  code: 'column-counts-differ',
  sqlstate: '42826',
  sqlcode: -421,
  summary: 'The operands of a set operation, or the rows of VALUES, have different numbers of columns.',
  word: (parts: string, first: number, other: number) => `The ${parts} have ${first} and ${other} columns`,
});

export const incompatibleColumns = defineError({
  code: 'incompatible-columns',
  sqlstate: '42825',
  sqlcode: -415,
  summary: 'A column of a set operation or of VALUES has incompatible types.',
  word: (parts: string, position: number, types: readonly string[]) =>
    `The ${parts} give column ${position} incompatible types: ${types.join(' and ')}`,
});

export const duplicateCommonTable = defineError({
  code: 'duplicate-common-table',
  sqlstate: '42726',
  sqlcode: -340,
  summary: 'A WITH clause defines one name twice.',
  word: (name: string) => `The common table ${name} is defined twice`,
});

export const invalidRecursion = defineError({
  code: 'invalid-recursion',
  sqlstate: '42836',
  sqlcode: -345,
  summary: 'A recursive common table is not a UNION ALL of starting rows and simple steps.',
  word: (name: string, rule: string) => `The recursive common table ${name} ${rule}`,
});

export const endlessRecursion = defineError({
  code: 'recursion-without-start',
  sqlstate: '42836',
  sqlcode: -346,
  summary: 'Every part of a common table reads the table itself.',
  word: (name: string) => ({
    message: `The common table ${name} reads itself, and has no rows to start from`,
    hint: 'Start with an operand of UNION ALL that does not read it. To read a table of the same name, qualify that name.',
  }),
});

export const distinctRecursion = defineError({
  code: 'distinct-recursion',
  sqlstate: '42925',
  sqlcode: -342,
  summary: 'A recursive common table uses SELECT DISTINCT, or UNION without ALL.',
  word: (name: string) => `The recursive common table ${name} must use UNION ALL, and no SELECT DISTINCT`,
});

export const tooManyGroupingSets = defineError({
  code: 'too-many-grouping-sets',
  sqlstate: '54001',
  sqlcode: -101,
  summary: 'ROLLUP, CUBE and GROUPING SETS expand to too many sets.',
  word: (limit: number) => `GROUP BY has more than ${limit} grouping sets`,
});
