import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import { checkExpression } from '../expressions/index.js';
import { scalarSubquery } from '../expressions/subqueries.js';
import { checkQueryBody } from '../queries/index.js';
import { allSlots, type ChangeTarget, type Slot, slotsNamed } from './target.js';
import { checkGiven, type Stored, type Storing, store, storeQuery } from './values.js';

function columnOf(node: Ast.Target, { table }: ChangeTarget): Ast.Identifier {
  const name = node.kind === 'name' ? node.parts.at(-1) : undefined;
  return name ?? fail(node.span, problems.unknownColumn(textOf(node.span), table.name ?? 'The table'));
}

/** Each column gets a subquery of its own, which the database can compute. */
function storeRowOf(node: Ast.Query, slots: readonly Slot[] | undefined, how: Storing): Stored[] {
  const query = checkQueryBody(node, how.context);
  if (query.open) return [{ slot: undefined, value: scalarSubquery(query, unsupported(node.span, 'An unknown row')) }];
  return storeQuery(query, slots, how).map(({ slot, value }) => ({
    slot,
    value: value && scalarSubquery(query, value),
  }));
}

/** The SET clause of UPDATE or MERGE. */
export function checkSetClause(assignments: readonly Ast.Assignment[], how: Storing): Stored[] {
  const { target, context } = how;
  const taken = new Set<unknown>();
  return assignments.flatMap(({ targets, value, span }): Stored[] => {
    if (targets.some(({ kind }) => kind === 'methodCall')) {
      const operands = [checkExpression(value, context)];
      return [{ slot: undefined, value: unsupported(span, 'Setting an attribute of a column', operands) }];
    }
    const names = targets.map((node) => columnOf(node, target));
    const slots = names.length > 0 ? slotsNamed(names, target, taken) : allSlots(target);
    if (value.kind === 'subquery' && names.length !== 1) return storeRowOf(value.query, slots, how);
    return store(checkGiven(value.kind === 'row' ? value.items : [value], context), slots, span, how);
  });
}
