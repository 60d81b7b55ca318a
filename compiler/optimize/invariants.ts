// Work in a loop that gives the same answer on every turn is done once. It is done where it stands, the first time that
// it is reached, so a loop that never needs it never fails by it.
import { newColumn } from '../ir/build.js';
import { columnsReadBy } from '../ir/columns.js';
import type { Column, Expression, For, Loop, RoutineDefinition, Variable } from '../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../ir/rewrite.js';
import { isScalar } from '../ir/types.js';
import { walker } from '../ir/walk.js';
import { changeStatements } from './recovery.js';
import { writesOf, writtenByLocalProcedures } from './writes.js';

const COSTLY = new Set<Expression['kind']>(['apply', 'scalar', 'exists', 'any-row']);
const CHANGEABLE = new Set<Expression['kind']>(['invoke', 'global', 'diagnostics', 'cursor-value']);

function isChangeable(node: Expression, written: ReadonlySet<Variable>): boolean {
  if (node.kind === 'variable') return written.has(node.variable) || node.type.kind === 'cursor';
  if (node.kind !== 'apply') return CHANGEABLE.has(node.kind);
  const { volatile, warns, session } = node.operation;
  return Boolean(volatile || warns || session);
}

function isWorthCaching(root: Expression, written: ReadonlySet<Variable>): boolean {
  if (!COSTLY.has(root.kind) || !isScalar(root.type) || (root.kind === 'apply' && root.operation.inline)) return false;
  let isFixed = true;
  walker({
    expression(node) {
      isFixed &&= !isChangeable(node, written);
      return isFixed;
    },
    relation(node) {
      isFixed &&= node.kind !== 'table' && node.kind !== 'function';
    },
  }).expression(root);
  return isFixed && columnsReadBy(root).size === 0;
}

function cacheIn<Node extends Loop | For>(loop: Node, alsoWritten: readonly Variable[]): Node {
  const written = new Set([...writesOf([loop]), ...alsoWritten]);
  walker({
    statement(node) {
      if (node.kind === 'block') for (const { variable } of node.declarations) written.add(variable);
    },
    expression: () => false,
  }).statement(loop);

  const caches: Column[] = [];
  const rewriter: Rewriter = {
    expression(node): Expression {
      if (node.kind === 'cached' || node.kind === 'cursor-value') return node;
      if (!isWorthCaching(node, written)) return rewriteExpression(node, rewriter);
      const cache = newColumn('invariant', node);
      caches.push(cache);
      return { kind: 'cached', type: node.type, nullable: node.nullable, cache, operand: node };
    },
    // The planner has already taken what it can out of a query's own loops.
    relation: (node) => node,
    target: (node) => rewriteTarget(node, rewriter),
    // A local procedure's parameters change from call to call.
    statement: (node) =>
      node.kind === 'block' && node.procedures.length > 0 ? node : rewriteStatement(node, rewriter),
  };
  const rewritten = { ...loop, ...rewriteStatement(loop, rewriter) };
  return caches.length > 0 ? { ...rewritten, caches } : loop;
}

export function cacheInvariants(definition: RoutineDefinition): RoutineDefinition {
  const volatile = writtenByLocalProcedures(definition.body);
  return changeStatements(definition, (node, { handlers }) => {
    if (node.kind !== 'loop' && node.kind !== 'for') return node;
    return cacheIn(node, [...volatile, ...writesOf(handlers.flatMap(({ body }) => body))]);
  });
}
