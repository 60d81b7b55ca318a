// Faults in the headers of routines, and in calls.
import { defineError } from '../problem.js';

export const duplicateParameter = defineError({
  code: 'duplicate-parameter',
  sqlstate: '42734',
  sqlcode: -590,
  summary: 'A routine has two parameters of the same name.',
  word: (name: string) => `The parameter ${name} is declared twice`,
});

export const defaultOnOutput = defineError({
  code: 'default-on-output',
  sqlstate: '42886',
  sqlcode: -469,
  byDialect: { luw: { sqlstate: '42601', sqlcode: -104 } },
  summary: 'An OUT parameter has a default.',
  word: (name: string) => ({ message: `The OUT parameter ${name} cannot have a default`, hint: 'Make it INOUT.' }),
});

export const invalidOption = defineError({
  code: 'invalid-option',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'SET OPTION names an option that does not exist, or gives one a value that it cannot have.',
  word: (message: string, hint?: string) => ({ message, hint }),
});

export const noMatchingRoutine = defineError({
  code: 'no-matching-routine',
  sqlstate: '42884',
  sqlcode: -440,
  summary: 'A procedure or function of this name exists, but none takes these arguments.',
  word: (kind: string, name: string, given: string, signatures: readonly string[]) => ({
    message: `No ${kind} ${name} takes ${given}`,
    hint: `There is ${signatures.join(' and ')}.`,
  }),
});

export const ambiguousNull = defineError({
  code: 'ambiguous-null',
  sqlstate: '428F5',
  sqlcode: -245,
  summary: 'A NULL argument fits several overloads of a function, whose types are unrelated.',
  word: (name: string, types: readonly string[]) => ({
    message: `This argument of ${name} could be ${types.join(' or ')}`,
    hint: `Give it a type, as in CAST(NULL AS ${types[0]}).`,
  }),
});

export const invalidNamedArgument = defineError({
  code: 'invalid-named-argument',
  sqlstate: '4274K',
  sqlcode: -20483,
  summary: 'A named argument names no parameter or repeats one, or a positional argument follows it.',
  word: (message: string, hint?: string) => ({ message, hint }),
});

export const outputNeedsVariable = defineError({
  code: 'output-needs-variable',
  sqlstate: '42886',
  sqlcode: -469,
  summary: 'The argument for an OUT or INOUT parameter is not something that can be set.',
  word: (mode: string, name: string) => `The argument for the ${mode} parameter ${name} must be a variable`,
});

export const wrongKindOfFunction = defineError({
  code: 'wrong-kind-of-function',
  sqlstate: '42887',
  sqlcode: -390,
  summary: 'A table function stands where a value is needed, or a scalar function where a table is.',
  word: (name: string, returnsTable: boolean) =>
    returnsTable
      ? {
          message: `${name} returns a table, not a value`,
          hint: `Select from ${name === 'UNNEST' ? 'UNNEST(…)' : `TABLE(${name}(…))`}.`,
        }
      : `${name} returns a value, not a table`,
});

export const outputFunctionMisplaced = defineError({
  code: 'output-function-misplaced',
  sqlstate: '42887',
  sqlcode: -390,
  summary: 'A function with OUT or INOUT parameters is called anywhere but as the whole value of a SET.',
  word: (name: string) => `${name} has OUT or INOUT parameters, so it can only be called as SET x = ${name}(…)`,
});

export const aggregateSyntax = defineError({
  code: 'not-an-aggregate',
  sqlstate: '42601',
  sqlcode: -104,
  summary: 'A scalar function is called with `*`, DISTINCT, ORDER BY, FILTER or OVER.',
  word: (name: string) => `${name} is not an aggregate function, so it takes no *, DISTINCT, ORDER BY, FILTER or OVER`,
});
