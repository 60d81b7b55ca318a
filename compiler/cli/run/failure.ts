import type { SqlError } from '../../../runtime/conditions/index.js';
import { printable } from '../../diagnostics/render/text.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { readSource, type Source } from '../../syntax/read.js';
import { prettyFor } from '../report.js';
import type { Settings } from '../settings.js';
import type { Step } from './steps.js';

/** A runaway recursion leaves many more. */
const MAX_FRAMES = 10;

/** Shows a run-time error as a compile error is shown, followed by the calls that led to it. */
export function printFailure(error: SqlError, step: Step, sources: readonly Source[], settings: Settings): void {
  const { file = step.file, line = step.line, sqlstate, sqlcode, message, frames } = error;
  const source = sources.find(({ path }) => path === file);
  const sourceLine = source ? readSource(source, settings, new Reporter('i')).lineText(line) : '';
  const column = Math.max(0, sourceLine.search(/\S/)) + 1;
  const place = { file, line, column, endLine: line, endColumn: sourceLine.trimEnd().length + 1, sourceLine };
  process.stderr.write(
    prettyFor(process.stderr)({ severity: 'error', code: '', sqlstate, sqlcode, message, ...place }),
  );

  if (frames.length < 2) return;
  for (const frame of frames.slice(0, MAX_FRAMES)) {
    console.error(printable(`  at ${frame.routine || 'script'} (${frame.file}:${frame.line})`));
  }
  if (frames.length > MAX_FRAMES) console.error(`  and ${frames.length - MAX_FRAMES} more`);
}
