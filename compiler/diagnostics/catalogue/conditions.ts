import { defineError } from '../problem.js';

export const unknownCondition = defineError({
  code: 'unknown-condition',
  sqlstate: '42737',
  sqlcode: -781,
  summary: 'A handler, SIGNAL or RESIGNAL names a condition that is not declared.',
  word: (name: string, hint?: string) => ({ message: `There is no condition named ${name}`, hint }),
});

export const invalidSqlstate = defineError({
  code: 'invalid-sqlstate',
  sqlstate: '428B3',
  sqlcode: -435,
  summary: 'An SQLSTATE is not five digits or capital letters, or is of class 00.',
  word: (what: string) => ({
    message: `${what} is not a valid SQLSTATE`,
    hint: "It has five digits or capital letters and does not start with 00, as in '75001'.",
  }),
});

export const handlerCondition = defineError({
  code: 'handler-condition',
  sqlstate: '428D7',
  sqlcode: -782,
  summary: 'The condition of a handler is invalid, is already handled in its block, or cannot go with the others.',
  word: (message: string, hint?: string) => ({ message, hint }),
});

export const undoWithoutAtomic = defineError({
  code: 'undo-without-atomic',
  sqlstate: '428D6',
  sqlcode: -780,
  summary: 'An UNDO handler is declared in a block that is not ATOMIC.',
  word: () => ({
    message: 'An UNDO handler needs an ATOMIC block',
    hint: 'Write BEGIN ATOMIC, or use an EXIT handler.',
  }),
});

export const resignalOutsideHandler = defineError({
  code: 'resignal-outside-handler',
  sqlstate: '0K000',
  sqlcode: -787,
  summary: 'RESIGNAL stands outside a handler.',
  word: () => ({ message: 'RESIGNAL is allowed only in a handler', hint: 'Use SIGNAL to raise a new condition.' }),
});

export const unknownItem = defineError({
  code: 'unknown-item',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'GET DIAGNOSTICS or SIGNAL names an item that does not exist, or that does not belong there.',
  word: (name: string, statement: string, hint?: string) => ({
    message: `${name} is not an item of ${statement}`,
    hint,
  }),
});
