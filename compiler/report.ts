// What `check` and `compile` tell their caller.
import type { Catalog } from './catalog/catalog.js';
import type { Entry } from './catalog/entries.js';
import type { Diagnostic } from './diagnostics/reporter.js';
import type * as Ast from './syntax/ast/index.js';
import { lineOf, type Position } from './syntax/source.js';

/** A procedure, function or trigger with an SQL body. */
export interface RoutineReport {
  readonly schema: string;
  readonly module?: string;
  readonly name: string;
  readonly kind: 'procedure' | 'function' | 'trigger';
  readonly file: string;
  readonly line: number;
  /** Its whole body was read and has no error. */
  readonly ok: boolean;
}

export interface CheckResult {
  /** Sorted by file, in natural order, and by place. */
  readonly diagnostics: Diagnostic[];
  readonly routines: RoutineReport[];
}

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

type Compare = (a: Position & { file: string }, b: Position & { file: string }) => number;

function byPlace(scripts: readonly Ast.Script[]): Compare {
  const ranks = new Map(scripts.map(({ file }, rank) => [file.path, rank]));
  return (a, b) => (ranks.get(a.file) ?? 0) - (ranks.get(b.file) ?? 0) || a.line - b.line || a.column - b.column;
}

/** Both lists are in the order of the sources, so one sweep finds the routines that hold an error. */
function listRoutines(
  catalog: Catalog,
  errors: readonly Diagnostic[],
  faulty: ReadonlySet<Entry>,
  compare: Compare,
): RoutineReport[] {
  const routines: RoutineReport[] = [];
  let next = 0;
  for (const entry of catalog.entries) {
    const { namespace: kind, node, name } = entry;
    if (kind !== 'procedure' && kind !== 'function' && kind !== 'trigger') continue;
    if (node.kind === 'createRoutine' && node.body.kind !== 'sql') continue;
    const { file, start, end } = node.span;
    const errorIsBefore = (offset: number): boolean => {
      const error = errors[next];
      return error !== undefined && compare(error, { file: file.path, ...file.positionAt(offset) }) < 0;
    };
    while (errorIsBefore(start)) next++;
    routines.push({
      schema: name.schema ?? '',
      ...(name.module && { module: name.module.name }),
      name: name.name,
      kind,
      file: file.path,
      line: lineOf(node.span),
      ok: node.kind !== 'invalid' && !faulty.has(entry) && !errorIsBefore(end),
    });
  }
  return routines;
}

export function summarize(
  scripts: readonly Ast.Script[],
  catalog: Catalog,
  found: readonly Diagnostic[],
  faulty: ReadonlySet<Entry> = new Set(),
): CheckResult {
  const compare = byPlace(scripts);
  const diagnostics = found.toSorted(compare);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return { diagnostics, routines: listRoutines(catalog, errors, faulty, compare) };
}
