import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import type { CommonTable, Query, Recursion, Relation } from '../../ir/index.js';
import { countScans } from '../../ir/tables.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, siteAt } from '../context.js';
import { withCommonTable, withListedNames } from './common-tables.js';
import { checkQueryBody } from './index.js';
import { limited, sortedResult } from './order.js';
import { columnFor, commonColumns, withTypes } from './results.js';
import { searched } from './search.js';
import { combined, operandsOf, UNION_ALL } from './set-operations.js';

function readsTable(node: Ast.QueryBody | Ast.TableReference, name: string): boolean {
  switch (node.kind) {
    case 'table':
      return node.name.parts.length === 1 && node.name.parts[0]?.name === name;
    case 'derivedTable':
      return readsTable(node.query, name);
    case 'query':
      return readsTable(node.body, name);
    case 'select':
      return node.from.some((table) => readsTable(table, name));
    case 'setOperation':
      return operandsOf(node).some((operand) => readsTable(operand, name));
    case 'join':
      return readsTable(node.left, name) || readsTable(node.right, name);
    default:
      return false;
  }
}

export const isRecursive = ({ name, query }: Ast.CommonTable): boolean => readsTable(query, name.name);

function summarizes(node: Relation): boolean {
  return node.kind === 'aggregate' || ('input' in node && node.kind !== 'with' && summarizes(node.input));
}

function checkStep(node: Ast.QueryBody, table: CommonTable, start: Query, context: Context): Query {
  const site = siteAt(context, node.span);
  if (node.kind === 'select' && node.distinct) fail(node.span, problems.distinctRecursion(table.name));
  const step = checkQueryBody(node, context);
  if (summarizes(step.relation)) fail(node.span, problems.invalidRecursion(table.name, 'cannot group its own rows'));
  if (countScans(table, step.relation) > 1) {
    fail(node.span, problems.invalidRecursion(table.name, 'may be read only once in each step'));
  }
  if (step.open || start.open) return step;
  commonColumns([start.columns, step.columns], 'operands of UNION', site);
  const types = start.columns.map(({ type }) => type);
  return withTypes(step, types, 'storage', site);
}

/** The starting rows decide the types of the columns. */
export function checkRecursion(node: Ast.CommonTable, context: Context): Query {
  const { name, query, span } = node;
  const { body } = query;
  const operands = body.kind === 'setOperation' ? operandsOf(body) : [body];
  const starts = operands.filter((operand) => !readsTable(operand, name.name));
  if (starts.length === 0) fail(name.span, problems.endlessRecursion(name.name));
  if (body.kind !== 'setOperation' || body.operator !== 'union')
    fail(span, problems.invalidRecursion(name.name, 'must be a UNION ALL'));
  if (!body.all) fail(body.span, problems.distinctRecursion(name.name));

  const site = siteAt(context, span);
  const table: CommonTable = { name: name.name, spelling: name.spelling };
  const checkedStarts = starts.map((operand) => checkQueryBody(operand, context));
  const start = withListedNames(combined(UNION_ALL, checkedStarts, site), node);
  const columns = start.columns.map((column) => columnFor(column, { type: column.type, nullable: true }));
  const inner = withCommonTable(table, { ...start, columns }, context);
  const steps = operands
    .filter((operand) => !starts.includes(operand))
    .map((operand) => checkStep(operand, table, start, inner));

  const recursion: Recursion = { kind: 'recursion', table, start, step: combined(UNION_ALL, steps, site), columns };
  const all = start.open ? { relation: recursion } : searched(recursion, node, context);
  const result = sortedResult({ ...start, ...all }, query.orderBy, context);
  return { ...result, relation: limited(result.relation, query, context) };
}
