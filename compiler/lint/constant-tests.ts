import type { Expression, Loop } from '../ir/index.js';

/** Knows TRUE and FALSE, and the `1 = 1` and `1 = 0` that stand for them. */
function isConstantly(node: Expression | undefined, outcome: boolean): boolean {
  if (node?.kind === 'literal') return node.value === outcome;
  if (node?.kind !== 'comparison' || node.left.kind !== 'literal' || node.right.kind !== 'literal') return false;
  const isEqual = node.left.value === node.right.value;
  return node.operator === '=' ? isEqual === outcome : node.operator === '<>' && isEqual !== outcome;
}

/** Whether the loop has a test, and that test lets it go on for ever. */
export const alwaysRepeats = ({ condition, until }: Loop): boolean =>
  isConstantly(condition, true) || isConstantly(until, false);
