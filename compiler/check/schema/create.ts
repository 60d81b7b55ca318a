import type { WhenExists } from '../../../runtime/schema/changes.js';
import type { Entry } from '../../catalog/entries.js';
import type { ChangeEvent, Define, DefinedObject, SchemaChange, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { triggersOn } from '../changes/reactions.js';
import type { Context } from '../context.js';
import { sequenceAfter } from '../definitions/sequences.js';
import { definitionOf } from '../definitions/table-definition.js';
import { defineTable, shapeAfter } from '../definitions/tables.js';
import { resolveTable } from '../resolve/objects.js';
import { search } from '../resolve/search.js';
import { valueScope } from '../scope.js';
import { emptyBlock, unsupportedStatement } from '../statements/common.js';
import { checkStatements } from '../statements/index.js';
import { tableAlteration } from './alter.js';
import { definedOther, definedSequence, definedTable, storedKeyOf } from './records.js';

export const defining = (change: SchemaChange, span: Span): Define => ({ kind: 'define', change, span });

export const unknownObject = (span: Span): Statement =>
  unsupportedStatement(span, "DDL that depends on a table which is missing or the server's own");

/** An object after the alterations that come before `order`. Undefined if it is made from something unknown. */
export function definedAt(entry: Entry, order: number, context: Context): DefinedObject | undefined {
  const { node, alterations } = entry;
  if (node.kind === 'createSequence')
    return definedSequence(entry, sequenceAfter(entry, node, order, context), context);
  if (entry.namespace !== 'table' || node.kind === 'createAlias') return definedOther(entry, context);
  const count = alterations.filter(({ place }) => place.order < order).length;
  const resolved = entry.nested ? defineTable(entry, context) : shapeAfter(entry, count, context);
  return resolved && definedTable(entry, resolved, context);
}

function whenExists(node: Entry['node']): WhenExists {
  if (node.kind === 'createTable' && node.ifNotExists) return 'skip';
  if (node.kind === 'createTable' && node.temporary?.withReplace) return 'replace';
  if (!('orReplace' in node && node.orReplace)) return 'fail';
  return node.kind === 'createTable' && !node.deletesRows && !node.as?.withData ? 'match' : 'replace';
}

function fillWith(query: Ast.Query, { name, node }: Entry, context: Context): Statement[] {
  const { span } = node;
  const parts = [name.schema ?? '', name.name].map((part) => ({ name: part, spelling: part, span }));
  const target: Ast.NamedTable = { kind: 'table', name: { parts, span }, span };
  const viewpoint = { ...context.viewpoint, deferred: true };
  const inner = { ...context, viewpoint, scope: context.scope ?? valueScope() };
  return checkStatements([{ kind: 'insert', target, include: [], source: query, span }], inner);
}

function renaming(node: Ast.Rename, renamed: DefinedObject, context: Context): Statement {
  const before = node.objectKind === 'table' ? resolveTable(node.name, context) : undefined;
  const [former] = search('table', node.name, context);
  const change =
    before?.kind === 'table' && former && tableAlteration(definitionOf(before.table), renamed, [], context);
  if (!change) return unsupportedStatement(node.span, 'RENAME of anything but a table');
  const fires = (event: ChangeEvent): boolean => triggersOn(before.table, event, undefined, context).length > 0;
  if ((['insert', 'update', 'delete'] as const).some(fires)) {
    return unsupportedStatement(node.span, 'RENAME of a table that has a trigger');
  }
  return defining({ ...change, formerKey: storedKeyOf(former) }, node.span);
}

/** `previous` is the table that CREATE OR REPLACE TABLE finds there, whose rows stay unless it says otherwise. */
export function checkCreation(entry: Entry, previous: Entry | undefined, context: Context): Statement {
  const { node } = entry;
  const defined = definedAt(entry, 0, context);
  if (!defined) return unknownObject(node.span);
  if (node.kind === 'rename' && node.to) return renaming(node, defined, context);
  const replaced = whenExists(node) === 'match' && previous;
  const before = replaced ? definedAt(replaced, entry.place.order, context)?.object : undefined;
  const alteration = before?.kind === 'table' && tableAlteration(before, defined, [], context);
  if (alteration) return defining(alteration, node.span);

  const creation = defining({ action: 'create', ...defined, whenExists: whenExists(node) }, node.span);
  if (node.kind !== 'createTable' || !node.as?.withData) return creation;
  return { ...emptyBlock(node.span), atomic: true, body: [creation, ...fillWith(node.as.query, entry, context)] };
}
