// Values whose meaning depends on the type that they are given to: constructors, lists of values and ARRAY_AGG.
import { tooManyElements } from '../../diagnostics/catalogue/arrays.js';
import { valueCount } from '../../diagnostics/catalogue/statements.js';
import { notAssignable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, Query, RowType, SqlType } from '../../ir/index.js';
import { isScalar, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type ConversionMode, convert } from '../../values/convert.js';
import type { Site } from '../../values/site.js';
import { type Context, siteAt } from '../context.js';
import { checkQuery } from '../queries/index.js';
import { checkAssigned } from './array-functions.js';
import { checkCursorValue } from './cursor-values.js';
import { construct, isRecord } from './rows.js';
import { onlyColumn, projecting, scalarSubquery } from './subqueries.js';

/** What a query's columns are for, when its row goes to something of this type. */
export const columnTypesFor = (type: SqlType): SqlType[] =>
  isRecord(type) ? type.fields.map((field) => field.type) : [type];

export function constructRow(
  values: readonly Expression[],
  type: RowType,
  mode: ConversionMode,
  site: Site,
): Expression {
  const miscounted = (): never => fail(site.span, valueCount(values.length, type.fields.length));
  if (values.length > type.fields.length) miscounted();
  return construct(
    type.fields.map((field, position) => convert(values[position] ?? miscounted(), field.type, mode, site)),
    type,
  );
}

/** The current row of a query as one value: its only column, or a row of all its columns. */
export function rowAs(query: Query, type: SqlType, mode: ConversionMode, site: Site): Expression {
  const values = query.columns.map(readColumn);
  if (query.open || type.kind === 'unknown') return unsupported(site.span, 'A query of unknown columns', values, type);
  const isWhole = values.length === 1 && values[0]?.type.kind === 'row';
  if (type.kind === 'row' && !isWhole) return constructRow(values, type, mode, site);
  return convert(onlyColumn(query), type, mode, site);
}

function checkList({ elements, span }: Ast.ArrayConstructor, type: SqlType, context: Context): Expression {
  const itemsOf = (element: SqlType): Expression[] =>
    elements.map((item) => checkValueFor(item, element, 'storage', context));
  if (type.kind === 'unknown') return unsupported(span, 'An array of unknown type', itemsOf(UNKNOWN));
  if (type.kind !== 'array') fail(span, notAssignable('An array constructor', describeType(type)));
  if (elements.length > type.maxCardinality) {
    fail(span, tooManyElements(elements.length, describeType(type), type.maxCardinality));
  }
  return construct(itemsOf(type.element), type);
}

function checkArrayQuery(node: Ast.ArrayQuery, type: SqlType, context: Context): Expression {
  if (type.kind !== 'array' && type.kind !== 'unknown')
    fail(node.span, notAssignable('An array constructor', describeType(type)));
  const element = type.kind === 'array' ? type.element : UNKNOWN;
  const query = checkQuery(node.query, context, columnTypesFor(element));
  const value = rowAs(query, element, 'storage', siteAt(context, node.span));
  return { kind: 'collect', type, nullable: false, query: projecting(query, value) };
}

function checkRow({ items, span }: Ast.Row, type: SqlType, mode: ConversionMode, context: Context): Expression {
  const types = type.kind === 'unknown' ? items.map(() => UNKNOWN) : columnTypesFor(type);
  if (items.length !== types.length) fail(span, valueCount(items.length, types.length));
  const values = items.map((item, position) => checkValueFor(item, types[position] ?? UNKNOWN, mode, context));
  return type.kind === 'unknown' ? unsupported(span, 'A row of unknown type', values) : construct(values, type);
}

/** A value that is assigned to something of `type`. The result has that type. */
export function checkValueFor(node: Ast.Expression, type: SqlType, mode: ConversionMode, context: Context): Expression {
  const site = siteAt(context, node.span);
  switch (node.kind) {
    case 'array':
      return checkList(node, type, context);
    case 'arrayQuery':
      return checkArrayQuery(node, type, context);
    case 'row':
      return checkRow(node, type, mode, context);
    case 'cursor':
      return checkCursorValue(node, type, context);
    case 'subquery': {
      const query = checkQuery(node.query, context, columnTypesFor(type));
      return scalarSubquery(query, rowAs(query, type, mode, site));
    }
    default: {
      const value = checkAssigned(node, context);
      // Parentheses leave no trace around the value for a row of one field.
      const isField = type.kind === 'row' && type.fields.length === 1 && isScalar(value.type);
      return isField ? constructRow([value], type, mode, site) : convert(value, type, mode, site);
    }
  }
}
