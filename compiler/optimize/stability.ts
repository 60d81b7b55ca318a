import { isChangeable } from '../analysis/changeable.js';
import { writesOf, writtenByLocalProcedures } from '../analysis/writes.js';
import type { Expression, For, Handler, Loop, Relation, RoutineDefinition, Variable } from '../ir/index.js';
import { type Rewriter, rewriteStatement, rewriteTarget } from '../ir/rewrite.js';
import { usesTableItself } from '../ir/tables.js';
import { someNode, type Visit, walker } from '../ir/walk.js';
import { changeStatements } from './recovery.js';

/** Whether something has no effects, and gives the same answer as long as only `written` change. */
export const isStable = (visit: Visit, written: ReadonlySet<Variable>): boolean =>
  !someNode(visit, {
    expression: (node) => isChangeable(node, written),
    relation: (node) => usesTableItself(node) || node.kind === 'function',
  });

function writtenDuring(loop: Loop | For, handlers: readonly Handler[]): Set<Variable> {
  const written = writesOf([loop, ...handlers.flatMap(({ body }) => body)]);
  walker({
    statement(node) {
      if (node.kind === 'block') for (const { variable } of node.declarations) written.add(variable);
    },
    expression: () => false,
  }).statement(loop);
  return written;
}

/** Passes each loop to `change`, with the variables that can get a new value while it runs. */
export function changeLoops(
  definition: RoutineDefinition,
  change: (loop: Loop | For, written: ReadonlySet<Variable>) => Loop | For,
): RoutineDefinition {
  const volatile = writtenByLocalProcedures(definition.body);
  return changeStatements(definition, (node, { handlers }) =>
    node.kind === 'loop' || node.kind === 'for'
      ? change(node, new Set([...writtenDuring(node, handlers), ...volatile]))
      : node,
  );
}

interface TurnChanges {
  expression(node: Expression, rewriter: Rewriter): Expression;
  relation(node: Relation, rewriter: Rewriter): Relation;
}

/** Rewrites what runs in a loop's turns, and only there: a cursor value or a local procedure may run anywhere. */
export function rewriteTurn(loop: Loop | For, changes: TurnChanges): Loop | For {
  const rewriter: Rewriter = {
    expression: (node) => (node.kind === 'cursor-value' ? node : changes.expression(node, rewriter)),
    relation: (node) => changes.relation(node, rewriter),
    target: (node) => rewriteTarget(node, rewriter),
    statement: (node) =>
      node.kind === 'block' && node.procedures.length > 0 ? node : rewriteStatement(node, rewriter),
  };
  const body = loop.body.map(rewriter.statement);
  if (loop.kind === 'for') return { ...loop, body };
  const [condition, until] = [loop.condition, loop.until].map((test) => test && rewriter.expression(test));
  return { ...loop, condition, body, until };
}
