// Chooses the steps of `install`: those that make or fill something in the database.
import { type Entry, isLive } from '../../catalog/entries.js';
import { SESSION } from '../../catalog/naming.js';
import type { Define, DefinedObject, ScriptStep, Statement } from '../../ir/index.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import { contextAt, type Run } from '../context.js';
import { checkPartOf } from '../definitions/lazy.js';
import { search } from '../resolve/search.js';
import { ddlStep } from '../script.js';
import { definedAt, defining } from './create.js';
import { isUnrecorded } from './history.js';
import { type Item, isEntry } from './order.js';
import { storedKeyOf } from './records.js';

export function changedTable(node: Ast.Statement): Ast.QualifiedName | undefined {
  if (node.kind === 'truncate') return node.table;
  if (node.kind !== 'insert' && node.kind !== 'update' && node.kind !== 'delete' && node.kind !== 'merge')
    return undefined;
  return node.target.kind === 'table' ? node.target.name : { parts: [], span: node.span };
}

function changeOf(node: Statement | undefined): Define['change'] | undefined {
  if (node?.kind === 'block') return changeOf(node.body[0]);
  return node?.kind === 'define' ? node.change : undefined;
}

/** What PostgreSQL holds of the objects that a statement defines or drops. Views come last, and are left out here. */
export function heldBy(node: Statement): DefinedObject[] {
  const change = changeOf(node);
  if (!change || change.action === 'instantiate') return [];
  const concerned = change.action === 'drop' ? change.known : [change];
  return concerned.filter(({ object }) => object && object.kind !== 'view');
}

/** A temporary table that a routine declares is there only so that Db2 can compile that routine. */
function isStandIn({ name, namespace }: Entry, { catalog, uses }: Run): boolean {
  if (name.schema !== SESSION || !catalog.namesakes(namespace, name.name).some(({ nested }) => nested)) return false;
  const users = catalog.statements.filter(({ node }) => changedTable(node));
  return !users.some(({ place }) => [...(uses.get(place.order) ?? [])].some((used) => used.name.name === name.name));
}

export function lastingObjects(run: Run): DefinedObject[] {
  const lasting = run.catalog.entries.filter((entry) => !entry.nested && isLive(entry) && !isUnrecorded(entry));
  return lasting
    .filter((entry) => !isStandIn(entry, run))
    .flatMap((entry) => checkPartOf(entry, run, (context) => definedAt(entry, Infinity, context)) ?? []);
}

export interface Arranged {
  readonly step: ScriptStep;
  readonly item: Item | undefined;
}

const unrecorded = bottomUp({ statement: (node) => (node.kind === 'define' ? { ...node, isUnrecorded: true } : node) });

const installing = (node: Statement, subject: string): ScriptStep => ({
  ...ddlStep(unrecorded.statement(node)),
  subject,
});

export function installSteps(all: readonly Arranged[], objects: readonly DefinedObject[], run: Run): ScriptStep[] {
  const standIns = run.catalog.entries.filter((entry) => !entry.nested && isStandIn(entry, run));
  const leftOut = new Set(standIns.map(storedKeyOf));
  const steps: ScriptStep[] = [];
  // From the end, so that what happens to a table under a former name counts for its last one.
  const laterKeys = new Map<string, string>();
  const subjectOf = (key = ''): string => laterKeys.get(key) ?? key;
  for (const { step, item } of all.toReversed()) {
    const [statement] = step.definition.body;
    const target = item && !isEntry(item) && changedTable(item.node);
    if (target) {
      const [entry] = search('table', target, contextAt(item.place, run));
      steps.push({ ...step, subject: subjectOf(entry && storedKeyOf(entry)) });
    } else if (step.isDdl && statement) {
      const [held] = heldBy(statement);
      const change = changeOf(statement);
      if (change?.action === 'alter-table' && change.formerKey)
        laterKeys.set(change.formerKey, subjectOf(change.record.key));
      const isWanted = held ? ![held.record.key, ...held.record.handles].some((key) => leftOut.has(key)) : !change;
      if (isWanted) steps.push(installing(statement, subjectOf(held?.record.key)));
    }
  }
  const views = objects.flatMap((view): ScriptStep[] => {
    if (view.object?.kind !== 'view') return [];
    const { span } = view.object.query;
    const creation = defining({ action: 'create', ...view, whenExists: 'fail' }, span);
    return [installing(creation, view.record.key)];
  });
  return [...steps.reverse(), ...views];
}
