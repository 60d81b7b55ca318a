import { counted } from '../diagnostics/counted.js';
import { renderAnnotation } from '../diagnostics/render/github.js';
import { renderSarif } from '../diagnostics/render/sarif.js';
import { check, type Source } from '../index.js';
import { version } from './own-package.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from './report.js';
import type { Settings } from './settings.js';

export async function checkCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
  const { format, maxWarnings = Number.POSITIVE_INFINITY } = settings;
  const result = await check(sources, settings);
  const { diagnostics, routines } = result;

  if (format === 'json') console.log(JSON.stringify(result, undefined, 2));
  else if (format === 'sarif') console.log(renderSarif(diagnostics, version));
  else {
    if (format === 'github') for (const diagnostic of diagnostics) console.log(renderAnnotation(diagnostic));
    else printDiagnostics(diagnostics, process.stdout);
    const scope = `${counted(routines.length, 'routine')} in ${counted(sources.length, 'file')}`;
    console.log(`Checked ${scope}: ${describeTally(diagnostics)}`);
  }

  const { errors, warnings } = tally(diagnostics);
  if (warnings > maxWarnings) console.error(`Too many warnings: --max-warnings allows ${maxWarnings}`);
  return errors > 0 || warnings > maxWarnings ? EXIT.faults : EXIT.clean;
}
