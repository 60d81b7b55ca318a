import type { Expression, Variable } from '../ir/index.js';

const CHANGEABLE = new Set<Expression['kind']>(['invoke', 'global', 'diagnostics', 'cursor-value']);

/** Whether the node itself has an effect, or can give another answer when only `written` change. */
export function isChangeable(node: Expression, written: ReadonlySet<Variable>): boolean {
  if (node.kind === 'variable') return written.has(node.variable) || node.type.kind === 'cursor';
  if (node.kind !== 'apply') return CHANGEABLE.has(node.kind);
  const { volatile, warns, session } = node.operation;
  return Boolean(volatile || warns || session);
}
