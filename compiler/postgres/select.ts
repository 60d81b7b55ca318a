// One SELECT while it is being built. Each operator adds to it, or makes it a table of the next.
import type { Column, SortKey } from '../ir/index.js';
import { after, type Filtered, NOTHING_PASSED } from './conditions.js';
import { writeExpression } from './expressions.js';
import { orderKey } from './order.js';
import type { Scope } from './scope.js';
import { storedColumns } from './sources.js';
import { canFail, changed, columnOf, failing, list, sql, type Term, term } from './term.js';
import { untranslatable } from './untranslatable.js';

export interface Ordering {
  readonly key: Term;
  readonly direction: string;
}

/** For a subquery in FROM that must give all its rows before a test meets them, the other tests that it can make. */
export type Fences = (source: number) => readonly Term[] | undefined;

export interface Select extends Filtered {
  readonly from: ((fences: Fences) => Term) | undefined;
  readonly joins?: 'inner' | 'outer' | undefined;
  /** The ON clauses of its outer joins. */
  readonly on?: readonly Term[];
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

/** PostgreSQL moves tests into subqueries, where one that can fail would meet the rows that the subquery drops. */
const fencesOf =
  ({ where, on = [], joins }: Select): Fences =>
  (source) => {
    if (![...where, ...on].some(({ risks }) => risks.has(source))) return undefined;
    const isOwn = ({ sources }: Term): boolean =>
      !joins || (joins === 'inner' && sources.size === 1 && sources.has(source));
    return where.filter((test) => !canFail(test) && isOwn(test));
  };

export function printSelect(select: Select, outputs: readonly Term[]): Term {
  const clauses = [
    clause('FROM', select.from?.(fencesOf(select))),
    clause('WHERE', list(select.where, ' AND ')),
    clause('GROUP BY', select.groupBy),
    orderBy(select.order),
    clause('LIMIT', select.limit),
    clause('OFFSET', select.offset),
    clause('FOR UPDATE OF', term(select.locks.join(', '))),
  ];
  return sql`SELECT ${outputs.length > 0 ? list(outputs) : '1'}${list(clauses, '')}`;
}

const termsOf = (columns: readonly Column[], scope: Scope): Term[] =>
  columns.map((column) => scope.columns.get(column) ?? untranslatable());

/** The name of a FROM item. */
export interface Alias {
  readonly number: number;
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
    number,
    name,
    declaring: (count) =>
      count > 0 ? `${name}(${Array.from({ length: count }, (_, at) => columnName(at)).join(', ')})` : name,
    column: (column) => columnOf(number, `${name}.${columnName(column)}`),
  };
}

export function bindAll(columns: readonly Column[], alias: Alias, scope: Scope): void {
  for (const [position, column] of columns.entries()) scope.columns.set(column, alias.column(position));
}

/** A query, and what each of its columns is made from. */
export interface Written {
  readonly query: Term;
  readonly outputs: readonly Term[];
}

/** A SELECT over the rows of a query. `columns` name its first outputs, and `rest` reads the others. */
export function derivedTable(
  { query, outputs }: Written,
  columns: readonly Column[],
  scope: Scope,
): Select & { readonly rest: readonly Term[] } {
  const alias = newAlias(scope);
  // PostgreSQL may copy an output into a test above, which can then fail like it.
  const terms = outputs.map((output, at) => (canFail(output) ? failing(alias.column(at)) : alias.column(at)));
  for (const [at, column] of columns.entries()) scope.columns.set(column, terms[at] ?? untranslatable());
  const table = sql`LATERAL (${query}) ${alias.declaring(outputs.length)}`;
  const from = (fences: Fences): Term => {
    const tests = fences(alias.number);
    return tests
      ? sql`LATERAL (SELECT * FROM ${table}${clause('WHERE', list(tests, ' AND '))} OFFSET 0) ${alias.name}`
      : table;
  };
  return { ...selectFrom(from), rest: terms.slice(columns.length) };
}

/** A SELECT over the rows of another, in the same order. `columns` are those that it keeps. */
export function wrapped(select: Select, columns: readonly Column[], scope: Scope): Select {
  const kept = columns.flatMap(storedColumns);
  const outputs = [...termsOf(kept, scope), ...select.order.map(({ key }) => key)];
  const { rest, ...outer } = derivedTable({ query: printSelect(select, outputs), outputs }, kept, scope);
  return {
    ...outer,
    passed: { tests: [], guards: select.passed.guards },
    order: select.order.map(({ direction }, at) => ({ key: rest[at] ?? untranslatable(), direction })),
  };
}

export const isLimited = ({ limit, offset }: Select): boolean => Boolean(limit ?? offset);

/** The scope of an expression over the rows of a SELECT. */
export const over = ({ passed }: Select, scope: Scope): Scope => after(passed, scope);
