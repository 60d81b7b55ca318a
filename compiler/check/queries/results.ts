// The result columns of queries.
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Binding, Column, Expression, Named, Query, Relation, SqlType } from '../../ir/index.js';
import { commonType } from '../../values/common-type.js';
import { type ConversionMode, convert } from '../../values/convert.js';
import type { Site } from '../../values/site.js';

export const UNNAMED: Named = { name: '', spelling: '' };

export const columnFor = (
  { name, spelling }: Named,
  { type, nullable }: Pick<Column, 'type' | 'nullable'>,
): Column => ({
  name,
  spelling,
  type,
  nullable,
});

export const bound = (name: Named, value: Expression): Binding => ({ column: columnFor(name, value), value });

export const projected = (input: Relation, bindings: readonly Binding[]): Pick<Query, 'relation' | 'columns'> => ({
  relation: { kind: 'project', input, bindings },
  columns: bindings.map(({ column }) => column),
});

/** The query with each column that has an entry in `types` converted to it. */
export function withTypes(
  query: Query,
  types: readonly (SqlType | undefined)[],
  mode: ConversionMode,
  site: Site,
): Query {
  if (query.columns.every(({ type }, position) => type === (types[position] ?? type))) return query;
  const bindings = query.columns.map((column, position) =>
    bound(column, convert(readColumn(column), types[position] ?? column.type, mode, site)),
  );
  return { ...query, ...projected(query.relation, bindings) };
}

/** The unnamed columns that hold any of several rows. `parts` says what the rows are, for messages. */
export function commonColumns(
  rows: readonly (readonly Pick<Column, 'type' | 'nullable'>[])[],
  parts: string,
  site: Site,
): Column[] {
  const [first = []] = rows;
  const odd = rows.find(({ length }) => length !== first.length);
  if (odd) fail(site.span, problems.columnCountsDiffer(parts, first.length, odd.length));
  return first.map((_, position) => {
    const values = rows.flatMap((row) => row[position] ?? []);
    const types = values.map(({ type }) => type);
    const type =
      commonType(types, site) ??
      fail(
        site.span,
        problems.incompatibleColumns(parts, position + 1, [...new Set(types.map((each) => describeType(each)))]),
      );
    return columnFor(UNNAMED, { type, nullable: values.some(({ nullable }) => nullable) });
  });
}
