import type { CommonTable, Relation } from './relations.js';
import type { Rewriter } from './rewrite.js';
import { walker } from './walk.js';

/** Whether something reads a table that is still to be placed. Call as `readsTable((walk) => walk.relation(node))`. */
export function readsTable(visit: (walk: Rewriter) => unknown): boolean {
  let reads = false;
  visit(
    walker({
      relation(node) {
        reads ||= node.kind === 'table';
        return !reads;
      },
    }),
  );
  return reads;
}

export function countScans(table: CommonTable, relation: Relation): number {
  let count = 0;
  walker({
    relation(node) {
      if (node.kind === 'common' && node.table === table) count++;
    },
  }).relation(relation);
  return count;
}
