// A query in a loop often searches the same array on every turn. Its hash table is then built once for the whole loop.
import { columnsOf } from '../../ir/columns.js';
import { where } from '../../ir/conjuncts.js';
import type { AnyRow, Filter, For, Lookup, Loop, MatchKey, Relation, RoutineDefinition } from '../../ir/index.js';
import { rewriteExpression } from '../../ir/rewrite.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import type { Span } from '../../syntax/source.js';
import { changeLoops, rewriteTurn } from '../stability.js';
import { asKey, splitCondition } from './keys.js';
import { isFunctionOf, isInvariant, type Position } from './position.js';

/** A search that is the same on every turn is better done once, by a scan. */
const isWorthHashing = (input: Relation, keys: readonly MatchKey[], position: Position): boolean =>
  keys.some(({ probe }) => !isFunctionOf([], probe, position)) && isInvariant(input, position);

function hashFilter(node: Filter, keptFor: Span, position: Position): Relation {
  const { local, keys, rest } = splitCondition(node.condition, node.input, position);
  if (!isWorthHashing(node.input, keys, position)) return node;
  return where({ kind: 'lookup', input: where(node.input, local), keys, keptFor }, rest);
}

function hashAnyRow(node: AnyRow, keptFor: Span, position: Position): AnyRow {
  const key = asKey(node.condition, columnsOf(node.relation), position);
  if (!key || !isWorthHashing(node.relation, [key], position)) return node;
  return { ...node, relation: { kind: 'lookup', input: node.relation, keys: [key], witness: true, keptFor } };
}

const canBeKept = ({ input, keys }: Lookup, position: Position): boolean =>
  keys.length > 0 &&
  isInvariant(input, position) &&
  keys.every(({ value }) => isFunctionOf(columnsOf(input), value, position));

function keepIn(loop: Loop | For, position: Position): Loop | For {
  const keptFor = loop.span;
  return rewriteTurn(loop, {
    expression(written, rewriter) {
      const node = rewriteExpression(written, rewriter);
      return node.kind === 'any-row' ? hashAnyRow(node, keptFor, position) : node;
    },
    relation(written, rewriter) {
      const node = rewriteRelation(written, rewriter);
      if (node.kind === 'filter') return hashFilter(node, keptFor, position);
      return node.kind === 'lookup' && canBeKept(node, position) ? { ...node, keptFor } : node;
    },
  });
}

/** Inner loops come first, so a table ends up with the outermost loop that leaves it alone. */
export const keepLookups = (definition: RoutineDefinition, outside: Position): RoutineDefinition =>
  changeLoops(definition, (loop, changing) => keepIn(loop, { ...outside, changing }));
