import type { SqlError } from '../../../runtime/conditions/index.js';
import { printable } from '../../diagnostics/render/text.js';
import type { Step, StepResult } from './steps.js';
import { showResult } from './table.js';
import { toJson } from './values.js';

/** How one step ended, and the lines that it wrote with DBMS_OUTPUT. */
export interface Outcome {
  readonly step: Step;
  readonly result?: StepResult;
  readonly error?: SqlError;
  readonly output: readonly string[];
}

export function printTables({ step, result, output }: Outcome): void {
  const paragraphs = result ? showResult(result, step.outline) : [];
  if (output.length > 0)
    paragraphs.push(output.map((text) => text.split(/\r?\n/).map(printable).join('\n')).join('\n'));
  for (const paragraph of paragraphs) console.log(`${paragraph}\n`);
}

export function printJson(outcomes: readonly Outcome[]): void {
  const entries = outcomes.map(({ step: { file, line }, result, error, output }) => ({
    file,
    line,
    result,
    error: error && { sqlstate: error.sqlstate, sqlcode: error.sqlcode, message: error.message, frames: error.frames },
    output,
  }));
  console.log(JSON.stringify(entries, toJson, 2));
}
