import type { Fold, FrameBound } from './aggregates.js';
import type { Clause } from './changes.js';
import type { Expression } from './expressions.js';
import type { MatchKey, Relation } from './relations.js';
import { type Rewriter, rewriteQuery } from './rewrite.js';

/** Rebuilds one relation with each child replaced, inputs first. */
export function rewriteRelation(node: Relation, rewriter: Rewriter): Relation {
  const each = (child: Expression): Expression => rewriter.expression(child);
  const optional = (child: Expression | undefined): Expression | undefined => child && each(child);
  const valued = <Item extends { readonly value: Expression }>(item: Item): Item => ({
    ...item,
    value: each(item.value),
  });
  const matching = (key: MatchKey): MatchKey => ({ ...valued(key), probe: each(key.probe) });
  const folding = (fold: Fold): Fold => ({
    ...fold,
    filter: optional(fold.filter),
    operands: fold.operands.map(each),
    orderBy: fold.orderBy.map(valued),
  });
  const bounding = (bound: FrameBound): FrameBound =>
    bound.kind === 'range' ? { ...bound, key: valued(bound.key), limit: each(bound.limit) } : bound;
  const acting = (action: Clause['action']): Clause['action'] =>
    action.kind === 'signal'
      ? valued(action)
      : {
          ...action,
          cells: action.cells.map(valued),
          included: action.included.map(each),
          generated: action.generated.map(valued),
          check: optional(action.check),
        };

  switch (node.kind) {
    case 'table':
      return node.at ? { ...node, at: each(node.at) } : node;
    case 'common':
      return node;
    case 'change':
      return {
        ...node,
        source: rewriter.relation(node.source),
        rowId: optional(node.rowId),
        old: node.old.map(each),
        clauses: node.clauses.map(({ when, action }) => ({ when: optional(when), action: acting(action) })),
      };
    case 'remote-change':
    case 'remote':
      return { ...node, parameters: node.parameters.map(each) };
    case 'values':
      return { ...node, rows: node.rows.map((row) => row.map(each)) };
    case 'unnest':
      return { ...node, arrays: node.arrays.map((source) => ({ ...source, array: each(source.array) })) };
    case 'function':
    case 'unsupported':
      return { ...node, operands: node.operands.map(each) };
    case 'join':
      return {
        ...node,
        left: rewriter.relation(node.left),
        right: rewriter.relation(node.right),
        ...(node.keys && { keys: node.keys.map(matching) }),
        condition: optional(node.condition),
      };
    case 'set-operation':
      return { ...node, operands: node.operands.map((operand) => rewriteQuery(operand, rewriter)) };
    case 'with':
      return { ...node, definition: rewriteQuery(node.definition, rewriter), input: rewriter.relation(node.input) };
    case 'recursion':
      return { ...node, start: rewriteQuery(node.start, rewriter), step: rewriteQuery(node.step, rewriter) };
    default:
  }

  const input = rewriter.relation(node.input);
  switch (node.kind) {
    case 'filter':
      return { ...node, input, condition: each(node.condition) };
    case 'project':
      return { ...node, input, bindings: node.bindings.map(valued) };
    case 'sort':
      return { ...node, input, keys: node.keys.map(valued), ...(node.first && { first: node.first.map(each) }) };
    case 'distinct':
      return { ...node, input, keys: node.keys.map(valued) };
    case 'limit':
      return { ...node, input, offset: optional(node.offset), count: optional(node.count) };
    case 'lookup':
      return { ...node, input, keys: node.keys.map(matching) };
    case 'aggregate':
      return { ...node, input, keys: node.keys.map(valued), folds: node.folds.map(folding) };
    case 'window':
      return {
        ...node,
        input,
        partitionBy: node.partitionBy.map(valued),
        orderBy: node.orderBy.map(valued),
        start: bounding(node.start),
        end: bounding(node.end),
        folds: node.folds.map(folding),
        navigations: node.navigations.map((navigation) => ({
          ...navigation,
          values: optional(navigation.values),
          operands: navigation.operands.map(each),
        })),
      };
  }
}
