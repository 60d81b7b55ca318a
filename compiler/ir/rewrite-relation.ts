import type { Expression } from './expressions.js';
import type { Relation } from './relations.js';
import type { Rewriter } from './rewrite.js';

/** Rebuilds one relation with each child replaced, inputs first. */
export function rewriteRelation(node: Relation, rewriter: Rewriter): Relation {
  const each = (child: Expression): Expression => rewriter.expression(child);
  const valued = <Item extends { readonly value: Expression }>(item: Item): Item => ({
    ...item,
    value: each(item.value),
  });
  switch (node.kind) {
    case 'table':
      return node;
    case 'values':
      return { ...node, rows: node.rows.map((row) => row.map(each)) };
    case 'unnest':
      return { ...node, arrays: node.arrays.map((source) => ({ ...source, array: each(source.array) })) };
    case 'function':
    case 'unsupported':
      return { ...node, operands: node.operands.map(each) };
    case 'filter':
      return { ...node, input: rewriter.relation(node.input), condition: each(node.condition) };
    case 'project':
      return { ...node, input: rewriter.relation(node.input), bindings: node.bindings.map(valued) };
    case 'sort':
      return { ...node, input: rewriter.relation(node.input), keys: node.keys.map(valued) };
  }
}
