import { defineError } from '../problem.js';

export const unknownColumn = defineError({
  code: 'unknown-column',
  sqlstate: '42703',
  sqlcode: -206,
  summary: 'INSERT, UPDATE or MERGE sets a column that the table lacks.',
  word: (column: string, table: string, hint?: string) => ({ message: `${table} has no column ${column}`, hint }),
});

export const columnSetTwice = defineError({
  code: 'column-set-twice',
  sqlstate: '42701',
  sqlcode: -121,
  summary: 'INSERT, UPDATE or MERGE sets one column twice.',
  word: (column: string) => `The column ${column} is set twice`,
});

export const generatedColumn = defineError({
  code: 'generated-column',
  sqlstate: '428C9',
  sqlcode: -798,
  summary: 'A value is given for a column that is GENERATED ALWAYS.',
  word: (column: string) => ({
    message: `The column ${column} is GENERATED ALWAYS, so it takes no value`,
    hint: 'Leave it out, or write DEFAULT.',
  }),
});

export const mergeActionDoesNotFit = defineError({
  code: 'merge-action-does-not-fit',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'A MERGE inserts a row that matched, or changes one that did not.',
  word: (action: string, matched: boolean) => `${action} cannot follow WHEN ${matched ? '' : 'NOT '}MATCHED`,
});
