// Plans queries: hashing, work that is done once, and sorts that are dropped or cut short. A plan gives the same rows
// in the same order as the nested loops that it replaces.

import { ownColumns } from '../../ir/columns.js';
import { mapDefinitions } from '../../ir/definitions.js';
import type { Column, Program } from '../../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../../ir/rewrite.js';
import { type Visit, walker } from '../../ir/walk.js';
import { keepLookups } from './loops.js';
import { planRelation } from './plan.js';
import { findUnsteadyRoutines, type Position } from './position.js';

export function planQueries(program: Program): Program {
  const unsteady = findUnsteadyRoutines(program);
  const outermost: Position = {
    varying: new Set(),
    unsteady,
    fixedTables: new Set(),
    workingTables: new Set(),
    repeated: false,
  };
  const start = (visit: Visit): Position => {
    const varying = new Set<Column>();
    visit(
      walker({
        relation(node) {
          for (const column of ownColumns(node)) varying.add(column);
        },
        expression: (node) => node.kind !== 'let' || varying.add(node.column),
      }),
    );
    return { ...outermost, varying };
  };
  const outside: Rewriter = {
    statement: (node) => rewriteStatement(node, outside),
    target: (node) => rewriteTarget(node, outside),
    expression: (node) => rewriteExpression(node, outside),
    relation: (node) =>
      planRelation(
        node,
        start((walk) => walk.relation(node)),
      ),
  };
  return mapDefinitions(program, (definition) =>
    keepLookups({ ...definition, body: definition.body.map(outside.statement) }, outermost),
  );
}
