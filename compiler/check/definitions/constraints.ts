// The parts of a table that may name other objects or any of its columns, checked once its shape is known.
import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert, tryConvert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { resolveTable } from '../resolve/objects.js';
import { tableScope } from '../scope.js';
import { columnOf } from './columns.js';
import { counterType } from './sequences.js';
import type { TableShape } from './table-shape.js';

const overRow = (table: TableShape, context: Context): Context => ({ ...context, scope: tableScope(table) });

function checkForeignKey(node: Ast.ForeignKey, context: Context): void {
  // The parent may be this very table, or one that a script creates further down.
  const viewpoint = { ...context.viewpoint, until: Number.POSITIVE_INFINITY, deferred: true };
  const parent = resolveTable(node.parent, { ...context, viewpoint });
  if (parent.kind !== 'table') return;
  for (const name of node.parentColumns ?? []) columnOf(parent.table, name);
  const primaryKey = parent.table.constraints.find((constraint) => constraint.kind === 'primaryKey');
  const key = node.parentColumns ?? (primaryKey?.kind === 'primaryKey' ? primaryKey.columns : node.columns);
  if (key.length !== node.columns.length) fail(node.span, problems.foreignKeyMismatch(node.columns.length, key.length));
}

function checkColumn(node: Ast.ColumnDefinition, table: TableShape, context: Context): void {
  const { name, type } = table.columns.find(({ name }) => name === node.name.name) ?? {};
  if (!name || !type) return;
  const { generated, default: initial } = node;
  if (generated?.kind === 'identity') counterType(type, generated.span);
  if (generated?.kind === 'expression') {
    convert(checkExpression(generated.value, overRow(table, context)), type, 'column', siteAt(context, generated.span));
  }
  if (!initial || initial.kind === 'default') return;
  const fits = tryConvert(checkExpression(initial, context), type, 'column', siteAt(context, initial.span));
  if (!fits) fail(initial.span, problems.invalidDefault(name, describeType(type)));
}

function checkElement(node: Ast.TableElement, table: TableShape, context: Context): void {
  if (node.kind === 'column') checkColumn(node, table, context);
  else if (node.kind === 'check') checkCondition(node.condition, overRow(table, context));
  else if (node.kind !== 'like') for (const name of node.columns) columnOf(table, name);
  if (node.kind === 'foreignKey') checkForeignKey(node, context);
}

export function checkElements(elements: readonly Ast.TableElement[], table: TableShape, context: Context): void {
  for (const element of elements) context.reporter.attempt(() => checkElement(element, table, context));
}

export function checkIndex(node: Ast.CreateIndex, context: Context): void {
  const resolved = resolveTable(node.table, context);
  if (resolved.kind !== 'table') return;
  const row = overRow(resolved.table, context);
  for (const { value } of node.keys) {
    const [column, ...more] = value.kind === 'name' ? value.parts : [];
    if (column && more.length === 0) columnOf(resolved.table, column);
    else checkExpression(value, row);
  }
  if (node.where) checkCondition(node.where, row);
}
