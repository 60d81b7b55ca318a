import { defineError } from '../problem.js';

export const notAssignable = defineError({
  code: 'not-assignable',
  sqlstate: '42821',
  sqlcode: -408,
  summary: 'A value is assigned to a target of an incompatible type.',
  word: (from: string, to: string, hint?: string) => ({ message: `${from} cannot be assigned to ${to}`, hint }),
});

export const notCastable = defineError({
  code: 'not-castable',
  sqlstate: '42846',
  sqlcode: -461,
  summary: 'There is no cast between the two types.',
  word: (from: string, to: string, hint?: string) => ({ message: `${from} cannot be cast to ${to}`, hint }),
});

export const notComparable = defineError({
  code: 'not-comparable',
  sqlstate: '42818',
  sqlcode: -401,
  summary: 'The operands of a comparison have incompatible types, or a type that has no order.',
  word: (left: string, right: string, hint?: string) => ({
    message: left === right ? `Values of type ${left} cannot be compared` : `${left} cannot be compared with ${right}`,
    hint,
  }),
});

export const notNumeric = defineError({
  code: 'not-numeric',
  sqlstate: '42819',
  sqlcode: -402,
  summary: 'An operand of an arithmetic operator is not a number.',
  word: (operator: string, type: string, hint?: string) => ({
    message: `${operator} needs a number, but its operand is ${type}`,
    hint,
  }),
});

export const negativeDivisionScale = defineError({
  code: 'negative-division-scale',
  sqlstate: '42911',
  sqlcode: -419,
  summary: 'The result of a decimal division would have a negative scale.',
  word: (left: string, right: string) => ({
    message: `Dividing ${left} by ${right} gives a negative scale`,
    hint: 'Cast the dividend to a smaller precision, the divisor to a smaller scale, or either to DECFLOAT.',
  }),
});

export const numberOutOfRange = defineError({
  code: 'number-out-of-range',
  sqlstate: '42820',
  sqlcode: -405,
  summary: 'A numeric constant is outside the range of every numeric type.',
  word: (text: string) => `The number ${text} is out of range`,
});

export const badNumericAttribute = defineError({
  code: 'bad-numeric-attribute',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'The precision, scale or decimal character given to a conversion function is not a valid constant.',
  word: (functionName: string, attribute: string, expected: string) =>
    `The ${attribute} of ${functionName} must be ${expected}`,
});
