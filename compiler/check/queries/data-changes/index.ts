// INSERT, UPDATE, DELETE, MERGE and TRUNCATE are checked in full, and not built.
import * as problems from '../../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../../diagnostics/reporter.js';
import type { Expression, Statement } from '../../../ir/index.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Context } from '../../context.js';
import { checkCondition, checkExpression } from '../../expressions/index.js';
import { resolveTable } from '../../resolve/objects.js';
import { checkCurrentOf } from '../../statements/cursor-names.js';
import { checkSignal } from '../../statements/signal.js';
import { checkFrom, checkTableReference } from '../from.js';
import { limited } from '../order.js';
import { type Source, withSources } from '../row-scope.js';
import type { From } from '../sources.js';
import { checkSetClause } from './assignments.js';
import {
  allSlots,
  checkGiven,
  checkTarget,
  rowsOf,
  type Slot,
  slotsNamed,
  store,
  storeQuery,
  type Target,
} from './target.js';

const slotsOf = (names: readonly Ast.Identifier[] | undefined, target: Target): Slot[] | undefined =>
  names ? slotsNamed(names, target) : allSlots(target);

function checkInsert({ columns, source }: Ast.Insert, target: Target, context: Context): Expression[] {
  const listed = slotsOf(columns, target);
  const slots = listed && [...listed, ...target.included.filter((column) => !listed.includes(column))];
  const { body } = source;
  if (body.kind !== 'values' || source.with.length > 0) return [storeQuery(source, slots, target, context)];
  return body.rows.flatMap((row) => store(checkGiven(row, context), slots, target, row[0]?.span ?? body.span, context));
}

function checkRowChange(node: Ast.Update | Ast.Delete, target: Target, context: Context): Expression[] {
  const from = checkFrom(node.kind === 'update' ? node.from : [], context);
  // A table of the FROM clause with the target's name is the target itself.
  const others = from.sources.filter(({ name }) => name === undefined || name !== target.table.name);
  const inner = withSources(context, [target.table, ...others]);
  if (node.currentOf) checkCurrentOf(node.currentOf, context);
  return [
    ...(node.kind === 'update' ? checkSetClause(node.assignments, target, withWindows(inner)) : []),
    ...(node.where ? [checkCondition(node.where, inner)] : []),
    ...node.orderBy.map(({ value }) => checkExpression(value, inner)),
    rowsOf(limited(from.relation, node, context)),
  ];
}

/** `UPDATE t SET n = ROW_NUMBER() OVER ()` numbers the rows. */
const withWindows = ({ rows, ...context }: Context): Context => ({
  ...context,
  rows: rows && { ...rows, windows: { named: [], groups: [] } },
});

function checkMergeAction({ action, matched }: Ast.MergeBranch, target: Target, context: Context): Expression[] {
  if (action.kind === (matched ? 'insert' : 'update') || (action.kind === 'delete' && !matched)) {
    fail(action.span, problems.mergeActionDoesNotFit(action.kind.toUpperCase(), matched));
  }
  switch (action.kind) {
    case 'update':
      return checkSetClause(action.assignments, target, context);
    case 'insert':
      return store(checkGiven(action.values, context), slotsOf(action.columns, target), target, action.span, context);
    case 'delete':
      return [];
    default: {
      const { sqlstate, message } = checkSignal(action, context);
      return [sqlstate, message].filter((operand) => operand !== undefined);
    }
  }
}

function checkMerge(node: Ast.Merge, target: Target, context: Context): Expression[] {
  const source: From = checkTableReference(node.source, [], context);
  const both = withSources(context, [target.table, ...source.sources]);
  // A row that did not match has no target columns, so a bare name is the source's.
  const unmatched = withSources(withSources(context, [target.table]), source.sources);
  const branches = node.branches.flatMap((branch) => {
    const inner = branch.matched ? both : unmatched;
    return [
      ...(branch.condition ? [checkCondition(branch.condition, inner)] : []),
      ...checkMergeAction(branch, target, inner),
    ];
  });
  return [rowsOf(source.relation), checkCondition(node.on, both), ...branches];
}

/** The table as the change leaves it, and all that the change reads. */
export function checkChange(node: Ast.DataChange, context: Context): { table: Source; operands: Expression[] } {
  const target = checkTarget(node, context);
  const check = (): Expression[] => {
    if (node.kind === 'insert') return checkInsert(node, target, context);
    return node.kind === 'merge' ? checkMerge(node, target, context) : checkRowChange(node, target, context);
  };
  return { table: target.table, operands: [rowsOf(target.relation), ...check()] };
}

export function checkDataChange(node: Ast.DataChange | Ast.Truncate, context: Context): Statement {
  if (node.kind === 'truncate') resolveTable(node.table, context);
  const operands = node.kind === 'truncate' ? [] : checkChange(node, context).operands;
  return { kind: 'unsupported', feature: node.kind.toUpperCase(), span: node.span, operands, targets: [] };
}
