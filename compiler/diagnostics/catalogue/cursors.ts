import { counted } from '../counted.js';
import { defineError } from '../problem.js';

export const unknownCursor = defineError({
  code: 'unknown-cursor',
  sqlstate: '34000',
  sqlcode: -504,
  summary: 'A statement names a cursor that is not declared.',
  word: (name: string, hint?: string) => ({ message: `There is no cursor named ${name}`, hint }),
});

export const forCursor = defineError({
  code: 'for-cursor',
  sqlstate: '428D4',
  sqlcode: -776,
  summary: 'OPEN, FETCH or CLOSE names the cursor of a FOR statement.',
  word: (name: string) => `The cursor ${name} belongs to a FOR statement, which opens, fetches and closes it`,
});

export const notScrollable = defineError({
  code: 'not-scrollable',
  sqlstate: '42872',
  sqlcode: -225,
  summary: 'FETCH asks for a row other than the next from a cursor that is not scrollable.',
  word: (orientation: string) => ({
    message: `FETCH ${orientation} needs a scrollable cursor`,
    hint: 'Write SCROLL before CURSOR in its declaration.',
  }),
});

export const cursorArguments = defineError({
  code: 'cursor-arguments',
  sqlstate: '07001',
  sqlcode: -313,
  summary: 'OPEN does not give one argument for each parameter of the cursor.',
  word: (given: number, wanted: number) => `The cursor has ${counted(wanted, 'parameter')}, but OPEN gives ${given}`,
});

export const notALocator = defineError({
  code: 'not-a-locator',
  sqlstate: '0F001',
  sqlcode: -423,
  summary: 'ASSOCIATE or ALLOCATE names something that is not a result set locator.',
  word: (type: string) => ({
    message: `Expected a result set locator, but this is ${type}`,
    hint: 'Declare it as RESULT_SET_LOCATOR VARYING.',
  }),
});
