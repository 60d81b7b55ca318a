import { defineError } from '../problem.js';

export const notSupported = defineError({
  code: 'not-supported',
  sqlstate: '0A000',
  sqlcode: -270,
  summary: 'The SQL is valid, but sqlpl cannot build it. `check` does not report this.',
  word: (feature: string, hint?: string) => ({ message: `${feature} is not supported`, hint }),
});
