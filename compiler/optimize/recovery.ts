// What can still be seen after a statement fails. An array that cannot may be left half changed.

import { mentions } from '../analysis/writes.js';
import { takesErrors } from '../ir/effects/endings.js';
import type { Block, Handler, RoutineDefinition, Statement, Variable } from '../ir/index.js';
import { type Rewriter, rewriteStatement } from '../ir/rewrite.js';

export interface Recovery {
  /** The handlers in scope, of errors and of warnings. */
  readonly handlers: readonly Handler[];
  /** Whether nothing reads the variable again once an error is raised here. */
  readonly loses: (variable: Variable) => boolean;
}

function enter(block: Block, outer: Recovery): Recovery {
  const handlers = [...outer.handlers, ...block.handlers];
  // A local procedure can run under its caller's handlers, and reads the variables around it.
  if (block.procedures.length > 0) return { handlers, loses: () => false };
  const catchers = handlers.filter(takesErrors);
  const own = new Set(block.declarations.map(({ variable }) => variable));
  const endsWithBlock = (variable: Variable): boolean =>
    own.has(variable) && catchers.every(({ action, body }) => action !== 'continue' && !mentions(body, variable));
  const catchesHere = block.handlers.some(takesErrors);
  return {
    handlers,
    loses: (variable) => endsWithBlock(variable) || (!catchesHere && !own.has(variable) && outer.loses(variable)),
  };
}

/** Passes each statement to `change`, inner ones first. */
export function changeStatements(
  definition: RoutineDefinition,
  change: (node: Statement, recovery: Recovery) => Statement,
): RoutineDefinition {
  const rewriter = (recovery: Recovery): Rewriter => {
    const self: Rewriter = {
      expression: (node) => node,
      relation: (node) => node,
      target: (node) => node,
      statement: (node) =>
        change(rewriteStatement(node, node.kind === 'block' ? rewriter(enter(node, recovery)) : self), recovery),
    };
    return self;
  };
  const top = rewriter({ handlers: [], loses: () => true });
  return { ...definition, body: definition.body.map((node) => top.statement(node)) };
}
