import { defineError } from '../problem.js';

export const notJsonOperand = defineError({
  code: 'invalid-json-operand',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'A document, path, key, value or result of a JSON function has a type that it cannot have.',
  word: (role: string, type: string) => `A JSON ${role} cannot be of type ${type}`,
});

export const invalidJsonPath = defineError({
  code: 'invalid-json-path',
  sqlstate: '22033',
  sqlcode: -16403,
  summary: 'A constant is not an SQL/JSON path, or the path of a JSON_TABLE column is not a constant.',
  word: (reason: string) => ({ message: reason, hint: `A path looks like 'lax $.orders[0]."unit price"'.` }),
});

export const jsonArrayQueryColumns = defineError({
  code: 'json-array-query-columns',
  sqlstate: '42823',
  sqlcode: -412,
  summary: 'The query in JSON_ARRAY has more than one column.',
  word: (count: number) => ({
    message: `The query in JSON_ARRAY must have one column, not ${count}`,
    hint: 'Select a JSON_OBJECT of the columns, and add FORMAT JSON after the query.',
  }),
});
