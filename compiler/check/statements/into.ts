// How the columns of a row reach the targets of SELECT INTO, VALUES INTO and FETCH.
import * as problems from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Assignment, Expression, Query, SqlType, Statement, Target } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Site } from '../../values/site.js';
import { type Context, siteAt } from '../context.js';
import { columnTypesFor, constructRow } from '../expressions/typed-values.js';
import { checkQuery } from '../queries/index.js';
import { type AssignedBy, assignment, assignTo, checkTarget, modeFor } from './assignment.js';

/** A row variable that is the only target takes all the columns. */
export const wantedBy = (targets: readonly Target[]): SqlType[] =>
  targets.flatMap(({ type }) => (targets.length === 1 ? columnTypesFor(type) : [type]));

export function assignEach(
  targets: readonly Target[],
  values: readonly Expression[],
  by: AssignedBy,
  site: Site,
): Assignment[] {
  const miscounted = (): never => fail(site.span, problems.valueCount(values.length, targets.length));
  if (by === 'set' && values.length > targets.length) miscounted();
  return targets.map((target, position) => assignTo(target, values[position] ?? miscounted(), site, by));
}

function afterWarning(body: Expression): Expression {
  const value = apply({ runtime: 'surplusColumns', warns: true, total: true, volatile: true }, [], BOOLEAN);
  return { kind: 'let', type: body.type, nullable: body.nullable, column: newColumn('warned', value), value, body };
}

export function assignColumns(
  targets: readonly Target[],
  { columns, open }: Pick<Query, 'columns' | 'open'>,
  by: AssignedBy,
  site: Site,
): Assignment[] {
  const values = columns.map(readColumn);
  const only = targets.length === 1 ? targets[0] : undefined;
  if (open || only?.type.kind === 'unknown') {
    return targets.map((target) => ({
      target,
      value: unsupported(site.span, 'A query of unknown columns', values, target.type),
    }));
  }
  if (only?.type.kind === 'row' && values[0]?.type.kind !== 'row') {
    return [assignment(only, constructRow(values, only.type, modeFor(only, by, site), site))];
  }
  const assignments = assignEach(targets, values, by, site);
  const [first, ...rest] = assignments;
  if (!first || targets.length === values.length) return assignments;
  site.reporter.report(site.span, problems.surplusColumns(values.length, targets.length));
  return [{ ...first, value: afterWarning(first.value) }, ...rest];
}

/** `VALUES x` and `VALUES (x, y)` need no query. */
export function plainValue(node: Ast.Expression): Ast.Expression {
  if (node.kind !== 'subquery') return node;
  const { body, limit, offset, with: tables } = node.query;
  const [items, ...more] = body.kind === 'values' && !limit && !offset && tables.length === 0 ? body.rows : [];
  if (!items?.[0] || more.length > 0) return node;
  return items.length === 1 ? items[0] : { kind: 'row', items, span: node.span };
}

export function checkSelectInto(node: Ast.SelectInto, context: Context): Statement {
  const { span } = node;
  const targets = node.targets.map((target) => checkTarget(target, context));
  const wanted = wantedBy(targets);
  // In `VALUES (SELECT a, b …) INTO x, y` the inner query gives the row, which is all nulls if it finds none.
  const value = plainValue({ kind: 'subquery', query: node.query, span });
  const source = wanted.length > 1 && value.kind === 'subquery' ? value.query : node.query;
  const query = checkQuery(source, context, wanted);
  const assignments = assignColumns(targets, query, 'fetch', siteAt(context, span));
  return { kind: 'select-into', query, assignments, whenEmpty: source === node.query ? 'not-found' : 'nulls', span };
}
