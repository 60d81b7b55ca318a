import { describeType } from '../../ir/describe-type.js';
import type { SqlType } from '../../ir/index.js';
import { defineError, defineWarning } from '../problem.js';

const WRONG_OPERAND = {
  sqlstate: '42815',
  sqlcode: -171,
  byDialect: { luw: { sqlstate: '42884', sqlcode: -440 } },
};

export const notConcatenable = defineError({
  code: 'not-concatenable',
  ...WRONG_OPERAND,
  summary: 'An operand of `||` is not a string and has no text form.',
  word: (type: SqlType) => `A value of type ${describeType(type)} cannot be concatenated`,
});

export const stringsDoNotMix = defineError({
  code: 'strings-do-not-mix',
  ...WRONG_OPERAND,
  summary: 'A binary string is combined with a character string.',
  word: (operation: string, left: SqlType, right: SqlType) => ({
    message: `${operation} cannot combine ${describeType(left)} with ${describeType(right)}`,
    hint: "Convert the character string with VARBINARY or BLOB, or write a binary constant as BX'…'.",
  }),
});

export const notLikeOperand = defineError({
  code: 'not-like-operand',
  sqlstate: '42824',
  sqlcode: -414,
  byDialect: { luw: { sqlstate: '42824', sqlcode: -132 } },
  summary: 'An operand of LIKE is not a string and has no text form.',
  word: (type: SqlType) => `LIKE cannot match a value of type ${describeType(type)}`,
});

export const distinctLikeOperand = defineError({
  code: 'distinct-like-operand',
  sqlstate: '42818',
  sqlcode: -131,
  byDialect: { luw: { sqlstate: '42884', sqlcode: -440 } },
  summary: 'An operand of LIKE has a strong distinct type.',
  word: (type: SqlType) => ({
    message: `LIKE cannot match a value of the distinct type ${describeType(type)}`,
    hint: 'Cast it to its source type first.',
  }),
});

export const invalidCcsid = defineError({
  code: 'invalid-ccsid',
  sqlstate: '22522',
  sqlcode: -189,
  summary: 'A character type has the CCSID of a graphic one, or the other way round.',
  word: (type: string, ccsid: number) => ({
    message: `${type} cannot have CCSID ${ccsid}`,
    hint: 'Unicode is CCSID 1208 for a character type, and 1200 for a graphic one.',
  }),
});

export const bitDataAsGraphic = defineError({
  code: 'bit-data-as-graphic',
  sqlstate: '57017',
  sqlcode: -332,
  summary: 'FOR BIT DATA is cast to a graphic type, which needs the CCSID of its bytes.',
  word: (type: SqlType) => ({
    message: `FOR BIT DATA cannot be converted to ${describeType(type)}`,
    hint: 'Cast it to VARCHAR with a CCSID first.',
  }),
});

export const invalidEscape = defineWarning({
  code: 'invalid-escape',
  summary: 'A constant ESCAPE character or LIKE pattern is certain to raise 22019 or 22025.',
  example: `CREATE FUNCTION isPercentage(text VARCHAR(9)) RETURNS BOOLEAN
  RETURN text LIKE '%%!' ESCAPE '!'`,
  word: (character: string) => ({
    message: `This LIKE fails when it runs, because of its escape character '${character}'`,
    hint: 'ESCAPE takes one character, which the pattern must follow with %, _ or that character.',
  }),
});

export const invalidResultLength = defineError({
  code: 'invalid-result-length',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'The length that is given to CHAR, VARCHAR or a like function is out of range.',
  word: (name: string, length: number, max: number) => `${name} cannot give length ${length}: the limit is ${max}`,
});

export const invalidRegularExpression = defineWarning({
  code: 'invalid-regular-expression',
  summary: 'A constant regular expression, or its flags or replacement, is certain to raise an error.',
  example: `VALUES REGEXP_COUNT('a(b', '(')`,
  word: (message: string) => message,
});
