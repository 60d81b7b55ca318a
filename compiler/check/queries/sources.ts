import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Column, Expression, Join, Query, Relation } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Source, SourceColumn } from './row-scope.js';

/** One table of a FROM clause, before it has a name. */
export interface Derived extends Omit<Source, 'name'> {
  readonly relation: Relation;
}

/** A FROM clause, or a part of one. */
export interface From {
  readonly relation: Relation;
  readonly sources: readonly Source[];
}

/** The one row, of no columns, that a query without tables reads. */
export const SINGLE_ROW: Relation = { kind: 'values', columns: [], rows: [[]] };

export const crossJoin = (left: Relation, right: Relation): Join => ({
  kind: 'join',
  type: 'inner',
  left,
  right,
  condition: undefined,
});

export const exposed = (column: Column): SourceColumn => ({
  name: column.name,
  spelling: column.spelling,
  value: readColumn(column),
});

export const derivedFrom = ({ relation, columns, open = false }: Omit<Query, 'span'>): Derived => ({
  relation,
  columns: columns.map(exposed),
  open,
});

export const unknownTable = (span: Span, feature: string, operands: readonly Expression[] = []): Derived => ({
  relation: { kind: 'unsupported', feature, span, columns: [], operands },
  columns: [],
  open: true,
});

/** Keeps what was checked inside a relation that cannot be built. */
export function unsupportedAround(
  relation: Relation,
  span: Span,
  feature: string,
  operands: readonly Expression[] = [],
): Relation {
  return { kind: 'filter', input: relation, condition: unsupported(span, feature, operands) };
}

/** Applies a list of column names. */
export function renamed(table: Derived, names: readonly Ast.Identifier[] | undefined, span: Span): Derived {
  if (!names) return table;
  const visible = table.columns.filter(({ hidden }) => !hidden);
  if (!table.open && names.length !== visible.length)
    fail(span, problems.columnListLength(names.length, visible.length));
  const columns = names.map(({ name, spelling, span: own }, position) => {
    if (names.findIndex((other) => other.name === name) < position) fail(own, problems.duplicateColumn(name));
    const value = table.open ? undefined : visible[position]?.value;
    return { name, spelling, value: value ?? readColumn(newColumn(name, { type: UNKNOWN, nullable: true })) };
  });
  return { relation: table.relation, columns, open: false };
}

/** The name by which the rest of a query knows a table. */
export const exposedName = (
  correlation: Ast.Correlation | undefined,
  own: Ast.QualifiedName | undefined,
): Pick<Source, 'name' | 'schema'> =>
  correlation ? { name: correlation.name.name } : { name: own?.parts.at(-1)?.name, schema: own?.parts.at(-2)?.name };

export function correlated(table: Derived, correlation: Ast.Correlation | undefined, own?: Ast.QualifiedName): From {
  const { relation, columns, open } = correlation ? renamed(table, correlation.columns, correlation.name.span) : table;
  const { name, schema } = exposedName(correlation, own);
  return { relation, sources: [{ name, schema, columns, open, isPartial: table.isPartial, order: table.order }] };
}

export const mapColumns = (sources: readonly Source[], change: (column: SourceColumn) => SourceColumn): Source[] =>
  sources.map((source) => ({ ...source, columns: source.columns.map(change) }));

export const nullable = (sources: readonly Source[]): Source[] =>
  mapColumns(sources, (column) => ({ ...column, value: { ...column.value, nullable: true } }));
