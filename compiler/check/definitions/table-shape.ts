// The columns and constraints of a base table, as CREATE TABLE gives them.

import { SESSION } from '../../catalog/naming.js';
import { arrayColumn } from '../../diagnostics/catalogue/arrays.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import type { ObjectName, Table, TableColumn } from '../../ir/index.js';
import { isCollection, qualifiedName, UNKNOWN, UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { type Context, quietly } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { checkQuery } from '../queries/index.js';
import { resolveType } from '../resolve/types.js';
import { overRow } from './column-values.js';
import { columnsOfQuery, withSystemNames } from './columns.js';
import { likeColumns, withCopied } from './copied-columns.js';

export interface StoredColumn extends TableColumn {
  readonly default?: Ast.Expression | undefined;
  readonly generator?: Ast.Generated | undefined;
  /** Where it was last defined, which decides what the names in its expressions mean. */
  readonly origin: Context;
  readonly span: Span;
}

export type StoredConstraint = Ast.Constraint & { readonly origin: Context };

export interface TableShape extends Table {
  readonly columns: readonly StoredColumn[];
  readonly constraints: readonly StoredConstraint[];
  readonly systemName: string | undefined;
  readonly span: Span;
}

export const isShape = (table: Table): table is TableShape => 'constraints' in table;

export function filledBy(column: StoredColumn, changes: Pick<StoredColumn, 'default' | 'generator'>): StoredColumn {
  const changed = { ...column, ...changes };
  const when = changed.generator?.always ? 'always' : 'default';
  return { ...changed, hasDefault: changed.default !== undefined, generated: changed.generator && when };
}

export function storableType(node: Ast.DataType, context: Context): TableColumn['type'] {
  const type = resolveType(node, context);
  if (!isCollection(type)) return type;
  context.reporter.report(node.span, arrayColumn());
  return UNKNOWN;
}

/** A column that takes the type of its expression is untyped until the table is `completed`. */
function typeOfColumn({ type, generated }: Ast.ColumnDefinition, context: Context): TableColumn['type'] {
  if (type) return storableType(type, context);
  if (generated?.kind === 'rowChangeTimestamp') return { kind: 'timestamp', precision: 6 };
  return generated?.kind === 'expression' ? UNTYPED : UNKNOWN;
}

/** Adds what depends on all the columns: the types of generated ones, and system names. */
export function completed(shape: TableShape, context: Context): TableShape {
  const columns = shape.columns.map((column) => {
    const { type, generator } = column;
    if (type !== UNTYPED || generator?.kind !== 'expression') return column;
    // Its faults are reported with those of the other elements.
    const value = quietly(overRow(shape, context), (quiet) => checkExpression(generator.value, quiet));
    return { ...column, type: value?.type ?? UNKNOWN };
  });
  return { ...shape, columns: withSystemNames(columns, context) };
}

function addColumn(shape: TableShape, node: Ast.ColumnDefinition, context: Context): TableShape {
  const { name, spelling, span } = node.name;
  if (shape.columns.some((column) => column.name === name)) fail(span, problems.duplicateColumn(name));
  const column: StoredColumn = {
    name,
    spelling,
    type: typeOfColumn(node, context),
    nullable: !node.notNull && node.generated?.kind !== 'identity',
    systemName: node.systemName?.name,
    hidden: node.hidden,
    origin: context,
    span: node.span,
  };
  return {
    ...shape,
    columns: [...shape.columns, filledBy(column, { default: node.default, generator: node.generated })],
  };
}

function addConstraint(shape: TableShape, node: Ast.Constraint, origin: Context): TableShape {
  if (node.kind === 'primaryKey' && shape.constraints.some(({ kind }) => kind === 'primaryKey')) {
    fail(node.span, problems.secondPrimaryKey(qualifiedName(shape)));
  }
  return { ...shape, constraints: [...shape.constraints, { ...node, origin }] };
}

/** A faulty element is reported and left out, so that the rest of the table can be used. */
export const addElement = (
  shape: TableShape,
  node: Ast.ColumnDefinition | Ast.Constraint,
  context: Context,
): TableShape =>
  context.reporter.attempt(() =>
    node.kind === 'column' ? addColumn(shape, node, context) : addConstraint(shape, node, context),
  ) ?? shape;

/** Undefined if the table is made from one whose columns are not known. */
export function createShape(
  { as, elements, temporary, systemName, span }: Ast.CreateTable,
  name: ObjectName,
  context: Context,
): TableShape | undefined {
  const selected = as ? columnsOfQuery(checkQuery(as.query, context), as.columns, name, context) : [];
  if (!selected) return undefined;
  const columns = selected.map((column) => ({ ...column, origin: context, span }));
  let shape: TableShape = {
    ...name,
    columns: as ? withCopied(columns, as, context) : columns,
    constraints: [],
    systemName: systemName?.name,
    // CREATE TABLE in QTEMP makes a table like any other, but for its lifetime.
    temporary: temporary ?? (name.schema === SESSION ? { declared: true, onCommit: 'preserve' } : undefined),
    span,
  };
  for (const element of elements) {
    if (element.kind !== 'like') {
      shape = addElement(shape, element, context);
      continue;
    }
    const copied = likeColumns(element, context);
    if (!copied) return undefined;
    shape = { ...shape, columns: [...shape.columns, ...copied] };
  }
  return completed(shape, context);
}
