import * as problems from '../../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../../diagnostics/reporter.js';
import type { Expression } from '../../../ir/index.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Context } from '../../context.js';
import { checkExpression } from '../../expressions/index.js';
import { allSlots, checkGiven, slotsNamed, store, storeQuery, type Target } from './target.js';

function columnOf(node: Ast.Target, { table }: Target): Ast.Identifier {
  const name = node.kind === 'name' ? node.parts.at(-1) : undefined;
  return (
    name ??
    fail(
      node.span,
      problems.unknownColumn(node.span.file.text.slice(node.span.start, node.span.end), table.name ?? 'The table'),
    )
  );
}

/** The SET clause of UPDATE or MERGE. */
export function checkSetClause(assignments: readonly Ast.Assignment[], target: Target, context: Context): Expression[] {
  const taken = new Set<unknown>();
  return assignments.flatMap(({ targets, value, span }) => {
    // An attribute of a structured column is set through a method, which has no type of its own here.
    if (targets.some(({ kind }) => kind === 'methodCall')) return checkExpression(value, context);
    const names = targets.map((node) => columnOf(node, target));
    const slots = names.length > 0 ? slotsNamed(names, target, taken) : allSlots(target);
    if (value.kind === 'subquery' && names.length !== 1) return storeQuery(value.query, slots, target, context);
    return store(checkGiven(value.kind === 'row' ? value.items : [value], context), slots, target, span, context);
  });
}
