import type { Column, Query } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { comparerFor } from '../../values/compare.js';
import type { Site } from '../../values/site.js';
import { type Context, siteAt } from '../context.js';
import { checkQueryBody } from './index.js';
import { columnFor, commonColumns, withTypes } from './results.js';

type Operator = Pick<Ast.SetOperation, 'operator' | 'all'>;

export const UNION_ALL: Operator = { operator: 'union', all: true };

/** A chain of unions is one operation, however long it is. */
export function operandsOf(node: Ast.SetOperation): Ast.QueryBody[] {
  const operands = [node.right];
  let { left } = node;
  while (
    node.operator === 'union' &&
    left.kind === 'setOperation' &&
    left.operator === 'union' &&
    left.all === node.all
  ) {
    operands.push(left.right);
    ({ left } = left);
  }
  return [left, ...operands.reverse()];
}

/** A column has a name only if all the operands that name it agree. */
function named(column: Column, position: number, operands: readonly Query[]): Column {
  const [first, ...rest] = operands.flatMap(({ columns }) => columns[position] ?? []).filter(({ name }) => name);
  return first && rest.every(({ name }) => name === first.name) ? columnFor(first, column) : column;
}

export function combined({ operator, all }: Operator, queries: readonly Query[], site: Site): Query {
  const { span } = site;
  const [only] = queries;
  if (only && queries.length === 1) return only;
  if (queries.some(({ open }) => open)) {
    const relation = { kind: 'set-operation', operator, all, operands: queries, columns: [], comparers: [] } as const;
    return { relation, columns: [], open: true, span };
  }
  const rows = queries.map(({ columns }) => columns);
  const columns = commonColumns(rows, `operands of ${operator.toUpperCase()}`, site).map((column, position) =>
    named(column, position, queries),
  );
  const types = columns.map(({ type }) => type);
  const operands = queries.map((query) => withTypes(query, types, 'implicit', site));
  const comparers = operator === 'union' && all ? [] : types.map((type) => comparerFor(type, site));
  return { relation: { kind: 'set-operation', operator, all, operands, columns, comparers }, columns, span };
}

export function checkSetOperation(node: Ast.SetOperation, context: Context): Query {
  const operands = operandsOf(node).map((operand) => checkQueryBody(operand, context));
  return combined(node, operands, siteAt(context, node.span));
}
