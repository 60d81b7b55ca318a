import { dirname, relative, resolve } from 'node:path';
import { counted } from '../diagnostics/render/text.js';
import { compile, type OutputFile, type Source } from '../index.js';
import { MODULE_MARKER, needsModuleMarker } from './module-marker.js';
import { writeOutput } from './output-folder.js';
import { displayPath, isInside, withSlashes } from './paths.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics, tally } from './report.js';
import type { Settings } from './settings.js';
import { UsageError } from './usage-error.js';

/** The folder that generated code names its sources from, chosen so that no path of this machine is in the output. */
function rootOf(sources: readonly Source[]): string {
  const outsider = sources.find(({ path }) => !isInside('.', path));
  let root = resolve(outsider ? dirname(outsider.path) : '.');
  while (root !== dirname(root) && !sources.every(({ path }) => isInside(root, path))) root = dirname(root);
  return root;
}

/** The compiler names a source as it was told to, but a debugger reads the name as a URL relative to the map. */
function relocateMap({ path, text }: OutputFile, root: string, out: string): OutputFile {
  const map: { sources: string[] } = JSON.parse(text);
  const urlOf = (source: string): string =>
    withSlashes(relative(out, resolve(root, source))).replace(/[%#?]/g, encodeURIComponent);
  return { path, text: JSON.stringify({ ...map, sources: map.sources.map(urlOf) }) };
}

export async function buildCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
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
  const located = files.map((file) => (file.path.endsWith('.map') ? relocateMap(file, root, out) : file));
  writeOutput(out, needsModuleMarker(out) ? [...located, MODULE_MARKER] : located);
  console.log(`Built ${counted(routines.length, 'routine')} into ${displayPath(out)}: ${describeTally(diagnostics)}`);
  return EXIT.clean;
}
