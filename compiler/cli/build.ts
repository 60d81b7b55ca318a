import { join, relative, resolve } from 'node:path';
import { counted } from '../diagnostics/counted.js';
import { compile, type OutputFile, type Source } from '../index.js';
import { MODULE_MARKER, needsModuleMarker } from './module-marker.js';
import { differencesFrom, writeOutput } from './output-folder.js';
import { displayPath, withSlashes } from './paths.js';
import { relocateMap, rootOf } from './places.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from './report.js';
import type { Settings } from './settings.js';
import { UsageError } from './usage-error.js';

interface BuildFlags extends Settings {
  readonly verify?: boolean;
}

function verify(out: string, files: readonly OutputFile[]): ExitStatus {
  const differences = differencesFrom(out, files);
  for (const { path, state } of differences) console.error(`${displayPath(join(out, path))} ${state}`);
  if (differences.length > 0) console.error('Build again to bring the folder up to date');
  else console.log(`${displayPath(out)} is up to date`);
  return differences.length > 0 ? EXIT.faults : EXIT.clean;
}

export async function buildCommand(sources: readonly Source[], settings: BuildFlags): Promise<ExitStatus> {
  const { out } = settings;
  if (out === undefined) throw new UsageError('name the folder to write to with --out');
  const root = rootOf(sources);
  const rooted = sources.map(({ path, content }) => ({ path: withSlashes(relative(root, path)), content }));
  const { diagnostics, routines, files } = await compile(rooted, settings);

  const placed = diagnostics.map((found) => ({ ...found, file: displayPath(resolve(root, found.file)) }));
  printDiagnostics(placed, process.stderr);
  if (tally(diagnostics).errors > 0) {
    console.error(`Wrote nothing: ${describeTally(diagnostics)}`);
    return EXIT.faults;
  }
  const located = files.map(({ path, text }) => ({
    path,
    text: path.endsWith('.map') ? relocateMap(text, root, out) : text,
  }));
  const modules = settings.bundle ? await (await import('./bundle.js')).bundleIndex(located) : located;
  const output = needsModuleMarker(out) ? [...modules, MODULE_MARKER] : modules;
  if (settings.verify) return verify(out, output);
  writeOutput(out, output);
  console.log(`Built ${counted(routines.length, 'routine')} into ${displayPath(out)}: ${describeTally(diagnostics)}`);
  return EXIT.clean;
}
