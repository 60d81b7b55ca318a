// ALTER statements, which may stand in any file.
import type { Entry, Placed } from '../../catalog/entries.js';
import { qualify } from '../../catalog/naming.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, contextAt, type Run } from '../context.js';
import { reportMissing } from '../resolve/missing.js';
import { resolveSequence } from '../resolve/objects.js';
import { searchThroughAliases } from '../resolve/search.js';
import { checkAlterTable } from '../schema/alter.js';
import { attachSequenceAlteration } from './sequences.js';

type Alteration = Ast.AlterTable | Ast.AlterSequence | Ast.AlterModule;

export const isAlteration = (node: Ast.Statement): node is Alteration =>
  node.kind === 'alterTable' || node.kind === 'alterSequence' || node.kind === 'alterModule';

export const alteredTable = ({ name }: Ast.AlterTable, context: Context): Entry | undefined =>
  searchThroughAliases('table', name, context);

/** Tells each table and sequence about its alterations. It must come before any table is looked at. */
export function attachAlterations(statements: readonly Placed<Ast.Statement>[], run: Run): void {
  for (const { node, place } of statements) {
    if (node.kind === 'alterTable') alteredTable(node, contextAt(place, run))?.alterations.push({ node, place });
    if (node.kind === 'alterSequence') attachSequenceAlteration({ node, place }, contextAt(place, run));
  }
}

export function checkAlteration(node: Alteration, context: Context): void {
  if (node.kind === 'alterTable') checkAlterTable(node, context);
  else if (node.kind === 'alterSequence') resolveSequence(node.name, context);
  else {
    const name = qualify(node.name, { schema: context.schema });
    const isKnown = context.catalog.find('module', name, name.name, context.viewpoint).length > 0;
    if (!isKnown) reportMissing('module', node.name, context);
  }
}
