import type { Catalog } from '../catalog/catalog.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Program, ScriptStep } from '../ir/index.js';
import type { Setup } from '../options.js';
import { contextAt, newRun, type Run } from './context.js';
import { attachAlterations, checkAlteration, isAlteration } from './definitions/alterations.js';
import { checkDroppedTypes } from './definitions/dropped-types.js';
import { checkDeclaration, checkDefinition, noDefinitions } from './definitions/index.js';
import { checkPartOf, guarded } from './definitions/lazy.js';
import { checkStep } from './script.js';

export interface Checked {
  /** Complete only if no error was reported. */
  readonly program: Program;
  readonly run: Run;
}

export function checkProgram(catalog: Catalog, setup: Setup, reporter: Reporter, onlyChecks = false): Checked {
  const run: Run = { ...newRun(catalog, setup, reporter), onlyChecks };
  attachAlterations(catalog.statements, run);

  const entries = catalog.entries.filter(({ nested }) => !nested);
  for (const entry of entries) checkPartOf(entry, run, (context) => checkDeclaration(entry, context));

  const script: ScriptStep[] = [];
  const definitions = noDefinitions();
  // In the order of the sources, so that a missing object is reported where it is first named.
  for (const item of [...entries, ...catalog.statements].sort((a, b) => a.place.order - b.place.order)) {
    if ('namespace' in item) {
      checkPartOf(item, run, (context) => checkDefinition(item, definitions, context));
      continue;
    }
    const { node, place } = item;
    guarded(node.span, reporter, () => {
      if (isAlteration(node)) checkAlteration(node, contextAt(place, run));
      else if (node.kind === 'unsupported' && node.altersProgram) definitions.unsupported.push(node);
      else script.push(checkStep(node, contextAt(place, run)));
    });
  }
  checkDroppedTypes(run);
  return {
    program: { dialect: setup.dialect, defaultSchema: setup.schema, ...definitions, script },
    run,
  };
}
