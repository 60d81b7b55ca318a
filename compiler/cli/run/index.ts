import { SqlError } from '../../../runtime/conditions/index.js';
import { connect, type Session } from '../../../runtime/database/index.js';
import { compile, type Source } from '../../index.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from '../report.js';
import type { Settings } from '../settings.js';
import { type Outcome, printError, printJson, printTables } from './printers.js';
import { loadSteps, type Step } from './steps.js';

async function runStep(step: Step, session: Session): Promise<Outcome> {
  try {
    return { step, result: await step.run(session), output: session.takeOutput() };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { step, error, output: session.takeOutput() };
  }
}

/** Stops at the first step that fails, since the later ones may rest on it. */
async function runSteps(steps: readonly Step[], asJson: boolean): Promise<ExitStatus> {
  const outcomes: Outcome[] = [];
  const session = await connect();
  for (const step of steps) {
    const outcome = await runStep(step, session);
    outcomes.push(outcome);
    if (!asJson) printTables(outcome);
    if (outcome.error) break;
  }
  await session.close();
  if (asJson) printJson(outcomes);

  const last = outcomes.at(-1);
  if (!last?.error) return EXIT.clean;
  printError(last.error, last.step);
  return EXIT.faults;
}

export async function runCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
  const { diagnostics, files } = await compile(sources, { ...settings, script: true });
  printDiagnostics(diagnostics, process.stderr);
  if (tally(diagnostics).errors > 0) {
    console.error(`Ran nothing: ${describeTally(diagnostics)}`);
    return EXIT.faults;
  }
  const steps = await loadSteps(files);
  if (steps.length === 0) console.error('The SQL has no statement to run. Add one with -e "CALL name(…)".');
  const inGivenOrder = sources.flatMap(({ path }) => steps.filter(({ file }) => file === path));
  return runSteps(inGivenOrder, settings.format === 'json');
}
