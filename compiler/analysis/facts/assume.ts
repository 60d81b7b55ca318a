// What a condition's outcome says about the variables in it.

import { OPPOSITES } from '../../ir/build.js';
import type { Comparison, ComparisonOperator, Expression } from '../../ir/index.js';
import { rangeOf, typeRange } from '../../ir/range.js';
import { isExact } from '../../ir/types.js';
import { distance, linearForm } from './differences.js';
import { meet, type State } from './state.js';
import { isWhole } from './terms.js';
import { ZERO } from './zone.js';

/** The operands that make a node null if they are. */
export function strictOperands(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'arithmetic':
      return [node.left, node.right];
    case 'comparison':
      return node.operator === 'distinct' || node.operator === 'not-distinct' ? [] : [node.left, node.right];
    case 'rescale':
    case 'retype':
    case 'not':
      return [node.operand];
    case 'cardinality':
      return [node.array];
    case 'element':
      return [node.array, node.index];
    case 'trim-array':
      return [node.array, node.count];
    case 'apply':
      return node.operation.takesNull ? [] : node.operands;
    default:
      return [];
  }
}

/** Whether a node can be null only through its strict operands. */
export const onlyPassesNull = (node: Expression): boolean =>
  strictOperands(node).length > 0 && node.kind !== 'element' && !(node.kind === 'apply' && node.operation.yieldsNull);

export function assumeNotNull(node: Expression, state: State): void {
  if (node.kind === 'variable') state.assumeNotNull(node.variable);
  for (const operand of strictOperands(node)) assumeNotNull(operand, state);
}

/** The states in which a node is null: one for each variable that could be the cause. */
function whenNull(node: Expression, state: State): State[] {
  if (!node.nullable) return [];
  if (onlyPassesNull(node)) return strictOperands(node).flatMap((operand) => whenNull(operand, state));
  const result = state.copy();
  if (node.kind === 'variable') result.assumeNull(node.variable);
  return [result];
}

function assumeWithin(
  node: Expression,
  bound: { readonly min: bigint } | { readonly max: bigint },
  state: State,
): void {
  if (node.kind === 'variable') state.assumeRange(node.variable, { ...typeRange(node.type), ...bound });
}

/** `left - right <= gap`, for values that are not null. */
function assumeAtMost(left: Expression, right: Expression, gap: 0 | -1, state: State): void {
  assumeWithin(left, { max: rangeOf(right).max + BigInt(gap) }, state);
  assumeWithin(right, { min: rangeOf(left).min - BigInt(gap) }, state);
  if (!isWhole(left) || !isWhole(right)) return;

  const { zone } = state;
  const [low, high] = [linearForm(left, state), linearForm(right, state)];
  for (let other = 0; other < zone.size; other++) {
    if (low) zone.tighten(low.term, other, distance(right, other, 1, state) + gap - low.offset);
    if (high) zone.tighten(other, high.term, distance(left, other, -1, state) + gap + high.offset);
  }
  for (const term of [low?.term, high?.term, ZERO]) if (term !== undefined) zone.chainThrough(term);
}

function assumeComparison({ left, right }: Comparison, operator: ComparisonOperator, state: State): void {
  if (!isExact(left.type) || !isExact(right.type) || operator === '<>') return;
  const gap = operator === '<' || operator === '>' ? -1 : 0;
  if (operator !== '>' && operator !== '>=') assumeAtMost(left, right, gap, state);
  if (operator !== '<' && operator !== '<=') assumeAtMost(right, left, gap, state);
}

/** `wanted` is TRUE or FALSE. With `orElse`, the condition is anything but that, unknown included. */
export function assume(node: Expression, wanted: boolean, orElse: boolean, state: State): State {
  if (node.kind === 'not') return assume(node.operand, !wanted, orElse, state);
  if (node.kind === 'and' || node.kind === 'or') {
    const each = (operand: Expression, from: State): State => assume(operand, wanted, orElse, from);
    const holdsForAll = ((node.kind === 'and') === wanted) !== orElse;
    if (holdsForAll) return node.operands.reduce((soFar, operand) => each(operand, soFar), state.copy());
    return meet(...node.operands.map((operand) => each(operand, state))) ?? state.copy();
  }

  const outcome = wanted !== orElse;
  if (node.kind === 'is-null' && outcome) return meet(...whenNull(node.operand, state)) ?? state.copy();
  const known = state.copy();
  assumeNotNull(node.kind === 'is-null' ? node.operand : node, known);
  if (node.kind === 'comparison' && node.operator !== 'distinct' && node.operator !== 'not-distinct') {
    assumeComparison(node, outcome ? node.operator : OPPOSITES[node.operator], known);
  }
  return (orElse ? meet(known, ...whenNull(node, state)) : known) ?? known;
}

export const whenTrue = (node: Expression, state: State): State => assume(node, true, false, state);

export const unlessTrue = (node: Expression, state: State): State => assume(node, true, true, state);
