import { integer, isNull, not } from '../ir/build.js';
import { andReads, type Needed, neededOf } from '../ir/columns.js';
import type { Aggregate, Distinct, Fold, Key, Query, Relation } from '../ir/index.js';
import { isExact, sourceOf } from '../ir/types.js';
import { fitted, numericAs } from './exact.js';
import { writeExpression } from './expressions.js';
import { equalityKey, hasNativeEquality, orderKey } from './order.js';
import { writeQuery, writeRelation } from './relations.js';
import { forEachRow, nested, type Scope } from './scope.js';
import { derivedTable, isLimited, over, type Select, wrapped } from './select.js';
import { chain, changed, fromText, list, sql, type Term, term, toText } from './term.js';
import { BYTEWISE, baseType } from './types.js';
import { untranslatable } from './untranslatable.js';

/** A SELECT that can take a GROUP BY or a window. */
export function writeInput(input: Relation, needed: Needed, scope: Scope): Select {
  const select = writeRelation(input, needed, scope);
  return isLimited(select) || select.locks.length > 0 ? wrapped(select, neededOf(input, needed), scope) : select;
}

/** An aggregate function's call, with what follows it. `only` narrows its rows. */
type Call = (name: string, argument: Term, only?: Term) => Term;

function writeExtreme(fold: Fold, value: Term, call: Call): Term {
  const { function: which, column } = fold;
  if (which.kind !== 'min' && which.kind !== 'max') return untranslatable();
  const { kind } = sourceOf(column.type);
  if (kind === 'boolean') return call(which.kind === 'min' ? 'bool_and' : 'bool_or', value);
  if (kind !== 'string' && kind !== 'binary') return call(which.kind, value);
  // Arrays compare by their first element, so the value can ride behind its key.
  const key = changed(value, (text) => orderKey(text, column.type, which.comparer));
  const pair = sql`ARRAY[${key}, ${kind === 'string' ? sql`${changed(value, toText)} ${BYTEWISE}` : value}]`;
  const best = sql`(${call(which.kind, pair, sql`(${value} IS NOT NULL)`)})[2]`;
  return kind === 'string' ? changed(best, fromText) : best;
}

/** `window` is the OVER clause, if any. The order of the rows matters to none of these folds. */
export function writeFold(fold: Fold, outer: Scope, window = term('')): Term {
  const { function: which, column, distinct, filter } = fold;
  const scope = filter ? { ...outer, reach: 'branch' as const } : forEachRow(outer);
  const [operand, ...others] = fold.operands;
  const value = operand ? writeExpression(operand, scope) : term('*');
  const tests = filter ? [writeExpression(filter, outer)] : [];
  const call: Call = (name, argument, only) => {
    const all = only ? [...tests, only] : tests;
    return sql`${name}(${argument})${all.length > 0 ? sql` FILTER (WHERE ${chain(all, 'AND')})` : ''}${window}`;
  };
  if (others.length > 0 || (distinct && window.text)) return untranslatable();
  if (which.kind !== 'count' && which.kind !== 'sum') return writeExtreme(fold, value, call);

  const unique =
    distinct && operand && changed(value, (text) => `DISTINCT ${equalityKey(text, operand.type, distinct)}`);
  const result = sql`(${call(which.kind, unique ?? value)})`;
  const type = sourceOf(column.type);
  if (which.kind === 'count' || !isExact(type)) return sql`${result}::${baseType(type)}`;
  const { dialect } = scope.statement.program;
  return changed(result, (text) => numericAs(fitted(text, type, 'arithmetic', dialect), type));
}

export const readsOf = ({ operands, filter }: Fold): Fold['operands'] => [...operands, ...(filter ? [filter] : [])];

const writeKey = ({ value, comparer }: Key, scope: Scope): Term =>
  hasNativeEquality(value.type, comparer) ? writeExpression(value, scope) : untranslatable();

/** The position of a row's grouping set, from which keys it lacks. */
function writeSet({ sets }: Aggregate, keys: readonly Term[]): Term {
  if (sets.length === 1) return term('0::integer');
  const masks = sets.map((set) => keys.reduce((mask, _, at) => mask * 2 + (set.includes(at) ? 0 : 1), 0));
  return sql`(array_position(ARRAY[${masks.join(', ')}], GROUPING(${list(keys)})) - 1)`;
}

function writeGroupBy({ sets }: Aggregate, keys: readonly Term[]): Term {
  if (sets.length === 1) return keys.length > 0 ? list(keys) : term('()');
  const lists = sets.map((set) => sql`(${list(keys.filter((_, at) => set.includes(at)))})`);
  const differ = (terms: readonly Term[]): boolean => new Set(terms.map(({ text }) => text)).size === terms.length;
  const areColumns = keys.every(({ text }) => /^t\d+\.(\w+|"[^"]*")$/.test(text));
  return areColumns && differ(keys) && differ(lists) ? sql`GROUPING SETS (${list(lists)})` : untranslatable();
}

/** MIN or MAX of a string as the first row in its order, which an index can give. */
function firstRowOf(
  { input, keys, sets }: Aggregate,
  folds: readonly Fold[],
): Pick<Query, 'relation' | 'columns'> | undefined {
  const [fold] = folds;
  const value = fold?.operands[0];
  if (!fold || folds.length > 1 || fold.filter || keys.length > 0 || sets.length > 1) return undefined;
  const { function: which } = fold;
  if (!('comparer' in which) || value?.kind !== 'column' || sourceOf(value.type).kind !== 'string') return undefined;
  const descending = which.kind === 'max';
  const present: Relation = { kind: 'filter', input, condition: not(isNull(value)) };
  const sorted: Relation = {
    kind: 'sort',
    input: present,
    keys: [{ value, comparer: which.comparer, descending, nullsFirst: descending }],
  };
  return { relation: { kind: 'limit', input: sorted, offset: undefined, count: integer(1) }, columns: [value.column] };
}

export function writeAggregate(node: Aggregate, needed: Needed, scope: Scope): Select {
  const folds = node.folds.filter(({ column }) => needed.has(column));
  const outerSources = scope.statement.sources;
  const first = needed.has(node.set) ? undefined : firstRowOf(node, folds);
  if (first) {
    const value = sql`(${writeQuery(first, nested(scope)).query})`;
    return derivedTable(
      { query: sql`SELECT ${value}`, outputs: [term('')] },
      folds.map(({ column }) => column),
      scope,
    );
  }
  const select = writeInput(
    node.input,
    andReads([], ...node.keys.map(({ value }) => value), ...folds.flatMap(readsOf)),
    scope,
  );
  const rows = over(select, scope);
  const keys = node.keys.map((key) => writeKey(key, rows));
  for (const [at, { column }] of node.keys.entries()) scope.columns.set(column, keys[at] ?? untranslatable());
  for (const fold of folds) {
    const result = writeFold(fold, rows);
    // PostgreSQL would give an aggregate of outer columns alone to the outer query.
    if (result.sources.size > 0 && Math.max(...result.sources) <= outerSources) return untranslatable();
    scope.columns.set(fold.column, result);
  }
  scope.columns.set(node.set, writeSet(node, keys));
  const groups = wrapped({ ...select, order: [], groupBy: writeGroupBy(node, keys) }, neededOf(node, needed), scope);
  // A group of no keys has a row even where the guards of the input are false.
  return { ...groups, passed: { tests: [], guards: [] } };
}

export function writeDistinct({ input, keys }: Distinct, needed: Needed, scope: Scope): Select {
  const kept = neededOf(input, needed);
  const isKey = (column: unknown): boolean =>
    keys.some(({ value }) => value.kind === 'column' && value.column === column);
  if (!kept.every(isKey) || keys.length === 0) return untranslatable();
  const select = writeInput(input, andReads([], ...keys.map(({ value }) => value)), scope);
  const groupBy = list(keys.map((key) => writeKey(key, over(select, scope))));
  return wrapped({ ...select, order: [], groupBy }, kept, scope);
}
