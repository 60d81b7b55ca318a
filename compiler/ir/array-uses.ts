import type { Expression } from './expressions.js';
import { isCollection, qualifiedName } from './types.js';
import { type Visit, walker } from './walk.js';

export interface ArrayUse {
  readonly name: string;
  readonly array: Expression;
  /** Absent where the whole array is used. */
  readonly index: Expression | undefined;
}

/** The name of a variable or of one of its fields. */
function pathOf(node: Expression): string | undefined {
  if (node.kind === 'variable') return node.variable.name;
  if (node.kind === 'global') return qualifiedName(node.variable);
  if (node.kind !== 'field' || node.row.type.kind !== 'row') return undefined;
  const row = pathOf(node.row);
  return row && `${row}.${node.row.type.fields[node.position]?.name}`;
}

/** The named arrays that something reads: each subscript, and once for all uses of the whole. */
export function arraysUsedBy(visit: Visit): ArrayUse[] {
  const uses: ArrayUse[] = [];
  const walk = walker({
    expression(node): boolean {
      const { array, index } = node.kind === 'element' ? node : { array: node, index: undefined };
      const name = isCollection(array.type) ? pathOf(array) : undefined;
      if (name === undefined) return true;
      if (!uses.some((use) => use.name === name && use.index === index)) uses.push({ name, array, index });
      if (index) walk.expression(index);
      return false;
    },
  });
  visit(walk);
  return uses;
}
