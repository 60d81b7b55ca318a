import type { Dialect, Feature } from '../../dialect.js';
import { defineWarning } from '../problem.js';

export const nullComparison = defineWarning({
  code: 'null-comparison',
  summary: 'A value is compared with NULL, which is neither true nor false.',
  example: `CREATE FUNCTION orZero(n INTEGER) RETURNS INTEGER
  RETURN CASE WHEN n = NULL THEN 0 ELSE n END`,
  word: (operator: string) => ({
    message: 'A comparison with NULL is never true, even if the other value is null',
    hint: `Write ${operator === '<>' ? 'IS NOT NULL' : 'IS NULL'}.`,
  }),
});

export const hiddenVariable = defineWarning({
  code: 'hidden-variable',
  summary: 'In a query, the name of a variable or parameter means a column.',
  details:
    'Unless the column is compared with itself, these are left alone: a name that receives columns, a parameter ' +
    'that is also read by its qualified name, and a variable that is read elsewhere.',
  example: `CREATE FUNCTION isKnown(id INTEGER) RETURNS INTEGER
  RETURN (SELECT COUNT(*) FROM (VALUES 1, 2) AS known(id) WHERE known.id = id)`,
  word: (name: string, routine: string | undefined) => ({
    message: `${name} means the column here, and not the ${routine ? 'parameter' : 'variable'} of that name`,
    hint: routine
      ? `Write ${routine}.${name} for the parameter, or rename it. Qualify the column if that is meant.`
      : "Rename the variable, or qualify it with its block's label. Qualify the column if that is meant.",
  }),
});

export const certainTruncation = defineWarning({
  code: 'certain-truncation',
  summary: 'A string is certain to be too long for its target.',
  example: `CREATE PROCEDURE finish(OUT status CHAR(4))
  SET status = 'finished'`,
  word: (length: string, room: number, fails: boolean) => ({
    message: `A string of length ${length} goes where only ${room} fits, so ${fails ? 'the statement fails' : 'it is cut'}`,
    hint: 'Make the target longer, or the string shorter.',
  }),
});

export const certainOverflow = defineWarning({
  code: 'certain-overflow',
  sqlstate: '22003',
  summary: 'A constant number is too large for its type.',
  example: `CREATE FUNCTION microseconds(days INTEGER) RETURNS BIGINT
  RETURN 24 * 60 * 60 * 1000000 * days`,
  word: (type: string, isComputed: boolean) => ({
    message: `A constant ${isComputed ? 'result' : 'value'} does not fit ${type}, so the statement fails`,
    hint: isComputed ? 'Cast an operand to a wider type, such as BIGINT.' : 'Give the target a wider type.',
  }),
});

export const sqlInjection = defineWarning({
  code: 'sql-injection',
  summary: 'A string parameter is concatenated into dynamic SQL.',
  details:
    'One that first goes through REPLACE, TRANSLATE, a regular expression or your own function counts as quoted.',
  example: `CREATE PROCEDURE forget(IN who VARCHAR(30))
  EXECUTE IMMEDIATE 'DELETE FROM people WHERE name = ''' || who || ''''`,
  word: (name: string, others: number, line: number) => ({
    message: `A caller can change the SQL that line ${line} runs, through the parameter ${name}${others > 0 ? ` and ${others} more` : ''}`,
    hint: 'For a value, write ? and pass it with USING. For a name, put it in double quotes and double those in it.',
  }),
});

export const dialectFeature = defineWarning({
  code: 'dialect-feature',
  summary: 'The chosen Db2 lacks a feature that the other has.',
  details: 'sqlpl builds it all the same. Each feature is reported once for each file.',
  example: 'CREATE TYPE prices AS DECIMAL(9, 2) ARRAY[VARCHAR(20)]',
  word: (feature: Feature, chosen: Dialect, other: Dialect) => ({
    message: `${chosen.title} has no ${feature}`,
    hint: `If this is code for ${other.title}, use --dialect ${other.name}.`,
  }),
});

export const invalidDirective = defineWarning({
  code: 'invalid-directive',
  summary: 'A comment that sets the level of a warning cannot be obeyed.',
  example: `-- sqlpl-file: unused-varaible=off
VALUES 1`,
  word: (message: string, hint?: string) => ({ message, hint }),
});
