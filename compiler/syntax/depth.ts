import type * as Ast from './ast/index.js';
import { MAX_TREE_DEPTH } from './limits.js';
import type { Span } from './source.js';

const isNode = (value: object): value is Ast.Node<string> => 'kind' in value;

/** The place of a node that lies deeper in a tree than later phases can follow. */
export function findTooDeep(tree: object, depth = 0): Span | undefined {
  if (isNode(tree)) {
    if (++depth > MAX_TREE_DEPTH) return tree.span;
    // Each further level takes at least one character.
    if (depth + tree.span.end - tree.span.start <= MAX_TREE_DEPTH) return undefined;
  }
  for (const child of Object.values(tree)) {
    const isBranch = typeof child === 'object' && child !== null && !('file' in child);
    const found = isBranch ? findTooDeep(child, depth) : undefined;
    if (found) return found;
  }
  return undefined;
}
