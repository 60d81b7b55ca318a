import type { Catalog } from '../catalog/catalog.js';
import type { Entry, Placed } from '../catalog/entries.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { Program, ScriptStep } from '../ir/index.js';
import type { Setup } from '../options.js';
import type * as Ast from '../syntax/ast/index.js';
import { contextAt, newRun, type Run } from './context.js';
import { attachAlterations, checkAlteration, isAlteration } from './definitions/alterations.js';
import { checkDroppedTypes } from './definitions/dropped-types.js';
import { checkDeclaration, checkDefinition, type Definitions, noDefinitions } from './definitions/index.js';
import { checkPartOf, guarded } from './definitions/lazy.js';
import { checkStep } from './script.js';

export interface Checked {
  /** Complete only if no error was reported. */
  readonly program: Program;
  readonly run: Run;
}

type Parts = Definitions & { readonly script: ScriptStep[] };

const noParts = (): Parts => ({ ...noDefinitions(), script: [] });

function checkItem(item: Entry | Placed<Ast.Statement>, into: Parts, run: Run): void {
  if ('namespace' in item) {
    checkPartOf(item, run, (context) => checkDefinition(item, into, context));
    return;
  }
  const { node, place } = item;
  guarded(node.span, run.reporter, () => {
    if (isAlteration(node)) checkAlteration(node, contextAt(place, run));
    else if (node.kind === 'unsupported' && node.altersProgram) into.unsupported.push(node);
    else into.script.push(checkStep(node, contextAt(place, run)));
  });
}

/** `check` is given each definition and statement. */
function checkInOrder(run: Run, check: (item: Entry | Placed<Ast.Statement>) => void): void {
  const { catalog } = run;
  attachAlterations(catalog.statements, run);

  const entries = catalog.entries.filter(({ nested }) => !nested);
  for (const entry of entries) checkPartOf(entry, run, (context) => checkDeclaration(entry, context));

  // In the order of the sources, so that a missing object is reported where it is first named.
  for (const item of [...entries, ...catalog.statements].sort((a, b) => a.place.order - b.place.order)) check(item);
  checkDroppedTypes(run);
}

export function checkProgram(catalog: Catalog, setup: Setup, reporter: Reporter): Checked {
  const run = newRun(catalog, setup, reporter);
  const parts = noParts();
  checkInOrder(run, (item) => checkItem(item, parts, run));
  return { program: { dialect: setup.dialect, defaultSchema: setup.schema, ...parts }, run };
}

/** Keeps no IR, which saves much copying of memory. `inspect` is called after each definition or statement. */
export function findFaults(catalog: Catalog, setup: Setup, reporter: Reporter, inspect: (run: Run) => void): Run {
  const run: Run = { ...newRun(catalog, setup, reporter), onlyChecks: true };
  checkInOrder(run, (item) => {
    checkItem(item, noParts(), run);
    inspect(run);
  });
  return run;
}
