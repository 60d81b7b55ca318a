// One SELECT while it is being built. Each operator adds to it, or makes it a table of the next.
import type { Column, SortKey } from '../../ir/index.js';
import { after, type Filtered, NOTHING_PASSED } from './conditions.js';
import { writeExpression } from './expressions.js';
import { orderKey } from './order.js';
import type { Scope } from './scope.js';
import { storedColumns } from './sources.js';
import { changed, list, sql, type Term, term } from './term.js';
import { untranslatable } from './untranslatable.js';

/** The columns that are read above a node. Only these are written. */
export type Needed = ReadonlySet<Column>;

export interface Ordering {
  readonly key: Term;
  readonly direction: string;
}

export interface Select extends Filtered {
  /** With `isFenced`, PostgreSQL cannot move a test into the subqueries, where it would meet rows that they drop. */
  readonly from: ((isFenced: boolean) => Term) | undefined;
  readonly isJoin?: boolean;
  readonly isFenced?: boolean;
  readonly groupBy?: Term;
  readonly order: readonly Ordering[];
  readonly limit?: Term | undefined;
  readonly offset?: Term | undefined;
  /** The names of the tables whose rows it locks. */
  readonly locks: readonly string[];
}

export const selectFrom = (from: Select['from']): Select => ({
  from,
  where: [],
  passed: NOTHING_PASSED,
  order: [],
  locks: [],
});

export const clause = (keyword: string, body: Term | undefined): Term =>
  body?.text ? sql` ${keyword} ${body}` : term('');

export const orderBy = (order: readonly Ordering[]): Term =>
  clause('ORDER BY', list(order.map(({ key, direction }) => sql`${key}${direction}`)));

/** As in Db2, null sorts last unless the order is descending. */
export const writeOrder = (keys: readonly SortKey[], scope: Scope): Ordering[] =>
  keys.map(({ value, comparer, descending, nullsFirst }) => ({
    key: changed(writeExpression(value, scope), (text) => orderKey(text, value.type, comparer)),
    direction:
      (descending ? ' DESC' : '') + (descending === nullsFirst ? '' : ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`),
  }));

export function printSelect(select: Select, outputs: readonly Term[]): Term {
  const clauses = [
    clause('FROM', select.from?.(select.isFenced ?? false)),
    clause('WHERE', list(select.where, ' AND ')),
    clause('GROUP BY', select.groupBy),
    orderBy(select.order),
    clause('LIMIT', select.limit),
    clause('OFFSET', select.offset),
    clause('FOR UPDATE OF', term(select.locks.join(', '))),
  ];
  return sql`SELECT ${outputs.length > 0 ? list(outputs) : '1'}${list(clauses, '')}`;
}

export const termsOf = (columns: readonly Column[], scope: Scope): Term[] =>
  columns.map((column) => scope.columns.get(column) ?? untranslatable());

/** The name of a FROM item. */
export interface Alias {
  readonly name: string;
  /** The name with a list of `count` columns. */
  declaring(count: number): string;
  column(name: string | number): Term;
}

export function newAlias({ statement }: Scope): Alias {
  const number = ++statement.sources;
  const name = `t${number}`;
  const columnName = (column: string | number): string => (typeof column === 'number' ? `c${column + 1}` : column);
  return {
    name,
    declaring: (count) =>
      count > 0 ? `${name}(${Array.from({ length: count }, (_, at) => columnName(at)).join(', ')})` : name,
    column: (column) => ({ text: `${name}.${columnName(column)}`, fails: false, sources: new Set([number]) }),
  };
}

export function bindAll(columns: readonly Column[], alias: Alias, scope: Scope): void {
  for (const [position, column] of columns.entries()) scope.columns.set(column, alias.column(position));
}

/** A SELECT over the rows of `query`, whose columns are `columns`. */
export function derivedTable(query: Term, columns: readonly Column[], scope: Scope): Select {
  const alias = newAlias(scope);
  bindAll(columns, alias, scope);
  return selectFrom(
    (isFenced) => sql`LATERAL (${query}${isFenced ? ' OFFSET 0' : ''}) ${alias.declaring(columns.length)}`,
  );
}

/** A SELECT over the rows of another, in the same order. `columns` are those that it keeps. */
export function wrapped(select: Select, columns: readonly Column[], scope: Scope): Select {
  const kept = columns.flatMap(storedColumns);
  const outputs = [...termsOf(kept, scope), ...select.order.map(({ key }) => key)];
  const alias = newAlias(scope);
  bindAll(kept, alias, scope);
  // PostgreSQL may copy an output into a test above, so whatever reads it can fail.
  for (const [at, column] of kept.entries())
    if (outputs[at]?.fails) scope.columns.set(column, { ...alias.column(at), fails: true });
  const query = (isFenced: boolean): Term => printSelect(isFenced ? { offset: term('0'), ...select } : select, outputs);
  return {
    ...selectFrom((isFenced) => sql`LATERAL (${query(isFenced)}) ${alias.declaring(outputs.length)}`),
    passed: { tests: [], guards: select.passed.guards },
    order: select.order.map(({ direction }, at) => ({ key: alias.column(kept.length + at), direction })),
  };
}

export const isLimited = ({ limit, offset }: Select): boolean => Boolean(limit ?? offset);

/** The scope of an expression over the rows of a SELECT. */
export const over = ({ passed }: Select, scope: Scope): Scope => after(passed, scope);
