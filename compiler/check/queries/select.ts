// The clauses of a SELECT, in the order in which they apply.
import * as problems from '../../diagnostics/catalogue/queries.js';
import { readColumn } from '../../ir/build.js';
import type { Binding, Expression, Query, Relation, SortKey, SqlType } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { type Context, withRows } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { filtered, filteredFor } from './conditions.js';
import { checkFrom } from './from.js';
import { checkGrouping } from './grouping.js';
import { Hierarchy } from './hierarchy.js';
import { checkSortKey, inheritedKeys, keyOf, resultValue, sorted } from './order.js';
import { regrouper } from './regroup.js';
import { bound, projected } from './results.js';
import { type RowScope, type Source, withSources } from './row-scope.js';
import { sameExpression } from './same-expression.js';
import { checkSelectList } from './select-list.js';
import { skippedNullsTest } from './skipped-nulls.js';
import { nullable } from './sources.js';
import { aggregated, type Summary } from './summary.js';
import { type Windows, windowed } from './windows.js';

/** In a sort key that is an expression, the tables' columns hide the result's. */
function checkOrder(keys: readonly Ast.SortKey[], result: Source, rows: RowScope, context: Context): SortKey[] {
  if (keys.length === 0) return [];
  const outer = { outer: rows.outer, sources: [{ ...result, open: false }] };
  const inner = withRows(context, { ...rows, outer });
  return keys.flatMap((key) => inheritedKeys(key, inner) ?? checkSortKey(key, inner, resultValue(key, result)));
}

function reusing(bindings: readonly Binding[], value: Expression): Expression {
  const twin = bindings.find((binding) => sameExpression(binding.value, value));
  return twin ? readColumn(twin.column) : value;
}

function finish(
  input: Relation,
  bindings: readonly Binding[],
  order: readonly SortKey[],
  node: Ast.Select,
  context: Context,
): Query {
  const { span } = node;
  const { relation, columns } = projected(input, bindings);
  const lift = node.distinct
    ? regrouper(input, bindings, span, problems.sortKeyNotSelected)
    : (value: Expression) => reusing(bindings, value);
  const unique: Relation = node.distinct
    ? { kind: 'distinct', input: relation, keys: columns.map((column) => keyOf(readColumn(column), span, context)) }
    : relation;
  const keys = order.map((key) => ({ ...key, value: lift(key.value) }));
  return { relation: sorted(unique, keys), columns, span };
}

/** The rows after grouping, and how an expression over the input is moved above them. */
function grouped(
  input: Relation,
  summary: Summary,
  span: Span,
  context: Context,
): [Relation, (value: Expression) => Expression] {
  if (!summary.isUsed) return [input, (value) => value];
  const warning = skippedNullsTest(summary.folds, span, context);
  return [
    filtered(aggregated(input, summary), warning),
    regrouper(input, summary.grouping.keys, span, problems.ungroupedColumn),
  ];
}

export function checkSelect(
  node: Ast.Select,
  orderBy: readonly Ast.SortKey[],
  context: Context,
  wanted: readonly SqlType[],
): Query {
  const tables = checkFrom(node.from, context);
  const hierarchy = node.hierarchy && new Hierarchy(node.hierarchy, tables, context);
  const from = hierarchy ?? tables;
  const perRow = withSources(context, from.sources);
  const where = node.where && checkCondition(node.where, perRow);

  const grouping = checkGrouping(node.groupBy, perRow);
  const summary: Summary = { grouping, folds: [], isUsed: node.groupBy.length > 0 || node.having !== undefined };
  const windows: Windows = { named: node.windows, groups: [] };
  const sources = grouping.sets.length > 1 ? nullable(from.sources) : from.sources;
  const rows: RowScope = { outer: context.rows, sources, summary, windows };
  const result = checkSelectList(node.items, rows, context, wanted);
  const having = node.having && checkCondition(node.having, withSources(context, sources, { summary }));
  const order = checkOrder(orderBy, result, rows, context);

  const input = hierarchy ? hierarchy.rows(where) : filteredFor(context, tables.relation, where);
  const [relation, lift] = grouped(input, summary, node.span, context);
  const bindings = result.columns.map((column) => bound(column, lift(column.value)));
  const keys = order.map((key) => ({ ...key, value: lift(key.value) }));
  const ready = windowed(filteredFor(context, relation, having && lift(having)), windows, lift);
  return { ...finish(ready, bindings, keys, node, context), open: result.open };
}
