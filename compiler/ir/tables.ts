import type { CommonTable, Relation } from './relations.js';
import { someNode, type Visit, walker } from './walk.js';

export const isChange = ({ kind }: Relation): boolean => kind === 'change' || kind === 'remote-change';

export const usesTableItself = (node: Relation): boolean =>
  node.kind === 'table' || node.kind === 'remote' || isChange(node);

/** Whether something uses a table that is still to be placed. Call as `readsTable((walk) => walk.relation(node))`. */
export const readsTable = (visit: Visit): boolean =>
  someNode(visit, { relation: ({ kind }) => kind === 'table' || kind === 'change' });

export const usesTable = (visit: Visit): boolean => someNode(visit, { relation: usesTableItself });

export const holdsChange = (visit: Visit): boolean => someNode(visit, { relation: isChange });

export function countScans(table: CommonTable, relation: Relation): number {
  let count = 0;
  walker({
    relation(node) {
      if (node.kind === 'common' && node.table === table) count++;
    },
  }).relation(relation);
  return count;
}
