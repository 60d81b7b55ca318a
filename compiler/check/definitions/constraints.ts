// The parts of a table that may name other objects or any of its columns, checked once its shape is known.
import * as problems from '../../diagnostics/catalogue/program.js';
import * as tableProblems from '../../diagnostics/catalogue/tables.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Constraint, Expression, ForeignKey, Key, SqlType, TableColumn } from '../../ir/index.js';
import { isDatetime, isNumeric, isScalar, qualifiedName, sourceOf } from '../../ir/types.js';
import { somePart } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { comparerFor } from '../../values/compare.js';
import { isAnyString } from '../../values/strings/types.js';
import { type Context, quietly, siteAt } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { resolveTable } from '../resolve/objects.js';
import { oneLine } from '../schema/source-text.js';
import { checkDefault, checkGeneration, overRow } from './column-values.js';
import { columnOf } from './columns.js';
import { checkRange, counterType } from './sequences.js';
import type { TableShape } from './table-shape.js';

/** Db2 also indexes what it cannot compare, such as XML. */
export function indexKey(value: Expression, span: Span, context: Context): Key {
  const type = sourceOf(value.type);
  if (isAnyString(type) && type.form === 'large') fail(span, tableProblems.largeObjectKey(describeType(type)));
  return { value, comparer: quietly(context, (quiet) => comparerFor(value.type, siteAt(quiet, span))) ?? {} };
}

function checkReference(own: TableColumn, parent: TableColumn, span: Span): void {
  const [a, b] = [sourceOf(own.type), sourceOf(parent.type)];
  const differ = (test: (type: SqlType) => boolean): boolean => test(a) !== test(b);
  if (isScalar(a) && isScalar(b) && (differ(isNumeric) || differ(isDatetime)))
    fail(span, tableProblems.foreignKeyTypes(own.name, describeType(own.type), describeType(parent.type)));
}

const readsBeyondRow = (node: Expression): boolean =>
  ['scalar', 'exists', 'any-row'].includes(node.kind) || (node.kind === 'apply' && node.operation.volatile === true);

function checkForeignKey(
  node: Ast.ForeignKey & Ast.Constraint,
  table: TableShape,
  context: Context,
): ForeignKey | undefined {
  const { kind, span, onDelete, onUpdate } = node;
  const columns = node.columns.map((name) => columnOf(table, name));
  // The parent may be this very table, or one that a script creates further down.
  const viewpoint = { ...context.viewpoint, until: Number.POSITIVE_INFINITY, deferred: true };
  const resolved = resolveTable(node.parent, { ...context, viewpoint });
  if (resolved.kind !== 'table') return undefined;
  const parent = resolved.table;
  const primaryKey = parent.constraints.find((constraint) => constraint.kind === 'primaryKey');
  const key = node.parentColumns ?? (primaryKey?.kind === 'primaryKey' ? primaryKey.columns : undefined);
  const parentColumns = key?.map((name) => columnOf(parent, name)) ?? [];
  if (key && key.length !== columns.length) fail(span, problems.foreignKeyMismatch(columns.length, key.length));
  for (const [position, column] of parentColumns.entries()) checkReference(columns[position] ?? column, column, span);
  if (onDelete === 'setNull' && !columns.some(({ nullable }) => nullable))
    fail(span, tableProblems.setNullWithoutNulls());
  return { kind, name: node.name?.name, span, columns, parent, parentColumns, onDelete, onUpdate };
}

/** Undefined for a foreign key whose parent is not known. */
export function checkConstraint(node: Ast.Constraint, table: TableShape, context: Context): Constraint | undefined {
  if (node.kind === 'foreignKey') return checkForeignKey(node, table, context);
  const named = { name: node.name?.name, span: node.span };
  if (node.kind === 'check') {
    const condition = checkCondition(node.condition, overRow(table, context));
    if (somePart(condition, readsBeyondRow)) fail(node.condition.span, tableProblems.invalidCheck());
    return { ...named, kind: node.kind, condition, text: oneLine(node.condition.span) };
  }
  const columns = node.columns.map((name) => columnOf(table, name));
  const keys = columns.map((column) => indexKey(readColumn(column), node.span, context));
  return { ...named, kind: node.kind, columns, keys };
}

function checkColumn({ name }: Ast.Identifier, table: TableShape, context: Context): void {
  const column = table.columns.find((each) => each.name === name);
  if (!column) return;
  const { generator } = column;
  if (generator?.kind === 'identity') {
    counterType(column.type, generator.span);
    checkRange(generator.options, generator.span);
    const first = table.columns.find((each) => each.generator?.kind === 'identity') ?? column;
    if (first !== column) fail(generator.span, tableProblems.secondIdentity(qualifiedName(table), first.name));
  }
  checkGeneration(column, table, context);
  checkDefault(column, context);
}

export function checkElements(elements: readonly Ast.TableElement[], table: TableShape, context: Context): void {
  for (const node of elements) {
    context.reporter.attempt(() => {
      if (node.kind === 'column') checkColumn(node.name, table, context);
      else if (node.kind !== 'like') checkConstraint(node, table, context);
    });
  }
}
