import { counted } from '../counted.js';
import { defineError, defineWarning } from '../problem.js';

export const notPreparable = defineError({
  code: 'not-preparable',
  sqlstate: '42612',
  sqlcode: -84,
  summary: 'The text of dynamic SQL is a statement that can only be written in a routine.',
  word: (verb: string, hint?: string) => ({ message: `${verb} cannot be run as dynamic SQL`, hint }),
});

export const emptyStatement = defineError({
  code: 'empty-statement',
  sqlstate: '42617',
  sqlcode: -198,
  summary: 'The text of dynamic SQL is blank.',
  word: () => 'The text of the statement is blank',
});

export const markerCount = defineError({
  code: 'marker-count',
  sqlstate: '07001',
  sqlcode: -313,
  summary: 'A dynamic statement gets more or fewer values than it has parameter markers.',
  word: (role: 'input' | 'output', markers: number, given: number) =>
    `The statement has ${counted(markers, `${role} marker`)}, not ${given}`,
});

export const failingDynamicSql = defineWarning({
  code: 'failing-dynamic-sql',
  summary: 'Constant dynamic SQL has a fault that a handler may expect, or that other dynamic SQL may mend.',
  example: `CREATE TABLE leftovers (age INTEGER);

CREATE PROCEDURE tidy()
BEGIN
  DECLARE EXIT HANDLER FOR SQLEXCEPTION RESIGNAL;
  EXECUTE IMMEDIATE 'DELETE FROM leftovers WHERE weight > 9';
END`,
  word: (message: string, hint?: string) => ({ message: `This dynamic SQL may fail: ${message}`, hint }),
});
