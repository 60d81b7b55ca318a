// Calls are bound at compile time, so a routine calls the last version of another. A script must not see that:
//
//     CREATE FUNCTION f() … RETURN 1;  CREATE FUNCTION g() … RETURN f();
//     VALUES g();                      -- 1
//     CREATE OR REPLACE FUNCTION f() … RETURN 2;
//
// An alteration of a table and a new trigger count as replacements.
// So the statements between two replacements are checked again, with copies of what they use as it is then.

import type { Placed } from '../catalog/entries.js';
import { isPrototype } from '../catalog/naming.js';
import type { Program, ScriptStep } from '../ir/index.js';
import { append } from '../lists.js';
import type * as Ast from '../syntax/ast/index.js';
import { contextAt, type Moment, type Run } from './context.js';
import { isAlteration } from './definitions/alterations.js';
import { checkDefinition, noDefinitions } from './definitions/index.js';
import { checkPartOf, guarded } from './definitions/lazy.js';
import { checkStep } from './script.js';

/** The executable statements, in the runs that no replacement interrupts. Empty if nothing is ever replaced. */
function stretchesOf({ catalog }: Run, isWanted: (node: Ast.Statement) => boolean): Placed<Ast.Statement>[][] {
  const replacements = [
    ...catalog.entries.flatMap(({ node, successor }) => (successor && !isPrototype(node) ? successor.place.order : [])),
    ...catalog.entries.flatMap(({ alterations }) => alterations.map(({ place }) => place.order)),
    ...catalog.entries.flatMap(({ node, place, endedAt = [] }) =>
      node.kind === 'createTrigger' ? [place.order, endedAt].flat() : [],
    ),
  ].sort((a, b) => a - b);
  if (replacements.length === 0) return [];
  const stretches = new Map<number, Placed<Ast.Statement>[]>();
  let passed = 0;
  for (const statement of catalog.statements.filter(({ node }) => !isAlteration(node) && isWanted(node))) {
    while ((replacements[passed] ?? Number.POSITIVE_INFINITY) < statement.place.order) passed++;
    append(stretches, passed, statement);
  }
  return [...stretches.values()];
}

export function replayScript(program: Program, whole: Run, isWanted: (node: Ast.Statement) => boolean): Program {
  const stretches = stretchesOf(whole, isWanted);
  if (stretches.length === 0) return program;

  const script: ScriptStep[] = [];
  const copies = noDefinitions();
  for (const statements of stretches) {
    const moment: Moment = { order: statements.at(-1)?.place.order ?? 0, used: new Set() };
    const run = { ...whole, moment };
    for (const { node, place } of statements) {
      guarded(node.span, run.reporter, () => script.push(checkStep(node, contextAt(place, run))));
    }
    // The set grows as the bodies are checked.
    for (const entry of moment.used) checkPartOf(entry, run, (context) => checkDefinition(entry, copies, context));
  }
  const routines = [...program.routines, ...copies.routines.map((copy) => ({ ...copy, exported: false }))];
  return { ...program, script, routines, globals: [...program.globals, ...copies.globals] };
}
