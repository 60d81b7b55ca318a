import { SqlError } from '../../../runtime/conditions/index.js';
import type { MonitorHook, Session } from '../../../runtime/database/index.js';
import { withMonitor } from '../../../runtime/index.js';
import { compile, type Source } from '../../index.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from '../report.js';
import type { Settings } from '../settings.js';
import { followingRegisters, openSession, withInstalled } from './database.js';
import { printFailure } from './failure.js';
import { type Outcome, printJson, printTables } from './printers.js';
import { loadScript, type Script, type Step } from './steps.js';
import { tracePrinter } from './trace.js';

async function runStep(step: Step, session: Session, prepare: () => Promise<void>): Promise<Outcome> {
  try {
    await prepare();
    return { step, result: await step.run(session), output: session.takeOutput() };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { step, error, output: session.takeOutput() };
  }
}

/** Stops at the first step that fails, since the later ones may rest on it. */
async function runSteps(
  { steps, prepare }: Script,
  session: Session,
  onOutcome?: (outcome: Outcome) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const follow = followingRegisters(session);
  for (const step of steps) {
    const outcome = await runStep(step, session, async () => {
      if (step === steps[0]) await prepare(session);
      await follow(step);
    });
    if (step.isDdl && !outcome.error) continue;
    outcomes.push(outcome);
    onOutcome?.(outcome);
    if (outcome.error) break;
  }
  return outcomes;
}

/** A step that takes no session finds the hook through `withMonitor`. */
const monitored = (script: Script, hook: MonitorHook): Script => ({
  ...script,
  steps: script.steps.map((step) => ({
    ...step,
    run(session): ReturnType<Step['run']> {
      session.monitor(hook);
      return withMonitor(hook, () => step.run(session));
    },
  })),
});

async function compileAndRun(sources: readonly Source[], settings: Settings, session: Session): Promise<ExitStatus> {
  const { diagnostics, files } = await compile(sources, { ...settings, script: true });
  const given = new Set(sources.map(({ path }) => path));
  const shown = diagnostics.filter(({ severity, file }) => severity === 'error' || given.has(file));
  printDiagnostics(shown, process.stderr);
  if (tally(diagnostics).errors > 0) {
    console.error(`Ran nothing: ${describeTally(diagnostics)}`);
    return EXIT.faults;
  }
  const loaded = await loadScript(files);
  const script = settings.trace ? monitored(loaded, tracePrinter(settings)) : loaded;
  if (script.steps.length === 0) console.error('The SQL has no statement to run. Add one with -e "CALL name(…)".');
  const asJson = settings.format === 'json';
  const outcomes = await runSteps(script, session, asJson ? undefined : printTables);
  if (asJson) printJson(outcomes);

  const last = outcomes.at(-1);
  if (!last?.error) return EXIT.clean;
  printFailure(last.error, last.step, sources, settings);
  return EXIT.faults;
}

export async function runCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
  const session = await openSession(settings);
  const usesInstalled = settings.database !== undefined && sources.length === settings.execute?.length;
  try {
    return await compileAndRun(sources, usesInstalled ? await withInstalled(settings, session) : settings, session);
  } finally {
    await session.close();
  }
}
