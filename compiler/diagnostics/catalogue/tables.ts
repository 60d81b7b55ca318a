// Faults in the definitions of tables and sequences.
import { defineError } from '../problem.js';

export const invalidCounterRange = defineError({
  code: 'invalid-counter-range',
  sqlstate: '42815',
  sqlcode: -846,
  summary: 'The MINVALUE of a sequence or an identity column is above its MAXVALUE.',
  word: (min: bigint, max: bigint) => `MINVALUE ${min} is above MAXVALUE ${max}`,
});

export const secondIdentity = defineError({
  code: 'second-identity',
  sqlstate: '428C1',
  sqlcode: -372,
  summary: 'A table is given an identity column when it has one.',
  word: (table: string, column: string) => `${table} already has the identity column ${column}`,
});

export const notGenerated = defineError({
  code: 'not-generated',
  sqlstate: '42837',
  sqlcode: -190,
  summary: 'ALTER TABLE restarts or changes the identity of a column that has none.',
  word: (column: string) => `${column} is not an identity column`,
});

export const foreignKeyTypes = defineError({
  code: 'foreign-key-types',
  sqlstate: '42830',
  sqlcode: -538,
  summary: 'A column of a foreign key has another kind of type than the column that it refers to.',
  word: (column: string, own: string, parent: string) =>
    `${column} is ${own}, but the column it refers to is ${parent}`,
});

export const largeObjectKey = defineError({
  code: 'large-object-key',
  sqlstate: '42962',
  sqlcode: -350,
  summary: 'A large object is part of a key or of an index.',
  word: (type: string) => `A ${type} cannot be part of a key or an index`,
});

export const setNullWithoutNulls = defineError({
  code: 'set-null-without-nulls',
  sqlstate: '42834',
  sqlcode: -629,
  summary: 'A foreign key has ON DELETE SET NULL, and none of its columns can be null.',
  word: () => ({
    message: 'No column of this foreign key can be set to null',
    hint: 'Leave out NOT NULL, or choose another rule.',
  }),
});

export const invalidCheck = defineError({
  code: 'invalid-check',
  sqlstate: '42621',
  sqlcode: -546,
  byDialect: { luw: { sqlstate: '42621', sqlcode: -548 } },
  summary: 'A CHECK constraint reads more than its own row.',
  word: () => ({
    message: 'A CHECK constraint cannot hold a subquery, or read the clock or the session',
    hint: 'Use a trigger.',
  }),
});
