import * as problems from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn, readColumn } from '../../ir/build.js';
import type { Assignment, Binding, Expression, Query, Statement, Target } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { siteAt } from '../context.js';
import { makesArray } from '../expressions/array-functions.js';
import { checkExpression } from '../expressions/index.js';
import { fieldsOf } from '../expressions/rows.js';
import { checkRowSubquery } from '../expressions/subqueries.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { checkQuery } from '../queries/index.js';
import { checkSetAsCall } from '../resolve/output-functions.js';
import { assignment, checkTarget, modeFor } from './assignment.js';
import type { BodyContext } from './common.js';
import { noteCursorValue } from './cursor-names.js';
import { checkKeywordValue } from './default-value.js';
import { assignColumns, assignEach, plainValue, wantedBy } from './into.js';

/** One `targets = value` of the statement. The assignments read `row` if several come from one value. */
interface Clause {
  readonly assignments: readonly Assignment[];
  readonly row?: Binding;
}

function checkOne(target: Target, node: Ast.Expression, context: BodyContext): Assignment {
  const byKeyword = checkKeywordValue(target, node, context);
  if (byKeyword) return { target, value: byKeyword };
  const value = checkValueFor(node, target.type, modeFor(target, 'set', context), context);
  return assignment(
    target,
    target.kind === 'variable' ? noteCursorValue(target.variable, value, node.span, context) : value,
  );
}

function spread(targets: readonly Target[], value: Expression, node: Ast.Expression, context: BodyContext): Clause {
  const row = { column: newColumn('row', value), value };
  const whole = readColumn(row.column);
  const fields = value.type.kind === 'unknown' ? targets.map(() => whole) : fieldsOf(whole);
  if (fields.length === 0) fail(node.span, problems.valueCount(1, targets.length));
  return { row, assignments: assignEach(targets, fields, 'set', siteAt(context, node.span)) };
}

function checkClause(targets: readonly Target[], node: Ast.Expression, context: BodyContext): Clause {
  const [first] = targets;
  if (first && targets.length === 1) return { assignments: [checkOne(first, node, context)] };
  if (node.kind === 'row') {
    if (node.items.length !== targets.length) fail(node.span, problems.valueCount(node.items.length, targets.length));
    return { assignments: targets.map((target, position) => checkOne(target, node.items[position] ?? node, context)) };
  }
  const row =
    node.kind === 'subquery' ? checkRowSubquery(node, context, wantedBy(targets)) : checkExpression(node, context);
  return spread(targets, row, node, context);
}

function refuseElementsAmongOthers({ assignments }: Ast.SetStatement): void {
  const targets = assignments.flatMap((clause) => clause.targets);
  const element = targets.find(({ kind }) => kind === 'subscript');
  if (element && targets.length > 1) fail(element.span, problems.elementAmongTargets());
}

export function checkSet(node: Ast.SetStatement, context: BodyContext): Statement {
  const call = checkSetAsCall(node, context);
  if (call) return call;

  const { span } = node;
  const written = node.assignments.map(({ targets, value }) => ({
    targets: targets.map((target) => checkTarget(target, context)),
    value: plainValue(value),
  }));
  refuseElementsAmongOthers(node);

  const [first] = written;
  if (written.length === 1 && first && first.targets.length > 1 && first.value.kind === 'subquery') {
    const query = checkQuery(first.value.query, context, wantedBy(first.targets));
    const assignments = assignColumns(first.targets, query, 'set', siteAt(context, first.value.span));
    return { kind: 'select-into', query, assignments, whenEmpty: 'nulls', span };
  }

  const clauses = written.map(({ targets, value }) => checkClause(targets, value, context));
  const assignments = clauses.flatMap((clause) => clause.assignments);
  const rows = clauses.flatMap(({ row }) => row ?? []);
  if (rows.length === 0) return { kind: 'assign', assignments, span };
  const columns = rows.map(({ column }) => column);
  const query: Query = { relation: { kind: 'values', columns, rows: [rows.map(({ value }) => value)] }, columns, span };
  return { kind: 'select-into', query, assignments, whenEmpty: 'nulls', span };
}

/** `VALUES ARRAY[1, 2] INTO a`, which is a SET because a constructor takes its type from the target. */
export function checkArraysInto({ query, targets, span }: Ast.SelectInto, context: BodyContext): Statement | undefined {
  const value = plainValue({ kind: 'subquery', query, span });
  const items = value.kind === 'row' ? value.items : [value];
  if (!items.some((item) => makesArray(item, context))) return undefined;
  return checkSet({ kind: 'set', assignments: [{ targets, value, span }], span }, context);
}
