import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Named, ObjectName, Query, Table, TableColumn } from '../../ir/index.js';
import { qualifiedName, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';

/** Reports each name that is used again, and leaves it out. */
export function withoutRepeats<Item extends { readonly name: Ast.Identifier }>(
  items: readonly Item[],
  context: Context,
): Item[] {
  const seen = new Set<string>();
  return items.filter(({ name: { name, span } }) => {
    if (seen.has(name)) context.reporter.report(span, problems.duplicateColumn(name));
    return !seen.has(name) && seen.add(name);
  });
}

/** Finds a column by its name or its system name. */
export function columnOf<Found extends TableColumn>(
  table: Table & { readonly columns: readonly Found[] },
  { name, span }: Ast.Identifier,
): Found {
  const columns: readonly Found[] = table.columns;
  const found = columns.find((column) => column.name === name) ?? columns.find(({ systemName }) => systemName === name);
  if (found) return found;
  const hint = didYouMean(
    name,
    columns.map((column) => column.name),
  );
  return fail(span, problems.notAColumnOf(name, qualifiedName(table), hint));
}

/** The columns of a view, or of a table made AS a query. Undefined if the query's are not known and none are listed. */
export function columnsOfQuery(
  query: Query,
  listed: readonly Ast.ListedColumn[] | undefined,
  owner: ObjectName,
  context: Context,
): TableColumn[] | undefined {
  if (listed && !query.open && listed.length !== query.columns.length) {
    fail(listed[0]?.span ?? query.span, problems.columnListLength(listed.length, query.columns.length));
  }
  if (!listed && query.open) return undefined;
  const ownNames = query.columns.map(({ name }) => name);
  if (!listed && (ownNames.includes('') || new Set(ownNames).size < ownNames.length)) {
    fail(query.span, problems.columnListNeeded(qualifiedName(owner)));
  }
  withoutRepeats(listed?.map((name) => ({ name })) ?? [], context);
  const names: readonly Named[] = listed ?? query.columns;
  return names.map(({ name, spelling }, position) => {
    const { type = UNKNOWN, nullable = true } = (query.open ? undefined : query.columns[position]) ?? {};
    return { name, spelling, type, nullable, systemName: listed?.[position]?.systemName?.name };
  });
}

const SYSTEM_NAME = /^[A-Z@#$][A-Z\d@#$_]{0,9}$/;

/** Db2 for i gives a column with a long name a short one: its first five characters and a number. */
export function withSystemNames<Item extends TableColumn>(
  columns: readonly Item[],
  { settings }: Context,
): readonly Item[] {
  if (!settings.dialect.systemNaming) return columns;
  const taken = new Set(columns.flatMap(({ name, systemName = name }) => [name, systemName]));
  return columns.map((column) => {
    if (column.systemName || SYSTEM_NAME.test(column.name)) return column;
    const stem = column.name
      .toUpperCase()
      .replaceAll(/[^A-Z\d@#$]/g, '_')
      .slice(0, 5)
      .padEnd(5, '_');
    const numbered = (count: number): string => stem + String(count).padStart(5, '0');
    let count = 1;
    while (taken.has(numbered(count))) count++;
    taken.add(numbered(count));
    return { ...column, systemName: numbered(count) };
  });
}
