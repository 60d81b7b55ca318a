import { resolve } from 'node:path';
import { compileByFile } from '../by-file/index.js';
import { counted } from '../diagnostics/counted.js';
import type { Source } from '../index.js';
import { describeTally, EXIT, type ExitStatus, printDiagnostics } from './report.js';
import type { Settings } from './settings.js';
import { writeSidecar } from './sidecars.js';

/** Writes the declarations that the plugins would, for a type check that runs before any bundler. */
export async function typesCommand(sources: readonly Source[], settings: Settings): Promise<ExitStatus> {
  const build = await compileByFile(sources, settings);
  let count = 0;
  for (const { path } of sources) {
    const declarations = await build.declarations(path);
    if (declarations !== undefined) writeSidecar(resolve(path), declarations);
    if (declarations) count++;
  }
  printDiagnostics(build.errors, process.stderr);
  console.log(`Declared the routines of ${counted(count, 'file')}: ${describeTally(build.errors)}`);
  return build.errors.length > 0 ? EXIT.faults : EXIT.clean;
}
