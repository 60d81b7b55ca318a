import { written } from '../../catalog/naming.js';
import { readColumn } from '../../ir/build.js';
import type { Column, Project, Relation, Table, TableColumn } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { findSystemTable } from '../../system-views/index.js';
import { textLiteral } from '../../values/strings/literal.js';
import { stringType } from '../../values/strings/types.js';
import type { Context } from '../context.js';
import { transitionRows } from '../definitions/transitions.js';
import { type ResolvedView, resolveTable } from '../resolve/objects.js';
import { search } from '../resolve/search.js';
import { bound, columnFor, projected } from './results.js';
import { type SourceColumn, scopesOf } from './row-scope.js';
import { type Derived, derivedFrom, SINGLE_ROW, unknownTable, unsupportedAround } from './sources.js';

interface Dummy {
  readonly column: string;
  readonly value: string;
}

const SYSDUMMY1: Dummy = { column: 'IBMREQD', value: 'Y' };
const DUAL: Dummy = { column: 'DUMMY', value: 'X' };

/** The system tables of one row, which need no database. */
const DUMMIES = new Map([
  ['SYSIBM.SYSDUMMY1', SYSDUMMY1],
  ['SYSDUMMY1', SYSDUMMY1],
  ['SYSIBM.DUAL', DUAL],
  ['SYSPUBLIC.DUAL', DUAL],
  ['DUAL', DUAL],
]);

function dummyTable({ column, value }: Dummy, { settings }: Context): Derived {
  const text = { ...textLiteral(value, settings), type: stringType('fixed', 1, settings) };
  return derivedFrom(projected(SINGLE_ROW, [bound({ name: column, spelling: column }, text)]));
}

function exposing(table: Table, relation: Relation, columns: readonly Column[]): Derived {
  const exposed = columns.map((column, position): SourceColumn => {
    const { name, spelling, systemName, hidden, hasDefault, generated }: TableColumn =
      table.columns[position] ?? column;
    return { name, spelling, systemName, hidden, hasDefault, generated, value: readColumn(column) };
  });
  return { relation, open: false, columns: exposed };
}

function scanOf(table: Table, span: Span): Derived {
  const columns = table.columns.map((column) => columnFor(column, column));
  return exposing(table, { kind: 'table', table, columns, span }, columns);
}

const views = new WeakMap<Project['bindings'], ResolvedView>();

/** The view of which a projection is one use. A rebuilt projection keeps its bindings. */
export const viewUsedBy = ({ bindings }: Project): ResolvedView | undefined => views.get(bindings);

/** A table that the sources do not define. */
function systemTable(name: string, span: Span, context: Context): Derived {
  const dummy = DUMMIES.get(name);
  if (dummy) return dummyTable(dummy, context);
  const view = context.run.onlyChecks ? undefined : findSystemTable(name, context);
  return view ? { ...scanOf(view, span), isPartial: true } : unknownTable(span, `The table ${name}`);
}

function catalogTable(name: Ast.QualifiedName, context: Context): Derived {
  const text = written(name);
  // The user may have a DUAL too.
  if (DUMMIES.has(text) && (name.parts.length > 1 || search('table', name, context).length === 0))
    return systemTable(text, name.span, context);
  const resolved = resolveTable(name, context);
  if (resolved.kind === 'unknown') return systemTable(resolved.name, name.span, context);
  if (resolved.kind === 'table') return scanOf(resolved.table, name.span);
  // Every use of a view shares its query, and needs columns of its own.
  const { table, query } = resolved;
  if (query.columns.length !== table.columns.length) return scanOf(table, name.span);
  const bindings = query.columns.map((column) => bound(column, readColumn(column)));
  const { relation, columns } = projected(query.relation, bindings);
  views.set(bindings, resolved);
  return exposing(table, relation, columns);
}

/** A common table, or a trigger's OLD TABLE or NEW TABLE. */
function localTable(name: string, span: Span, { rows, scope }: Context): Derived | undefined {
  const common = scopesOf(rows).find(({ commonTables }) => commonTables?.has(name));
  if (common) return common.commonTables?.get(name)?.(span);
  const { table, tables } = scope?.owner.trigger ?? {};
  const variable = tables?.get(name);
  if (!variable) return undefined;
  if (!table) return unknownTable(span, `The table ${name}`);
  const { relation, columns } = transitionRows(variable, table);
  return exposing(table, relation, columns);
}

export function checkNamedTable({ name, period }: Ast.NamedTable, context: Context): Derived {
  const local = name.parts.length === 1 ? localTable(written(name), name.span, context) : undefined;
  const table = local ?? catalogTable(name, context);
  return period ? { ...table, relation: unsupportedAround(table.relation, period, 'A query for a period') } : table;
}
