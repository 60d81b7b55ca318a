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

export const readOnlyTable = defineError({
  code: 'read-only-table',
  sqlstate: '42807',
  sqlcode: -150,
  summary: 'A data change names a view, fullselect or transition table whose rows are not those of one table.',
  word: () => ({
    message: 'The rows of this target cannot be changed',
    hint: 'A view that joins, groups or removes duplicates needs an INSTEAD OF trigger.',
  }),
});

export const readOnlyColumn = defineError({
  code: 'read-only-column',
  sqlstate: '42808',
  sqlcode: -151,
  summary: 'A data change sets a column that a view computes.',
  word: (column: string) => `The column ${column} is computed, so it cannot be set`,
});

export const someInsteadOf = defineError({
  code: 'some-instead-of',
  sqlstate: '428FZ',
  sqlcode: -20303,
  summary: 'The view of a MERGE has INSTEAD OF triggers for some of its operations, but not for all.',
  word: (view: string) => `${view} has INSTEAD OF triggers for only some operations of this MERGE`,
});

export const readOnlyCursor = defineError({
  code: 'read-only-cursor',
  sqlstate: '42828',
  sqlcode: -510,
  summary: 'WHERE CURRENT OF names a cursor whose rows are not those of one table.',
  word: (cursor: string) => `The cursor ${cursor} is read-only: its rows are not those of one table`,
});

export const cursorOfOtherTable = defineError({
  code: 'cursor-of-other-table',
  sqlstate: '42827',
  sqlcode: -509,
  summary: 'WHERE CURRENT OF names a cursor over another table.',
  word: (cursor: string, read: string, changed: string) => `The cursor ${cursor} reads ${read}, not ${changed}`,
});

export const misplacedChange = defineError({
  code: 'misplaced-change',
  sqlstate: '428FL',
  sqlcode: -20165,
  summary: 'FINAL, NEW or OLD TABLE stands in a join or a subquery.',
  word: () => ({
    message: 'A data change must be the only table of an outermost query',
    hint: 'Put it in a common table expression, and join that.',
  }),
});

export const noSuchImage = defineError({
  code: 'no-such-image',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'OLD TABLE holds an INSERT, or FINAL or NEW TABLE a DELETE.',
  word: (image: string, change: string) => `${change} has no ${image} TABLE`,
});

export const viewForTable = defineError({
  code: 'view-for-table',
  sqlstate: '42809',
  sqlcode: -156,
  summary: 'TRUNCATE, or a BEFORE or AFTER trigger, names a view.',
  word: (what: string, name: string) => `${what} needs a table, and ${name} is a view`,
});

export const insteadOfTable = defineError({
  code: 'instead-of-table',
  sqlstate: '42809',
  sqlcode: -159,
  summary: 'An INSTEAD OF trigger names a table.',
  word: (name: string) => `An INSTEAD OF trigger needs a view, and ${name} is a table`,
});

export const statementTrigger = defineError({
  code: 'statement-trigger',
  sqlstate: '42613',
  sqlcode: -628,
  summary: 'A trigger FOR EACH STATEMENT is BEFORE, INSTEAD OF or MODE DB2ROW.',
  word: () => 'Only an AFTER trigger in MODE DB2SQL can fire FOR EACH STATEMENT',
});

export const truncateWithTriggers = defineError({
  code: 'truncate-with-triggers',
  sqlstate: '428GJ',
  sqlcode: -20356,
  summary: 'TRUNCATE with RESTRICT WHEN DELETE TRIGGERS names a table that has one.',
  word: (name: string) => `${name} has a DELETE trigger, so it cannot be truncated with RESTRICT WHEN DELETE TRIGGERS`,
});
