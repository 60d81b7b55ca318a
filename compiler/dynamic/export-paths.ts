import type { Catalog } from '../catalog/catalog.js';
import { isLive } from '../catalog/entries.js';
import { newRun, unobserved } from '../check/context.js';
import { procedureOf, routineOf } from '../check/definitions/routine.js';
import { Reporter } from '../diagnostics/reporter.js';
import { exportPaths } from '../emit/public-names.js';
import type { Routine } from '../ir/index.js';
import type { Setup } from '../options.js';

/** A routine's export name depends on its namesakes, which a statement need not call. Only their headers are read. */
export function exportPathOf(wanted: Routine, catalog: Catalog, setup: Setup): readonly string[] | undefined {
  const run = newRun(catalog, setup, new Reporter(setup.dialect.name));
  const namesakes = (['procedure', 'function'] as const).flatMap((kind) => catalog.namesakes(kind, wanted.name));
  const routines = namesakes
    .filter((entry) => entry.published && isLive(entry))
    .flatMap((entry) => unobserved(run, () => routineOf(entry, run)) ?? [])
    .map((routine) => ({ routine: procedureOf(routine) ?? routine, exported: true }));
  const paths = exportPaths({ defaultSchema: setup.schema, routines });
  return [...paths].find(([{ span }]) => span === wanted.span)?.[1];
}
