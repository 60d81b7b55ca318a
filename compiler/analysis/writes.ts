import type { Expression, Statement, Target, Variable } from '../ir/index.js';
import { someNodeIn, walker, walkStatements } from '../ir/walk.js';

/** The variables that statements may assign, in whole or in part. */
export function writesOf(statements: readonly Statement[]): Set<Variable> {
  const written = new Set<Variable>();
  walkStatements(statements, {
    target(node) {
      if (node.kind === 'variable') written.add(node.variable);
    },
    expression: () => false,
  });
  return written;
}

/** The variables that a local procedure assigns, which can change at any CALL. */
export function writtenByLocalProcedures(statements: readonly Statement[]): Set<Variable> {
  const bodies: Statement[] = [];
  walkStatements(statements, {
    statement(node) {
      if (node.kind === 'block') bodies.push(...node.procedures.flatMap(({ body }) => body));
    },
    expression: () => false,
  });
  return writesOf(bodies);
}

/** The variables that the query of a cursor value reads, which it does in whichever routine opens it. */
export function readByCursorValues(statements: readonly Statement[]): Set<Variable> {
  const read = new Set<Variable>();
  const inside = walker({ expression: (node) => node.kind !== 'variable' || read.add(node.variable) });
  walkStatements(statements, { expression: (node) => node.kind !== 'cursor-value' || inside.expression(node) });
  return read;
}

/** Whether statements may read or assign a variable. The query of a cursor that they open could read any. */
export function mentions(statements: readonly Statement[], variable: Variable): boolean {
  const isIt = (node: Expression | Target): boolean => node.kind === 'variable' && node.variable === variable;
  return someNodeIn(statements, { expression: isIt, target: isIt, statement: ({ kind }) => kind === 'open' });
}
