import { SqlError } from '../../../runtime/conditions/index.js';
import { connect, type Session } from '../../../runtime/database/index.js';
import { compile, type Source } from '../../index.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from '../report.js';
import type { Settings } from '../settings.js';
import { printFailure } from './failure.js';
import { type Outcome, printJson, printTables } from './printers.js';
import { loadScript, type Script, type Step } from './steps.js';

async function runStep(step: Step, session: Session, prepare?: Script['prepare']): Promise<Outcome> {
  try {
    await prepare?.(session);
    return { step, result: await step.run(session), output: session.takeOutput() };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { step, error, output: session.takeOutput() };
  }
}

/** Stops at the first step that fails, since the later ones may rest on it. */
async function runSteps({ steps, prepare }: Script, onOutcome?: (outcome: Outcome) => void): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const session = await connect();
  for (const step of steps) {
    const outcome = await runStep(step, session, step === steps[0] ? prepare : undefined);
    if (step.isDdl && !outcome.error) continue;
    outcomes.push(outcome);
    onOutcome?.(outcome);
    if (outcome.error) break;
  }
  await session.close();
  return outcomes;
}

export async function runCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
  const { diagnostics, files } = await compile(sources, { ...settings, script: true });
  printDiagnostics(diagnostics, process.stderr);
  if (tally(diagnostics).errors > 0) {
    console.error(`Ran nothing: ${describeTally(diagnostics)}`);
    return EXIT.faults;
  }
  const script = await loadScript(files);
  if (script.steps.length === 0) console.error('The SQL has no statement to run. Add one with -e "CALL name(…)".');
  const asJson = settings.format === 'json';
  const outcomes = await runSteps(script, asJson ? undefined : printTables);
  if (asJson) printJson(outcomes);

  const last = outcomes.at(-1);
  if (!last?.error) return EXIT.clean;
  printFailure(last.error, last.step, sources, settings);
  return EXIT.faults;
}
