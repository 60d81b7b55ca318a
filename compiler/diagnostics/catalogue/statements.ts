import { counted } from '../counted.js';
import { defineError, defineWarning } from '../problem.js';

export const duplicateName = defineError({
  code: 'duplicate-name',
  sqlstate: '42734',
  sqlcode: -590,
  summary: 'A parameter, variable, condition, cursor, type or label is declared twice in one scope.',
  word: (what: string, name: string) => `The ${what} ${name} is already declared`,
});

export const unknownTarget = defineError({
  code: 'unknown-target',
  sqlstate: '42618',
  sqlcode: -312,
  byDialect: { luw: { sqlstate: '42703', sqlcode: -206 } },
  summary: 'The target of an assignment is no variable or parameter that is in scope.',
  word: (name: string, hint?: string) => ({ message: `There is no variable or parameter named ${name}`, hint }),
});

export const readOnlyTarget = defineError({
  code: 'read-only-target',
  sqlstate: '428I3',
  sqlcode: -20547,
  summary: 'The target of an assignment is a constant.',
  word: (name: string) => `${name} is a constant, and cannot be assigned`,
});

export const transitionTarget = defineError({
  code: 'transition-target',
  sqlstate: '42987',
  sqlcode: -751,
  byDialect: { luw: { sqlstate: '42987', sqlcode: -797 } },
  summary: 'A trigger assigns a column of its old row, or of its new row after the change.',
  word: (name: string) => ({
    message: `This trigger cannot assign ${name}`,
    hint: 'Only the new row can be changed, and only by a BEFORE trigger.',
  }),
});

export const valueCount = defineError({
  code: 'value-count',
  sqlstate: '42802',
  sqlcode: -117,
  summary: 'The number of values is not the number of targets or columns.',
  word: (values: number, targets: number) => `Expected ${counted(targets, 'value')}, but found ${values}`,
});

export const surplusColumns = defineWarning({
  code: 'surplus-columns',
  sqlstate: '01503',
  summary: 'SELECT INTO or FETCH has fewer targets than its query has columns.',
  example: `CREATE PROCEDURE corner(OUT x INTEGER)
  SELECT 3, 4 INTO x FROM SYSIBM.SYSDUMMY1`,
  word: (columns: number, targets: number) => `The query has ${columns} columns, but only ${targets} get a target`,
});

export const elementAmongTargets = defineError({
  code: 'element-among-targets',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'A SET statement assigns an array element along with other targets.',
  word: () => ({
    message: 'An array element must be the only target of its SET statement',
    hint: 'Write one SET statement for each element.',
  }),
});

export const statusDeclaration = defineError({
  code: 'status-declaration',
  sqlstate: '428D8',
  sqlcode: -785,
  summary: 'SQLSTATE is not declared as CHAR(5), or SQLCODE as INTEGER.',
  word: (name: string, type: string) => `${name} must be declared as ${type}`,
});

export const unknownLabel = defineError({
  code: 'unknown-label',
  sqlstate: '42736',
  sqlcode: -779,
  summary: 'LEAVE, ITERATE or GOTO names a label that it cannot reach.',
  word: (name: string, wanted: string, hint?: string) => ({ message: `No ${wanted} has the label ${name}`, hint }),
});

export const forColumn = defineError({
  code: 'for-column',
  sqlstate: '42738',
  sqlcode: -783,
  summary: 'A column of the query of a FOR statement has no name, or the name of another.',
  word: (position: number, name: string) => ({
    message: name ? `The FOR query has two columns named ${name}` : `Column ${position} of the FOR query has no name`,
    hint: 'Give it a name of its own with AS.',
  }),
});

export const nestedAtomic = defineError({
  code: 'nested-atomic',
  sqlstate: '42919',
  sqlcode: -777,
  summary: 'An ATOMIC block stands inside another.',
  word: () => 'An ATOMIC block cannot stand inside another',
});

export const transactionInAtomic = defineError({
  code: 'transaction-in-atomic',
  sqlstate: '42910',
  sqlcode: -775,
  byDialect: { luw: { sqlstate: '2D522', sqlcode: -774 } },
  summary: 'COMMIT or ROLLBACK stands inside an ATOMIC block.',
  word: (verb: string) => `${verb} is not allowed inside an ATOMIC block`,
});

export const modifiesData = defineError({
  code: 'modifies-data',
  sqlstate: '2F002',
  sqlcode: -577,
  byDialect: { luw: { sqlstate: '38002', sqlcode: -577 } },
  summary: 'A routine changes a table although its header says that it does not.',
  word: (declared: string) => ({
    message: `A routine that is declared ${declared} cannot change a table`,
    hint: 'Declare it MODIFIES SQL DATA.',
  }),
});

export const missingInto = defineError({
  code: 'missing-into',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'A query stands on its own in a procedure or function.',
  word: () => ({
    message: 'This query has nowhere to put its rows',
    hint: 'Add INTO, or return the rows by opening a cursor that is declared WITH RETURN.',
  }),
});

export const returnValue = defineError({
  code: 'return-value',
  sqlstate: '42631',
  sqlcode: -57,
  summary: 'RETURN in a scalar function has no value.',
  word: () => 'RETURN in a function needs a value',
});

export const returnStatus = defineError({
  code: 'return-status',
  sqlstate: '428F2',
  sqlcode: -58,
  summary: 'RETURN in a procedure has a value that is not an integer.',
  word: (type: string) => ({
    message: `A procedure returns an INTEGER status, but this is ${type}`,
    hint: 'Pass other values through an OUT parameter.',
  }),
});

export const misplacedPipe = defineError({
  code: 'misplaced-pipe',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'PIPE stands outside a table function.',
  word: () => 'PIPE is allowed only in a table function',
});
