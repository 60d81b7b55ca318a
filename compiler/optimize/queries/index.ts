// Plans queries: hashing, work that is done once, and sorts that are dropped or cut short. A plan gives the same rows
// in the same order as the nested loops that it replaces.

import { ownColumns } from '../../ir/columns.js';
import { mapDefinitions } from '../../ir/definitions.js';
import { analyzeEffects } from '../../ir/effects/index.js';
import type { Column, HandledCondition, Program, Relation, RoutineDefinition, Statement } from '../../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../../ir/rewrite.js';
import { someNodeIn, walker } from '../../ir/walk.js';
import { keepLookups } from './loops.js';
import { planRelation } from './plan.js';
import { findUnsteadyRoutines, mayVary, type Position } from './position.js';

function columnsDefinedIn(query: Relation): Set<Column> {
  const columns = new Set<Column>();
  walker({
    relation(node) {
      for (const column of ownColumns(node)) columns.add(column);
    },
    expression: (node) => node.kind !== 'let' || columns.add(node.column),
  }).relation(query);
  return columns;
}

const takesWarnings = (condition: HandledCondition): boolean =>
  condition.kind === 'warning' || (condition.kind === 'sqlstate' && condition.sqlstate.startsWith('01'));

/** The query of a cursor value warns in whichever routine opens it. */
const looksAtWarnings = (body: readonly Statement[]): boolean =>
  someNodeIn(body, {
    statement: (node) =>
      node.kind === 'block' && node.handlers.some(({ conditions }) => conditions.some(takesWarnings)),
    expression: ({ kind }) => kind === 'diagnostics' || kind === 'cursor-value',
  });

function planRoutine(definition: RoutineDefinition, outermost: Position): RoutineDefinition {
  const outside: Rewriter = {
    statement: (node) => rewriteStatement(node, outside),
    target: (node) => rewriteTarget(node, outside),
    expression: (node) => rewriteExpression(node, outside),
    relation: (node) =>
      planRelation(node, {
        ...outermost,
        varying: columnsDefinedIn(node),
        callsUnsteady: mayVary((walk) => walk.relation(node), outermost.unsteady),
      }),
  };
  return keepLookups({ ...definition, body: definition.body.map(outside.statement) }, outermost);
}

export function planQueries(program: Program): Program {
  const effects = analyzeEffects(program);
  const unsteady = findUnsteadyRoutines(program, effects);
  return mapDefinitions(program, (definition) =>
    planRoutine(definition, {
      varying: new Set(),
      unsteady,
      callsUnsteady: false,
      showsWarnings: effects.of(definition.routine).returnsWarning || looksAtWarnings(definition.body),
      fixedTables: new Set(),
      workingTables: new Set(),
      repeated: false,
    }),
  );
}
