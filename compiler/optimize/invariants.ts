// Work in a loop that gives the same answer on every turn is done once. It is done where it stands, the first time that
// it is reached, so a loop that never needs it never fails by it.
import { newColumn } from '../ir/build.js';
import { columnsReadBy } from '../ir/columns.js';
import type { Column, Expression, For, Loop, RoutineDefinition, Variable } from '../ir/index.js';
import { rewriteExpression } from '../ir/rewrite.js';
import { isScalar } from '../ir/types.js';
import { changeLoops, isStable, rewriteTurn } from './stability.js';

const COSTLY = new Set<Expression['kind']>(['apply', 'scalar', 'exists', 'any-row']);

function isWorthCaching(node: Expression, written: ReadonlySet<Variable>): boolean {
  if (!COSTLY.has(node.kind) || !isScalar(node.type) || (node.kind === 'apply' && node.operation.inline)) return false;
  return isStable((walk) => walk.expression(node), written) && columnsReadBy(node).size === 0;
}

function cacheIn(loop: Loop | For, written: ReadonlySet<Variable>): Loop | For {
  const caches: Column[] = [];
  const rewritten = rewriteTurn(loop, {
    expression(node, rewriter): Expression {
      if (node.kind === 'cached') return node;
      if (!isWorthCaching(node, written)) return rewriteExpression(node, rewriter);
      const cache = newColumn('invariant', node);
      caches.push(cache);
      return { kind: 'cached', type: node.type, nullable: node.nullable, cache, operand: node };
    },
    // The planner has already taken what it can out of a query's own loops.
    relation: (node) => node,
  });
  return caches.length > 0 ? { ...rewritten, caches } : loop;
}

export const cacheInvariants = (definition: RoutineDefinition): RoutineDefinition => changeLoops(definition, cacheIn);
