import { takesErrors } from '../ir/effects/endings.js';
import type { RoutineDefinition, Statement } from '../ir/index.js';
import { type Rewriter, rewriteStatement } from '../ir/rewrite.js';

/**
 * Passes each statement to `change`, inner ones first. `errorsEscape` says that an error in it ends the routine, so
 * that nothing can see what the statement left half done.
 */
export function changeStatements(
  definition: RoutineDefinition,
  change: (node: Statement, errorsEscape: boolean) => Statement,
): RoutineDefinition {
  const rewriter = (errorsEscape: boolean): Rewriter => ({
    expression: (node) => node,
    relation: (node) => node,
    target: (node) => node,
    statement(node): Statement {
      const catches = node.kind === 'block' && (node.procedures.length > 0 || node.handlers.some(takesErrors));
      return change(rewriteStatement(node, rewriter(errorsEscape && !catches)), errorsEscape);
    },
  });
  const top = rewriter(true);
  return { ...definition, body: definition.body.map((node) => top.statement(node)) };
}
