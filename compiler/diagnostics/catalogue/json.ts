import { defineError, defineWarning } from '../problem.js';

export const notJsonOperand = defineError({
  code: 'invalid-json-operand',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'A document, path, key, value or result of a JSON function has a type that it cannot have.',
  word: (role: string, type: string) => `A JSON ${role} cannot be of type ${type}`,
});

const badPath = (reason: string): { message: string; hint: string } => ({
  message: reason,
  hint: `A path looks like 'lax $.orders[0]."unit price"'.`,
});

export const invalidJsonPath = defineError({
  code: 'invalid-json-path',
  sqlstate: '22033',
  sqlcode: -16403,
  summary: 'A constant in JSON_TABLE is not an SQL/JSON path, or the path of a column is not a constant.',
  word: badPath,
});

export const failingJsonPath = defineWarning({
  code: 'failing-json-path',
  summary: 'A constant is not an SQL/JSON path, so the function always takes its ON ERROR clause.',
  example: `VALUES JSON_VALUE('{"id": 1}', 'id')`,
  word: badPath,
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
