// A cursor that only filters arrays which stay as they are needs no list of its rows: FETCH can go on with the scan.

import { writesOf, writtenByLocalProcedures } from '../analysis/writes.js';
import { hazardsOf } from '../ir/effects/hazards.js';
import type { Block, CursorDeclaration, Query, RoutineDefinition, Statement, Variable } from '../ir/index.js';
import { type Visit, walker, walkStatements } from '../ir/walk.js';
import { changeStatements } from './recovery.js';
import { isStable } from './stability.js';

function isOneScan({ relation }: Query): boolean {
  let scans = 0;
  let isPlain = true;
  walker({
    relation(node) {
      if (node.kind !== 'unnest') isPlain &&= node.kind === 'filter' || node.kind === 'project';
      else
        isPlain &&=
          ++scans === 1 && node.arrays.every(({ array }) => array.kind === 'variable' && array.type.kind === 'array');
    },
  }).relation(relation);
  return isPlain;
}

/** How often statements name a cursor, and how many of those are a plain OPEN, FETCH or CLOSE. */
function usesOf(cursor: Variable, statements: readonly Statement[]): { all: number; plain: number } {
  const uses = { all: 0, plain: 0 };
  walkStatements(statements, {
    expression(node) {
      if (node.kind === 'variable' && node.variable === cursor) uses.all++;
    },
    statement(node) {
      if (node.kind === 'set-result-sets' && node.cursors.includes(cursor)) uses.all++;
      const isPlain =
        node.kind === 'open' || node.kind === 'close' || (node.kind === 'fetch' && !node.move && !node.converts);
      if (isPlain && node.cursor.kind === 'variable' && node.cursor.variable === cursor) uses.plain++;
    },
  });
  return uses;
}

function canBeLazy(
  { variable, query, returnTo }: CursorDeclaration,
  block: Block,
  alsoWritten: Iterable<Variable>,
): boolean {
  if (!query || returnTo || !isOneScan(query) || block.procedures.length > 0) return false;
  const handling = block.handlers.flatMap(({ body }) => body);
  const { all, plain } = usesOf(variable, block.body);
  if (all !== plain || usesOf(variable, handling).all > 0 || block.body.some(({ kind }) => kind === 'landing'))
    return false;

  const first = block.body.findIndex((node) => usesOf(variable, [node]).all > 0);
  const written = new Set([...writesOf([...block.body.slice(first), ...handling]), ...alsoWritten]);
  const scan: Visit = (walk) => walk.relation(query.relation);
  return isStable(scan, written) && !hazardsOf(scan).fails;
}

export function makeCursorsLazy(definition: RoutineDefinition): RoutineDefinition {
  const volatile = writtenByLocalProcedures(definition.body);
  return changeStatements(definition, (node, { handlers }) => {
    if (node.kind !== 'block' || node.cursors.length === 0) return node;
    const written = [...volatile, ...writesOf(handlers.flatMap(({ body }) => body))];
    return {
      ...node,
      cursors: node.cursors.map((cursor) => (canBeLazy(cursor, node, written) ? { ...cursor, lazy: true } : cursor)),
    };
  });
}
