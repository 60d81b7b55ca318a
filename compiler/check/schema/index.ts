// Puts the DDL of the sources among their other top-level statements: all of them for `sqlpl run`, and for `install`
// those that make or fill something in the database.

import { type Entry, isLive } from '../../catalog/entries.js';
import { SESSION } from '../../catalog/naming.js';
import { changedRegisters } from '../../catalog/registers.js';
import type { DefinedObject, Program, ScriptStep, Statement } from '../../ir/index.js';
import { usesDatabase, usesDynamicSql } from '../../ir/uses-database.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { SourceFile, Span } from '../../syntax/source.js';
import { contextAt, type Run } from '../context.js';
import { checkPartOf, guarded } from '../definitions/lazy.js';
import type { Checked } from '../index.js';
import { replayScript } from '../replay.js';
import { search } from '../resolve/search.js';
import { ddlStep } from '../script.js';
import { definedAt, defining } from './create.js';
import { History, isUnrecorded } from './history.js';
import { type Item, inRunningOrder, isEntry } from './order.js';
import { storedKeyOf } from './records.js';

const HELD_KINDS = ['table', 'index', 'sequence'];

function changedTable(node: Ast.Statement): Ast.QualifiedName | undefined {
  if (node.kind === 'truncate') return node.table;
  if (node.kind !== 'insert' && node.kind !== 'update' && node.kind !== 'delete' && node.kind !== 'merge')
    return undefined;
  return node.target.kind === 'table' ? node.target.name : { parts: [], span: node.span };
}

function changeOf(node: Statement | undefined): Extract<Statement, { kind: 'define' }>['change'] | undefined {
  if (node?.kind === 'block') return changeOf(node.body[0]);
  return node?.kind === 'define' ? node.change : undefined;
}

/** What PostgreSQL holds of the objects that a statement defines or drops. Views come last, and are left out here. */
function heldBy(node: Statement): DefinedObject[] {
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

function lastingObjects(run: Run): DefinedObject[] {
  const lasting = run.catalog.entries.filter((entry) => !entry.nested && isLive(entry) && !isUnrecorded(entry));
  return lasting
    .filter((entry) => !isStandIn(entry, run))
    .flatMap((entry) => checkPartOf(entry, run, (context) => definedAt(entry, Infinity, context)) ?? []);
}

interface Arranged {
  readonly step: ScriptStep;
  readonly item: Item | undefined;
}

function arranged({ script }: Program, files: readonly SourceFile[] | undefined, run: Run): Arranged[] {
  const executable = new Map<Span, ScriptStep>(script.map((step) => [step.span, step]));
  const history = new History(run);
  const given = files && new Set(files);
  const steps = inRunningOrder(files, run).flatMap((item) => {
    // The rest is already in the database.
    if (given && !given.has(item.place.file)) return [];
    const ddl = guarded(item.node.span, run.reporter, () => history.apply(item));
    const step = executable.get(item.node.span);
    if (ddl) return ddl.map((node) => ({ step: ddlStep(node), item }));
    return step ? [{ step: { ...step, registers: changedRegisters(item.place, run.setup) }, item }] : [];
  });
  return [...steps, ...history.finish().map((node) => ({ step: ddlStep(node), item: undefined }))];
}

const unrecorded = bottomUp({ statement: (node) => (node.kind === 'define' ? { ...node, isUnrecorded: true } : node) });

const installing = (node: Statement, subject: string): ScriptStep => ({
  ...ddlStep(unrecorded.statement(node)),
  subject,
});

function installSteps(all: readonly Arranged[], objects: readonly DefinedObject[], run: Run): ScriptStep[] {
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

/** A DROP counts even if the sources never made the object, since the database may have it. */
function isBookkeeping({ isDdl, definition: { body } }: ScriptStep): boolean {
  const [node] = body;
  if (!isDdl || node?.kind !== 'define') return false;
  const { change } = node;
  const mayDropData = change.action === 'drop' && change.request.kinds.some((kind) => HELD_KINDS.includes(kind));
  return !mayDropData && heldBy(node).length === 0;
}

/** `runOrder` lists the files as they were given to `sqlpl run`. Without it the script is that of `install`. */
export function withScript({ run, program: checked }: Checked, runOrder: readonly SourceFile[] | undefined): Program {
  const forInstall = runOrder === undefined;
  const program = replayScript(checked, run, (node) => !forInstall || changedTable(node) !== undefined);
  const { dialect, schema, libraries: path, settings } = run.setup;
  const options = { dialect: dialect.name, schema, path, collation: settings.collation };
  const all = arranged(program, runOrder, run);
  const objects = forInstall ? lastingObjects(run) : [];
  const script = forInstall ? installSteps(all, objects, run) : all.map(({ step }) => step);
  const essential = forInstall ? script : script.filter((step) => !isBookkeeping(step));
  // A script that only creates and calls routines must not start a database to record them.
  const isUsed = usesDatabase({ ...program, script: essential });
  // Its dynamic SQL needs to know them all the same.
  const known = forInstall || isUsed || !usesDynamicSql(program) ? objects : lastingObjects(run);
  return { ...program, script: isUsed ? script : essential, database: { options, objects: known, isUsed } };
}
