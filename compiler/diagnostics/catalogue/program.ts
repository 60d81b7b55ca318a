// Faults in how objects are named, found and defined.
import { counted } from '../counted.js';
import { defineError, defineWarning } from '../problem.js';

const ALLOW_MISSING = 'Add the file that creates it, or pass --allow-missing to check the rest without it.';

const notDefined = (kind: string, name: string, hint = ALLOW_MISSING): { message: string; hint: string } => ({
  message: `The ${kind} ${name} is not defined`,
  hint,
});

export const unknownType = defineError({
  code: 'unknown-type',
  sqlstate: '42704',
  sqlcode: -204,
  summary: 'No schema of CURRENT PATH has a type of this name.',
  word: notDefined,
});

export const unknownTable = defineError({
  code: 'unknown-table',
  sqlstate: '42704',
  sqlcode: -204,
  summary: 'No table, view or alias has this name.',
  word: notDefined,
});

export const unknownRoutine = defineError({
  code: 'unknown-routine',
  sqlstate: '42704',
  sqlcode: -204,
  byDialect: { luw: { sqlstate: '42884', sqlcode: -440 } },
  summary: 'No schema of CURRENT PATH has a procedure or function of this name.',
  word: notDefined,
});

export const unknownObject = defineError({
  code: 'unknown-object',
  sqlstate: '42704',
  sqlcode: -204,
  summary: 'No sequence, module, variable or constraint has this name.',
  word: notDefined,
});

export const missingObject = defineWarning({
  code: 'missing-object',
  summary: 'With `--allow-missing`: the sources do not define this object, so what depends on it is not checked.',
  example: `CALL audit('started')`,
  word: (kind: string, name: string, hint?: string) => ({
    message: `The ${kind} ${name} is not defined, so what depends on it is not checked`,
    hint,
  }),
});

export const typeInUse = defineError({
  code: 'type-in-use',
  sqlstate: '42893',
  sqlcode: -478,
  summary: 'DROP names a type on which another object depends.',
  word: (type: string, user: string) => ({
    message: `The type ${type} cannot be dropped, because ${user} uses it`,
    hint: `Drop ${user} first.`,
  }),
});

export const duplicateObject = defineError({
  code: 'duplicate-object',
  sqlstate: '42710',
  sqlcode: -601,
  summary: 'Two statements create an object of the same name.',
  word: (name: string, place: string) => ({
    message: `${name} is already defined at ${place}`,
    hint: 'Rename one of them, or use CREATE OR REPLACE or DROP to replace the first.',
  }),
});

export const duplicateRoutine = defineError({
  code: 'duplicate-routine',
  sqlstate: '42723',
  sqlcode: -454,
  summary: 'Two procedures have the same name and number of parameters, or two functions the same name and types.',
  word: (kind: string, name: string, place: string) => ({
    message: `The ${kind} ${name} is already defined with this signature at ${place}`,
    hint: `Overloads must differ in the ${kind === 'procedure' ? 'number' : 'types'} of their parameters. CREATE OR REPLACE replaces the first.`,
  }),
});

export const circularDefinition = defineError({
  code: 'circular-definition',
  sqlstate: '428EP',
  sqlcode: -20120,
  summary: 'The definition of an object depends on the object itself.',
  word: (name: string) => `The definition of ${name} depends on itself`,
});

export const ambiguousRoutine = defineError({
  code: 'ambiguous-routine',
  sqlstate: '42725',
  sqlcode: -476,
  summary: 'A statement names an overloaded routine without saying which.',
  word: (name: string) => ({
    message: `${name} names more than one routine`,
    hint: 'Give the types of its parameters, or its specific name.',
  }),
});

export const notASchemaName = defineError({
  code: 'not-a-schema-name',
  sqlstate: '3F000',
  sqlcode: -713,
  summary: 'SET SCHEMA or SET PATH in a script is given something other than a name, a string or a special register.',
  word: () => 'Expected the name of a schema',
});

export const invalidLength = defineError({
  code: 'invalid-length',
  sqlstate: '42611',
  sqlcode: -604,
  summary: 'A length, precision, scale or maximum cardinality is outside what the dialect allows.',
  word: (attribute: string, type: string, allowed: string) => `The ${attribute} of ${type} must be ${allowed}`,
});

export const clauseForOtherType = defineError({
  code: 'clause-for-other-type',
  sqlstate: '42842',
  sqlcode: -683,
  summary: 'FOR BIT DATA or ROW CHANGE TIMESTAMP follows a type that cannot have it.',
  word: (clause: string, type: string) => `${clause} cannot be used with ${type}`,
});

export const invalidComponentType = defineError({
  code: 'invalid-component-type',
  sqlstate: '429C2',
  sqlcode: -20436,
  summary: 'A user-defined type is built from a type that cannot play that part.',
  word: (type: string, part: string, hint?: string) => ({ message: `${type} cannot be ${part}`, hint }),
});

export const invalidAnchor = defineError({
  code: 'invalid-anchor',
  sqlstate: '428HS',
  sqlcode: -20499,
  summary: 'ANCHOR ROW names something that has no row.',
  word: (name: string) => `${name} is not a table, a view or a cursor with a known row`,
});

export const duplicateColumn = defineError({
  code: 'duplicate-column',
  sqlstate: '42711',
  sqlcode: -612,
  summary: 'A table, view, row type or table function has two columns of the same name.',
  word: (name: string) => `The name ${name} is used twice`,
});

export const notAColumnOf = defineError({
  code: 'not-a-column',
  sqlstate: '42703',
  sqlcode: -205,
  summary: 'A key, index, trigger, anchor or ALTER TABLE names a column that the table lacks.',
  word: (column: string, table: string, hint?: string) => ({ message: `${table} has no column ${column}`, hint }),
});

export const columnListNeeded = defineError({
  code: 'column-list-needed',
  sqlstate: '42908',
  sqlcode: -153,
  summary: 'A view or table is made from a query whose columns have no names, or repeat one.',
  word: (name: string) => ({
    message: `The query gives ${name} a column with no name of its own`,
    hint: 'Name each column with AS, or list the names after the name of the table or view.',
  }),
});

export const columnListLength = defineError({
  code: 'column-list-length',
  sqlstate: '42811',
  sqlcode: -158,
  summary: 'A view or table lists more or fewer columns than its query gives.',
  word: (listed: number, given: number) => `The list names ${counted(listed, 'column')}, but the query gives ${given}`,
});

export const secondPrimaryKey = defineError({
  code: 'second-primary-key',
  sqlstate: '42889',
  sqlcode: -624,
  summary: 'A table is given a primary key when it has one.',
  word: (table: string) => `${table} already has a primary key`,
});

export const foreignKeyMismatch = defineError({
  code: 'foreign-key-mismatch',
  sqlstate: '42830',
  sqlcode: -538,
  summary: 'A foreign key has more or fewer columns than the key that it refers to.',
  word: (own: number, parent: number) =>
    `The foreign key has ${counted(own, 'column')}, but the key it refers to has ${parent}`,
});

export const invalidDefault = defineError({
  code: 'invalid-default',
  sqlstate: '42894',
  sqlcode: -574,
  summary: 'The default of a column cannot be stored in it.',
  word: (column: string, type: string) => `The default of ${column} does not fit its type, ${type}`,
});

export const invalidCounterType = defineError({
  code: 'invalid-counter-type',
  sqlstate: '42815',
  sqlcode: -846,
  summary: 'A sequence or an identity column has a type other than an integer or a decimal with no scale.',
  word: (type: string) => `A sequence or identity column counts in whole numbers, not in ${type}`,
});

export const invalidTransition = defineError({
  code: 'invalid-transition',
  sqlstate: '42898',
  sqlcode: -696,
  summary: 'A trigger names an old or new row or table that its events or granularity do not have.',
  word: (what: string, reason: string) => `This trigger has no ${what}: ${reason}`,
});

export const internalError = defineError({
  code: 'internal-error',
  summary: 'sqlpl itself failed on this statement.',
  word: (message: string) => ({
    message: `sqlpl failed on this statement: ${message}`,
    hint: 'This is a fault in sqlpl and not in the SQL. Please report it with the statement.',
  }),
});
