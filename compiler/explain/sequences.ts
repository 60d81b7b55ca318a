import type { Expression } from '../ir/index.js';

interface SequenceUse {
  readonly name: string;
  readonly value: 'NEXT' | 'PREVIOUS';
}

/** In the IR, NEXT VALUE and PREVIOUS VALUE are operations whose first constant names the sequence. */
export function sequenceUseOf(node: Expression): SequenceUse | undefined {
  if (node.kind !== 'apply') return undefined;
  const { runtime } = node.operation;
  if (runtime !== 'nextValue' && runtime !== 'previousValue') return undefined;
  return { name: String(node.constants[0]), value: runtime === 'nextValue' ? 'NEXT' : 'PREVIOUS' };
}
