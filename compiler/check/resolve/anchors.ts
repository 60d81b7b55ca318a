import { lastPart, written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import type { RowType, SqlType, Table } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isDds } from '../../syntax/dds/index.js';
import type { Context } from '../context.js';
import { columnOf } from '../definitions/columns.js';
import { findTypeOfValue } from '../expressions/names.js';
import { rowTypeOf } from '../expressions/rows.js';
import { noteFeature } from '../features.js';
import { findDeclared } from '../scope.js';
import { reportMissing } from './missing.js';
import { resolveTable } from './objects.js';

// Row types are nominal, and two anchors to one table must give the same type.
const rowTypes = new WeakMap<Table, RowType>();

function rowOfTable(name: Ast.QualifiedName, context: Context): SqlType {
  const resolved = resolveTable(name, context);
  if (resolved.kind === 'unknown') return UNKNOWN;
  const { table } = resolved;
  const row = rowTypes.get(table) ?? rowTypeOf(table.columns.filter(({ hidden }) => !hidden));
  rowTypes.set(table, row);
  return row;
}

function anchoredRow(name: Ast.QualifiedName, context: Context): SqlType {
  const declared = findDeclared(context.scope, name.parts, ({ cursors }) => cursors)?.variable.type;
  if (declared?.kind === 'cursor') return declared.row ?? UNKNOWN;
  const type = findTypeOfValue(name, context);
  if (type?.kind !== 'cursor') return rowOfTable(name, context);
  return type.row ?? fail(name.span, problems.invalidAnchor(written(name)));
}

/** The type of a variable, of a column, or of the row of a table or cursor. */
export function anchoredType({ row, name, span }: Ast.AnchoredType, context: Context): SqlType {
  // A reference field of DDS is an anchor too.
  if (!isDds(span.file.path)) noteFeature('anchored types', span, context);
  if (row) return anchoredRow(name, context);
  const type = findTypeOfValue(name, context);
  if (type) return type;
  if (name.parts.length === 1) {
    reportMissing('variable', name, context);
    return UNKNOWN;
  }
  const resolved = resolveTable({ ...name, parts: name.parts.slice(0, -1) }, context);
  return resolved.kind === 'unknown' ? UNKNOWN : columnOf(resolved.table, lastPart(name)).type;
}
