// The two passes over each object: first what others need to know of it, then the code in it.

import { type Entry, isLive } from '../../catalog/entries.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import type { GlobalDefinition, RoutineDefinition, SqlType, Unsupported } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type { Context } from '../context.js';
import { noteFeature } from '../features.js';
import { placeOf } from '../resolve/missing.js';
import { checkElements } from './constraints.js';
import { defineGlobal, globalOf } from './globals.js';
import { defineIndex } from './indexes.js';
import { defaultOf, routineOf } from './routine.js';
import { defineExternal, defineRoutine } from './routine-body.js';
import { sequenceTypeOf } from './sequences.js';
import { shapeAfter } from './tables.js';
import { defineTrigger } from './triggers.js';
import { typeOf } from './types.js';

/** What the definitions add to the program. */
export interface Definitions {
  readonly types: SqlType[];
  readonly globals: GlobalDefinition[];
  readonly routines: RoutineDefinition[];
  readonly unsupported: Unsupported[];
}

export const noDefinitions = (): Definitions => ({ types: [], globals: [], routines: [], unsupported: [] });

function reportDuplicate({ node, name, namespace, signature }: Entry, first: Entry, { reporter }: Context): void {
  const { span } = 'name' in node ? node.name : node;
  const place = placeOf(first.node.span);
  const isSameRoutine = node.kind === 'createRoutine' && first.name.name === name.name && first.signature === signature;
  if (isSameRoutine) reporter.report(span, problems.duplicateRoutine(namespace, qualifiedName(name), place));
  else if (node.kind === 'createRoutine') {
    reporter.report(node.traits.specific?.span ?? span, problems.duplicateObject('This specific name', place));
  } else reporter.report(span, problems.duplicateObject(qualifiedName(name), place));
}

export function checkDeclaration(entry: Entry, context: Context): void {
  const { run } = context;
  if (entry.namespace === 'module' || entry.name.module) noteFeature('modules', entry.node.span, context);
  if (entry.duplicates) reportDuplicate(entry, entry.duplicates, context);
  if (entry.namespace === 'type') typeOf(entry, run);
  else if (entry.namespace === 'variable') globalOf(entry, run);
  else if (entry.namespace === 'sequence') sequenceTypeOf(entry, run);
  else if (entry.namespace === 'table') shapeAfter(entry, 0, context);
  else {
    const routine = routineOf(entry, run);
    for (const parameter of routine?.parameters ?? []) if (routine) defaultOf(routine, parameter);
  }
}

/** Checks an object that lives in a database. */
function checkStoredObject(entry: Entry, context: Context): void {
  const { node } = entry;
  if (node.kind === 'createIndex') defineIndex(node, entry.name, context);
  if (node.kind !== 'createTable') return;
  const created = shapeAfter(entry, 0, context);
  if (created?.kind === 'table') checkElements(node.elements, created.table, context);
}

export function checkDefinition(entry: Entry, into: Definitions, context: Context): void {
  const { node } = entry;
  const { run } = context;
  if (node.kind === 'createType') {
    const type = typeOf(entry, run);
    if (type && 'name' in type && !entry.successor) into.types.push(type);
  } else if (node.kind === 'createVariable') {
    const variable = globalOf(entry, run);
    if (variable) into.globals.push(defineGlobal(node, variable, context));
  } else if (node.kind === 'createRoutine') {
    const routine = node.body.kind === 'prototype' ? undefined : routineOf(entry, run);
    const exported = entry.published && isLive(entry);
    if (routine?.external) into.routines.push(defineExternal(node, routine, exported));
    else if (routine) into.routines.push({ ...defineRoutine(node, routine, context), exported });
  } else if (node.kind === 'createTrigger') {
    into.routines.push(...defineTrigger(node, entry, context));
  } else checkStoredObject(entry, context);
}
