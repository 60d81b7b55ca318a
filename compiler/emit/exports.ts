// Writes routines under their public names.

import type { Routine, RoutineDefinition } from '../ir/index.js';
import { append } from '../lists.js';
import { emitEntry } from './boundary/entry.js';
import { declareIfReplaceable } from './boundary/slots.js';
import type { Code } from './code.js';
import { type Js, objectOf, primary } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { emitBody } from './routine.js';

export type ExportPaths = ReadonlyMap<Routine, readonly string[]>;

/** The function that JavaScript calls. It says `export` itself unless it is renamed or in a namespace. */
export interface Entry {
  readonly path: readonly string[];
  readonly local: string;
  readonly isExported: boolean;
}

/** A private routine has no entry. */
type RoutineWriter = (definition: RoutineDefinition, entry: Entry | undefined, module: ModuleScope, code: Code) => void;

export const exportAs = (local: string, name: string): string =>
  `export { ${local === name ? name : `${local} as ${name}`} };`;

export const writeRoutine: RoutineWriter = (definition, entry, module, code) => {
  module.probes?.addRoutine(definition);
  if (entry) {
    code.line('');
    emitEntry(definition, entry.local, entry.isExported, module, code);
  }
  code.line('');
  emitBody(definition, module, code);
  declareIfReplaceable(definition.routine, module);
};

function entryAt(path: readonly string[], module: ModuleScope): Entry {
  const local = module.names.fresh(path.join(' '));
  return { path, local, isExported: path.length === 1 && local === path[0] };
}

/** Each routine, and a namespace for each module. */
export function writeRoutines(
  definitions: readonly RoutineDefinition[],
  paths: ExportPaths,
  module: ModuleScope,
  code: Code,
  write = writeRoutine,
): void {
  // The public names are taken first, so that nothing private pushes one aside.
  const entries = new Map([...paths].map(([routine, path]) => [routine, entryAt(path, module)]));
  const namespaces = new Map<string, [string, Js][]>();
  for (const definition of definitions) {
    const entry = entries.get(definition.routine);
    write(definition, entry, module, code);
    const [name, member] = entry?.path ?? [];
    if (!entry || name === undefined || entry.isExported) continue;
    if (member === undefined) code.line(exportAs(entry.local, name));
    else append(namespaces, name, [member, primary(entry.local)]);
  }
  for (const [name, members] of namespaces) {
    const local = module.names.fresh(name);
    code.line('');
    code.line(`const ${local} = ${objectOf(members).text};`);
    code.line(exportAs(local, name));
  }
}
