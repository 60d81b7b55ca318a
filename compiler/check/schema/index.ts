// Puts the DDL of the sources among their other top-level statements: all of them for `sqlpl run`, and for `install`
// those that make or fill something in the database.

import { changedRegisters } from '../../catalog/registers.js';
import type { Program, ScriptStep } from '../../ir/index.js';
import { usesDatabase, usesDynamicSql } from '../../ir/uses-database.js';
import type { SourceFile, Span } from '../../syntax/source.js';
import type { Run } from '../context.js';
import { guarded } from '../definitions/lazy.js';
import type { Checked } from '../index.js';
import { replayScript } from '../replay.js';
import { ddlStep } from '../script.js';
import { History } from './history.js';
import { type Arranged, changedTable, heldBy, installSteps, lastingObjects } from './install.js';
import { inRunningOrder } from './order.js';

const HELD_KINDS = ['table', 'index', 'sequence'];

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
