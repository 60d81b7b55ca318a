import { readColumn } from '../../ir/build.js';
import type { Column, Relation, Table } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { textLiteral } from '../../values/strings/literal.js';
import { stringType } from '../../values/strings/types.js';
import type { Context } from '../context.js';
import { resolveTable } from '../resolve/objects.js';
import { bound, columnFor, projected } from './results.js';
import { scopesOf } from './row-scope.js';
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

const exposing = (table: Table, relation: Relation, columns: readonly Column[]): Derived => ({
  relation,
  open: false,
  columns: columns.map((column, position) => ({ ...column, ...table.columns[position], value: readColumn(column) })),
});

export function scanOf(table: Table, span: Span): Derived {
  const columns = table.columns.map((column) => columnFor(column, column));
  return exposing(table, { kind: 'table', table, columns, span }, columns);
}

function catalogTable(name: Ast.QualifiedName, context: Context): Derived {
  const resolved = resolveTable(name, context);
  if (resolved.kind === 'unknown') return unknownTable(name.span, `The table ${resolved.name}`);
  if (resolved.kind === 'table') return scanOf(resolved.table, name.span);
  // Every use of a view shares its query, and needs columns of its own.
  const { table, query } = resolved;
  if (query.columns.length !== table.columns.length) return scanOf(table, name.span);
  const bindings = query.columns.map((column) => bound(column, readColumn(column)));
  const { relation, columns } = projected(query.relation, bindings);
  return exposing(table, relation, columns);
}

/** A common table, or a trigger's OLD TABLE or NEW TABLE. */
function localTable(name: string, span: Span, { rows, scope }: Context): Derived | undefined {
  const common = scopesOf(rows).find(({ commonTables }) => commonTables?.has(name));
  if (common) return common.commonTables?.get(name)?.(span);
  const transitions = scope?.owner.transitionTables;
  if (!transitions?.has(name)) return undefined;
  const table = transitions.get(name);
  return table ? scanOf(table, span) : unknownTable(span, `The table ${name}`);
}

export function checkNamedTable({ name, period }: Ast.NamedTable, context: Context): Derived {
  const written = name.parts.map((part) => part.name).join('.');
  const local = name.parts.length === 1 ? localTable(written, name.span, context) : undefined;
  const dummy = DUMMIES.get(written);
  const table = local ?? (dummy ? dummyTable(dummy, context) : catalogTable(name, context));
  return period ? { ...table, relation: unsupportedAround(table.relation, period, 'A query for a period') } : table;
}
