import type { CommonTable, Relation } from './relations.js';
import type { Rewriter } from './rewrite.js';
import { walker } from './walk.js';

type Visit = (walk: Rewriter) => unknown;

function holdsRelation(visit: Visit, isWanted: (node: Relation) => boolean): boolean {
  let holds = false;
  visit(
    walker({
      relation(node) {
        holds ||= isWanted(node);
        return !holds;
      },
    }),
  );
  return holds;
}

export const isChange = ({ kind }: Relation): boolean => kind === 'change' || kind === 'remote-change';

export const usesTableItself = (node: Relation): boolean =>
  node.kind === 'table' || node.kind === 'remote' || isChange(node);

/** Whether something uses a table that is still to be placed. Call as `readsTable((walk) => walk.relation(node))`. */
export const readsTable = (visit: Visit): boolean =>
  holdsRelation(visit, ({ kind }) => kind === 'table' || kind === 'change');

export const usesTable = (visit: Visit): boolean => holdsRelation(visit, usesTableItself);

export const holdsChange = (visit: Visit): boolean => holdsRelation(visit, isChange);

export function countScans(table: CommonTable, relation: Relation): number {
  let count = 0;
  walker({
    relation(node) {
      if (node.kind === 'common' && node.table === table) count++;
    },
  }).relation(relation);
  return count;
}
