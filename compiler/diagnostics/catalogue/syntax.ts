import { defineError } from '../problem.js';

const syntaxCodes = { sqlstate: '42601', sqlcode: -104 };

export const syntaxError = defineError({
  code: 'syntax',
  ...syntaxCodes,
  summary: 'The text is not a statement of Db2.',
  word: (expected: string, found: string, hint?: string) => ({ message: `Expected ${expected}, found ${found}`, hint }),
});

export const misplacedKeyword = defineError({
  code: 'misplaced-keyword',
  ...syntaxCodes,
  byDialect: { i: { sqlstate: '42601', sqlcode: -199 } },
  summary: 'A keyword stands where it is not allowed.',
  word: (expected: string, keyword: string, hint?: string) => ({
    message: `Expected ${expected}, found ${keyword}`,
    hint,
  }),
});

export const misplacedDeclaration = defineError({
  code: 'misplaced-declaration',
  ...syntaxCodes,
  byDialect: { i: { sqlstate: '42601', sqlcode: -199 } },
  summary: 'The declarations of a block are out of order.',
  word: (declared: string, after: string) => ({
    message: `${declared.replace(/^a/, 'A')} cannot be declared after ${after}`,
    hint: 'A block holds variables and conditions, then cursors, then handlers, then statements.',
  }),
});

export const severalStatements = defineError({
  code: 'several-statements',
  ...syntaxCodes,
  summary: 'The text of dynamic SQL goes on after its statement.',
  word: () => 'Only one statement can be run at a time. Put several between BEGIN and END',
});

export const misplacedInto = defineError({
  code: 'misplaced-into',
  ...syntaxCodes,
  summary: 'INTO stands in a query that is part of another statement.',
  word: () => 'INTO is allowed only once, in a SELECT or VALUES that is a statement of its own',
});

export const incompleteDefinition = defineError({
  code: 'incomplete-definition',
  ...syntaxCodes,
  summary: 'A definition lacks a part that it must have.',
  word: (subject: string, part: string) => `${subject} needs ${part}`,
});

export const unclosedText = defineError({
  code: 'unclosed-text',
  sqlstate: '42603',
  sqlcode: -10,
  summary: 'A string, a quoted name or a comment has no end.',
  word: (what: string) => `This ${what} is never closed`,
});

export const stringConstantTooLong = defineError({
  code: 'string-constant-too-long',
  sqlstate: '54002',
  sqlcode: -102,
  summary: 'A string constant is longer than Db2 allows.',
  word: (length: number, limit: number) => `This string constant has ${length} characters, and the limit is ${limit}`,
});

export const malformedNumber = defineError({
  code: 'malformed-number',
  sqlstate: '42604',
  sqlcode: -103,
  summary: 'Something starts with a digit and is not a number.',
  word: (text: string) => ({ message: `${text} is not a number`, hint: 'A name cannot start with a digit.' }),
});

export const malformedHex = defineError({
  code: 'malformed-hex',
  sqlstate: '42606',
  sqlcode: -110,
  summary: 'A hexadecimal constant or a Unicode escape has a wrong digit or a wrong number of digits.',
  word: (rule: string) => `This constant needs ${rule}`,
});

export const nameTooLong = defineError({
  code: 'name-too-long',
  sqlstate: '42622',
  sqlcode: -107,
  summary: 'A name is longer than Db2 allows.',
  word: (length: number, limit: number) => `This name has ${length} characters, and the limit is ${limit}`,
});

export const badTypeAttribute = defineError({
  code: 'bad-type-attribute',
  sqlstate: '42611',
  sqlcode: -604,
  summary: 'A data type has a length or a scale that it cannot take.',
  word: (type: string, rule: string) => `${type} takes ${rule}`,
});

export const conflictingClauses = defineError({
  code: 'conflicting-clauses',
  sqlstate: '42613',
  sqlcode: -628,
  summary: 'Two clauses of a definition contradict each other.',
  word: (later: string, earlier: string) => `${later} conflicts with ${earlier}`,
});

export const wrongEndLabel = defineError({
  code: 'wrong-end-label',
  sqlstate: '428D5',
  sqlcode: -778,
  summary: 'The label after END is not the label that the block or loop starts with.',
  word: (end: string, start: string | undefined) =>
    start === undefined ? `The end label ${end} has no label at the start` : `The end label ${end} should be ${start}`,
});

export const undefinedPlaceholder = defineError({
  code: 'undefined-placeholder',
  ...syntaxCodes,
  summary: 'The text holds a placeholder that a build was meant to fill in.',
  word: (text: string, name: string) => ({
    message: `The placeholder ${text} has no value`,
    hint: `Give it one with --define ${name}=VALUE.`,
  }),
});

export const tooComplex = defineError({
  code: 'too-complex',
  sqlstate: '54001',
  sqlcode: -101,
  summary: 'A statement is nested more deeply than sqlpl allows.',
  word: () => ({ message: 'This statement is nested too deeply', hint: 'Split it into several statements.' }),
});

export const unreadableSource = defineError({
  code: 'unreadable-source',
  summary: 'A file is too large, is not text, or is not in the encoding that was named.',
  word: (reason: string, hint?: string) => ({ message: reason, hint }),
});

export const malformedDds = defineError({
  code: 'malformed-dds',
  summary: 'A DDS source does not describe a file.',
  word: (reason: string) => reason,
});
