// Which files a fault spoils. This goes by names alone, so it may find too many, but leaving out a faulty overload,
// replacement or trigger can never change what another file's routines do.

import type { Catalog } from '../catalog/catalog.js';
import { lastPart } from '../catalog/naming.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import { append } from '../lists.js';
import type * as Ast from '../syntax/ast/index.js';

/** Adds the name of every identifier under a piece of the AST. */
function gatherNames(node: unknown, names: Set<string>): Set<string> {
  const pending = [node];
  for (const next of pending) {
    if (typeof next !== 'object' || next === null) continue;
    if ('spelling' in next && 'name' in next) names.add(String(next.name));
    else for (const [key, child] of Object.entries(next)) if (key !== 'span') pending.push(child);
  }
  return names;
}

/** The objects of other files that a statement may change. */
function changedBy(node: Ast.Statement, catalog: Catalog): string[] {
  switch (node.kind) {
    case 'createTrigger':
    case 'createIndex':
      return [lastPart(node.table).name];
    case 'alterTable':
    case 'alterSequence':
    case 'rename':
      return [lastPart(node.name).name];
    case 'invalid': {
      const isStandalone = ['procedure', 'function', 'type', 'variable'].includes(node.creates?.objectKind ?? '');
      return isStandalone ? [] : [...node.mentions].filter((name) => catalog.namesakes('table', name).length > 0);
    }
    default:
      return [];
  }
}

/** The names that each file defines or changes. */
function namesTouched(scripts: readonly Ast.Script[], catalog: Catalog): Map<string, string[]> {
  const touched = new Map(
    scripts.map(({ file, statements }) => [file.path, statements.flatMap((node) => changedBy(node, catalog))]),
  );
  for (const { place, name, keys } of catalog.entries) {
    // The keys add specific names and system names.
    touched.get(place.file.path)?.push(name.name, ...keys.map((key) => key.slice(key.lastIndexOf('\0') + 1)));
  }
  return touched;
}

/** The errors that keep each file from being built: its own, or else those of the first faulty file that it depends on. */
export function spoiledFiles(
  scripts: readonly Ast.Script[],
  catalog: Catalog,
  errors: readonly Diagnostic[],
): Map<string, readonly Diagnostic[]> {
  const spoiled = new Map<string, Diagnostic[]>();
  for (const error of errors) append(spoiled, error.file, error);

  const touched = namesTouched(scripts, catalog);
  const mentioned = scripts.map(({ file, statements }) => ({ file, names: gatherNames(statements, new Set()) }));
  // A map's iterator also visits what is added on the way.
  for (const [path, causes] of spoiled) {
    for (const { file, names } of mentioned) {
      if (!spoiled.has(file.path) && touched.get(path)?.some((name) => names.has(name))) spoiled.set(file.path, causes);
    }
  }
  return spoiled;
}
