#!/usr/bin/env node
import { CommanderError } from 'commander';
import { printable } from '../diagnostics/render/text.js';
import { createProgram } from './commands.js';
import { EXIT } from './report.js';
import { UsageError, withoutPasswords } from './usage-error.js';

// A reader that has seen enough, as in `sqlpl check . | head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(`error: ${printable(withoutPasswords(error.message))}`);
  else if (!(error instanceof CommanderError)) console.error('error: sqlpl itself failed, which is a bug\n', error);
  const askedForHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = askedForHelp ? EXIT.clean : EXIT.usage;
}
