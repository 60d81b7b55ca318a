import type { Relation } from './relations.js';

/** Whether a relation is certain to give exactly one row, as an aggregate with no GROUP BY does. */
export function yieldsOneRow(node: Relation): boolean {
  switch (node.kind) {
    case 'values':
      return node.rows.length === 1;
    case 'remote':
      return node.isOneRow;
    case 'project':
    case 'sort':
    case 'with':
      return yieldsOneRow(node.input);
    case 'lookup':
      return node.keys.length === 0 && yieldsOneRow(node.input);
    case 'aggregate':
      return node.keys.length === 0 && node.sets.length === 1;
    default:
      return false;
  }
}
