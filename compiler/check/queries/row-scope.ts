// The columns that an expression in a query can name.

import { canonicalSchema } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import type { Expression, SortKey, SqlType, TableColumn } from '../../ir/index.js';
import { append } from '../../lists.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { type Context, withRows } from '../context.js';
import { findValue } from '../expressions/names.js';
import { readField } from '../expressions/selectors.js';
import { findDeclared } from '../scope.js';
import type { Ancestry } from './hierarchy.js';
import type { Derived } from './sources.js';
import type { Summary } from './summary.js';
import type { Windows } from './windows.js';

export interface SourceColumn extends Omit<TableColumn, 'type' | 'nullable'> {
  readonly value: Expression;
  /** USING has merged it with another, so that only a qualified name reaches it. */
  readonly merged?: boolean;
}

/** A table of a FROM clause. */
export interface Source {
  readonly name: string | undefined;
  /** The qualifier of its name, if one was written. */
  readonly schema?: string | undefined;
  readonly columns: readonly SourceColumn[];
  /** It has more columns than are known. */
  readonly open: boolean;
  /** It is a catalog view, of which Db2's has more columns. */
  readonly isPartial?: boolean | undefined;
  /** The ORDER BY of a nested query. */
  readonly order?: readonly SortKey[] | undefined;
  /** Set on the pseudo columns of CONNECT BY. */
  readonly ancestry?: Ancestry;
}

export interface RowScope {
  readonly outer: RowScope | undefined;
  readonly sources: readonly Source[];
  /** Each call gives a new scan. */
  readonly commonTables?: ReadonlyMap<string, (span: Span) => Derived>;
  /** Collects the aggregates, where they are allowed. */
  readonly summary?: Summary | undefined;
  /** Collects the window functions, where they are allowed. */
  readonly windows?: Windows | undefined;
  readonly inAggregate?: boolean;
  /** The type that ARRAY_AGG is assigned or cast to, where it is allowed. */
  readonly arrayType?: SqlType | undefined;
}

export function scopesOf(rows: RowScope | undefined): RowScope[] {
  const scopes: RowScope[] = [];
  for (let scope = rows; scope; scope = scope.outer) scopes.push(scope);
  return scopes;
}

export const withSources = (context: Context, sources: readonly Source[], rest: Partial<RowScope> = {}): Context =>
  withRows(context, { outer: context.rows, sources, ...rest });

/** A read of a column, which remembers where it was written. */
export const reference = ({ value }: SourceColumn, span: Span): Expression =>
  value.kind === 'column'
    ? { kind: 'column', type: value.type, nullable: value.nullable, column: value.column, span }
    : value;

/** The one column of these sources that has the name. */
export function columnNamed(
  sources: readonly Source[],
  { name, span }: Ast.Identifier,
  qualified = false,
): SourceColumn | undefined {
  const matches: { source: Source; column: SourceColumn }[] = [];
  for (const source of sources) {
    for (const column of source.columns) {
      const isNamed = column.name === name || column.systemName === name;
      if (isNamed && (qualified || !column.merged)) matches.push({ source, column });
    }
  }
  if (matches.length > 1) {
    const choices = matches.flatMap(({ source }) => (source.name ? [`${source.name}.${name}`] : []));
    fail(span, problems.ambiguousColumn(name, [...new Set(choices)]));
  }
  return matches[0]?.column;
}

/**
 * The sources of one scope that `table` or `schema.table` means, or all of them if there is no designator.
 * The schema decides between tables of one name. Otherwise it is ignored, since the default schema may not be the server's.
 */
export function designated(
  scope: RowScope,
  designator: readonly Ast.Identifier[],
  context: Context,
): readonly Source[] {
  const table = designator.at(-1);
  if (!table) return scope.sources;
  const wanted = canonicalSchema(designator.at(-2)?.name ?? context.schema);
  const isExact = ({ name, schema = context.schema }: Source): boolean =>
    name === table.name && canonicalSchema(schema) === wanted;
  const named = scope.sources.filter(({ name }) => name === table.name);
  if (named.every(isExact)) return named;
  return scopesOf(scope).some(({ sources }) => sources.some(isExact)) ? named.filter(isExact) : named;
}

function findInScope(scope: RowScope, { parts, span }: Ast.QualifiedName, context: Context): Expression | undefined {
  for (let qualifiers = parts.length - 1; qualifiers >= 0; qualifiers--) {
    const identifier = parts[qualifiers];
    const sources = designated(scope, parts.slice(0, qualifiers), context);
    const column = identifier && columnNamed(sources, identifier, qualifiers > 0);
    if (column && qualifiers === parts.length - 1) return reference(column, span);
    if (column?.value.type.kind === 'row')
      return parts.slice(qualifiers + 1).reduce((row, field) => readField(row, field), reference(column, span));
  }
  return undefined;
}

function noteHiding({ parts, span }: Ast.QualifiedName, { scope, run }: Context): void {
  const value = parts.length === 1 ? findDeclared(scope, parts, ({ values }) => values) : undefined;
  if (value?.kind !== 'variable' || value.role === 'transition') return;
  append(run.observations.hidden, value.variable, span);
}

/** Columns hide variables. Where a table's columns are unknown, any name may be one of them. */
export function findColumn(name: Ast.QualifiedName, context: Context): Expression | undefined {
  for (let scope = context.rows; scope; scope = scope.outer) {
    const known = findInScope(scope, name, context);
    if (known) {
      noteHiding(name, context);
      return known;
    }
    if (designated(scope, name.parts.slice(0, -1), context).some(({ open }) => open)) {
      const variable = name.parts.length === 1 ? findValue(name, context) : undefined;
      return unsupported(name.span, 'A column of an unknown table', variable ? [variable] : []);
    }
  }
  return undefined;
}

/** A name that means nothing else may be a column that only Db2's own catalog view has. */
export function findAbsentColumn({ parts, span }: Ast.QualifiedName, context: Context): Expression | undefined {
  const sources = scopesOf(context.rows).flatMap((scope) => designated(scope, parts.slice(0, -1), context));
  if (!sources.some(({ isPartial }) => isPartial)) return undefined;
  return unsupported(span, `The column ${parts.at(-1)?.name} of a catalog view`);
}

export const columnNames = (context: Context): string[] =>
  scopesOf(context.rows).flatMap(({ sources }) => sources.flatMap(({ columns }) => columns.map(({ name }) => name)));
