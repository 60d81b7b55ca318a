// The order in which the statements of several files run. Each file runs from top to bottom, but one that needs a
// table or a sequence of another lets that file go first. Where files need each other, single definitions go first.

import type { Entry, Placed } from '../../catalog/entries.js';
import { lastPart } from '../../catalog/naming.js';
import { append } from '../../lists.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { SourceFile } from '../../syntax/source.js';
import { contextAt, type Run } from '../context.js';
import { alteredTable } from '../definitions/alterations.js';

export type Item = Entry | Placed<Ast.Statement>;

export const isEntry = (item: Item): item is Entry => 'namespace' in item;

const isStored = ({ namespace, nested }: Entry): boolean =>
  !nested && (namespace === 'table' || namespace === 'sequence');

/** Creating a routine or a trigger runs none of its body. */
const needsNothing = (item: Item): boolean =>
  isEntry(item) ? !isStored(item) && item.namespace !== 'index' : item.node.kind === 'alterModule';

/** The table can exist before the parents of its foreign keys do. */
const goesBeforeItsNeeds = ({ node }: Item): boolean => node.kind === 'createTable' && !node.as?.withData;

function neededBy({ node, place }: Item, { uses, catalog }: Run, triggers: ReadonlyMap<string, Entry[]>): Item[] {
  const reached = new Set(uses.get(place.order));
  for (const entry of reached) {
    const own = entry.namespace === 'table' ? (triggers.get(entry.name.name) ?? []) : [];
    const fired = own.filter((trigger) => trigger.place.order < place.order || place.order < entry.place.order);
    const used = entry.node.kind === 'createTable' ? [] : (uses.get(entry.place.order) ?? []);
    for (const next of [...fired, ...used]) reached.add(next);
  }
  const isAhead = (entry: Entry): boolean => node.kind !== 'alterTable' && place.order < entry.place.order;
  // A row need not wait for a constraint, which may in turn wait for other rows.
  const matters = ({ actions }: Ast.AlterTable): boolean =>
    node.kind === 'alterTable' || actions.some((action) => action.kind !== 'add' || action.element.kind === 'column');
  const seenAlterations = (entry: Entry): Item[] =>
    entry.alterations
      .filter((each) => matters(each.node) && (each.place.order < place.order || isAhead(entry)))
      .flatMap((each) => catalog.statements.filter((statement) => statement.node === each.node));
  return [...reached]
    .filter(isStored)
    .flatMap((entry) => [entry, ...seenAlterations(entry)])
    .filter((item) => item.place.file !== place.file || (node.kind === 'alterTable' && item.place.order < place.order));
}

/** Whether the item is an ALTER TABLE, and the file holds a later one of the same table or creates it later. */
function mustPrecede({ node, place }: Item, file: SourceFile, run: Run): boolean {
  const table = node.kind === 'alterTable' ? alteredTable(node, contextAt(place, run)) : undefined;
  const history = table ? [table, ...table.alterations] : [];
  return history.some((each) => each.place.file === file && each.place.order > place.order);
}

/** `files` are in the order in which they should run if none needed another, if that is not their natural order. */
export function inRunningOrder(files: readonly SourceFile[] | undefined, run: Run): Item[] {
  const { entries, statements, schemaStatements } = run.catalog;
  const itemsOf = new Map<SourceFile, Item[]>();
  const all = [...entries.filter(({ nested }) => !nested), ...statements, ...schemaStatements];
  for (const item of all.sort((a, b) => a.place.order - b.place.order)) append(itemsOf, item.place.file, item);
  const triggers = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (entry.node.kind === 'createTrigger') append(triggers, lastPart(entry.node.table).name, entry);
  }

  const begun = new Set<Item>();
  /** The files that are running or have ended. */
  const underway = new Set<SourceFile>();
  const ordered = new Set<Item>();
  const visitItem = (item: Item): void => {
    if (begun.has(item)) return;
    begun.add(item);
    if (goesBeforeItsNeeds(item)) ordered.add(item);
    for (const needed of needsNothing(item) ? [] : neededBy(item, run, triggers)) {
      visitFile(needed.place.file, mustPrecede(item, needed.place.file, run) ? needed.place.order : Infinity);
      visitItem(needed);
      // It may itself be waiting for this file, and can wait no longer.
      ordered.add(needed);
    }
    ordered.add(item);
  };
  const visitFile = (file: SourceFile, last: number): void => {
    if (underway.has(file)) return;
    underway.add(file);
    for (const item of itemsOf.get(file) ?? []) if (item.place.order <= last) visitItem(item);
    if (last !== Infinity) underway.delete(file);
  };
  for (const file of files ?? itemsOf.keys()) visitFile(file, Infinity);
  return [...ordered];
}
