import { counted } from '../counted.js';
import { defineError } from '../problem.js';

const NO_SUCH_SIGNATURE = { luw: { sqlstate: '42884', sqlcode: -440 } };

export const builtinArgumentCount = defineError({
  code: 'builtin-argument-count',
  sqlstate: '42605',
  sqlcode: -170,
  byDialect: NO_SUCH_SIGNATURE,
  summary: 'A built-in function is given too few or too many arguments.',
  word: (name: string, count: number, signatures: readonly string[]) => ({
    message: `${name} does not take ${counted(count, 'argument')}`,
    hint: `Write ${signatures.join(' or ')}.`,
  }),
});

export const builtinArgumentType = defineError({
  code: 'builtin-argument-type',
  sqlstate: '42815',
  sqlcode: -171,
  byDialect: NO_SUCH_SIGNATURE,
  summary: 'An argument of a built-in function has a type that the function does not take.',
  word: (name: string, position: number, type: string, signatures: readonly string[]) => ({
    message: `Argument ${position} of ${name} cannot be of type ${type}`,
    hint: `Write ${signatures.join(' or ')}.`,
  }),
});

export const incompatibleArguments = defineError({
  code: 'incompatible-arguments',
  sqlstate: '42815',
  sqlcode: -171,
  summary: 'The values among which COALESCE, DECODE, GREATEST or a like function chooses have no common type.',
  word: (name: string, types: readonly string[]) => ({
    message: `The arguments of ${name} have no common type: ${types.join(', ')}`,
    hint: 'CAST them to one type.',
  }),
});
