import type { Problem } from '../../diagnostics/problem.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { columnsOf } from '../../ir/columns.js';
import type { Binding, Expression, Relation } from '../../ir/index.js';
import { type Rewriter, rewriteExpression } from '../../ir/rewrite.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import type { Span } from '../../syntax/source.js';
import { sameExpression } from './same-expression.js';

/**
 * Moves expressions above a grouping or DISTINCT, where only `keys` are left of the input. Each part that is written
 * like a key becomes a read of it, and any other read of the input is an error.
 */
export function regrouper(
  input: Relation,
  keys: readonly Binding[],
  span: Span,
  problem: (name: string) => Problem,
): (node: Expression) => Expression {
  const lost = new Set(columnsOf(input));
  // A key that could not be typed may be any expression.
  const isCertain = keys.every(({ value }) => value.type.kind !== 'unknown');
  let newNulls = 0;
  const expression = (node: Expression): Expression => {
    if (node.kind === 'unsupported' || node.kind === 'literal') return node;
    const key = keys.find(({ value }) => sameExpression(value, node));
    if (key) {
      if (key.column.nullable && !node.nullable) newNulls++;
      return readColumn(key.column);
    }
    if (node.kind === 'column' && lost.has(node.column) && isCertain) {
      fail(node.span ?? span, problem(node.column.name || 'The column'));
    }
    const before = newNulls;
    const rebuilt = rewriteExpression(node, rewriter);
    return newNulls > before ? { ...rebuilt, nullable: true } : rebuilt;
  };
  const rewriter: Rewriter = {
    expression,
    relation: (node) => rewriteRelation(node, rewriter),
    target: (node) => node,
    statement: (node) => node,
  };
  return expression;
}
