import { didYouMean } from '../diagnostics/suggest.js';
import { renderHtml } from '../explain/render/html.js';
import { renderText } from '../explain/render/text.js';
import { explain, type RoutineExplanation, type Source } from '../index.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from './report.js';
import type { Settings } from './settings.js';
import { UsageError } from './usage-error.js';

interface ExplainFlags extends Settings {
  readonly routine?: string;
}

/** By its export, or by its name with or without qualifiers, in any letter case. */
function named(wanted: string, routines: readonly RoutineExplanation[]): RoutineExplanation[] {
  const folded = wanted.replaceAll('"', '').toUpperCase();
  const found = routines.filter(
    (each) => each.export === wanted || `.${each.name.toUpperCase()}`.endsWith(`.${folded}`),
  );
  if (found.length > 0) return found;
  const names = routines.flatMap(({ name }) => [name, name.slice(name.lastIndexOf('.') + 1)]);
  throw new UsageError(`there is no routine named ${wanted}. ${didYouMean(folded, names) ?? ''}`.trimEnd());
}

export async function explainCommand(sources: readonly Source[], settings: ExplainFlags): Promise<ExitStatus> {
  const { format, routine } = settings;
  const { diagnostics, routines: all } = await explain(sources, settings);
  const isFaulty = tally(diagnostics).errors > 0;
  const routines = routine === undefined || isFaulty ? all : named(routine, all);

  if (format === 'json') console.log(JSON.stringify({ diagnostics, routines }, undefined, 2));
  else if (isFaulty) {
    printDiagnostics(diagnostics, process.stderr);
    console.error(`Explained nothing: ${describeTally(diagnostics)}`);
  } else if (format === 'html') console.log(renderHtml(routines));
  else console.log(renderText(routines) || 'The SQL has no routines.');
  return isFaulty ? EXIT.faults : EXIT.clean;
}
