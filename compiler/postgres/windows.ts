import { andReads, type Needed, neededOf } from '../ir/columns.js';
import type { FrameBound, Navigation, RuntimeName, Window } from '../ir/index.js';
import { readsOf, writeFold, writeInput } from './aggregates.js';
import { writeExpression } from './expressions.js';
import { equalityKey } from './order.js';
import { constantValue } from './parameters.js';
import type { Scope } from './scope.js';
import { clause, orderBy, over, type Select, wrapped, writeOrder } from './select.js';
import { changed, list, sql, type Term, term } from './term.js';
import { untranslatable } from './untranslatable.js';

function writeBound(bound: FrameBound, side: string): string {
  if (bound.kind === 'range') return untranslatable();
  if (bound.kind === 'unbounded') return `UNBOUNDED ${side}`;
  if (bound.kind === 'peers' || bound.offset === 0) return 'CURRENT ROW';
  return `${Math.abs(bound.offset)} ${bound.offset < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
}

function writeFrame({ start, end }: Window): string {
  const kinds = [start.kind, end.kind];
  if (kinds.includes('rows') && kinds.includes('peers')) return untranslatable();
  return `${kinds.includes('rows') ? 'ROWS' : 'RANGE'} BETWEEN ${writeBound(start, 'PRECEDING')} AND ${writeBound(end, 'FOLLOWING')}`;
}

const RANKINGS: Partial<Record<RuntimeName, string>> = {
  rowNumber: 'row_number',
  rowRank: 'rank',
  denseRank: 'dense_rank',
};

/** Only with a constant distance or position that is valid, and without IGNORE NULLS. */
function writeNavigation({ runtime, values, operands, constants }: Navigation, scope: Scope): Term {
  const ranking = RANKINGS[runtime];
  if (ranking) return term(`${ranking}()`);
  const [count, fallback] = operands;
  const number = count && constantValue(count);
  const [direction, ignoresNulls] = constants;
  if (typeof number !== 'number' || number < 1 || !values || ignoresNulls) return untranslatable();
  const value = writeExpression(values, scope);
  if (runtime === 'shiftedValue' && fallback) {
    return sql`${direction === 1 ? 'lead' : 'lag'}(${value}, ${number}, ${writeExpression(fallback, scope)})`;
  }
  if (runtime !== 'frameValue' || (direction && number > 1)) return untranslatable();
  return direction ? sql`last_value(${value})` : sql`nth_value(${value}, ${number})`;
}

export function writeWindow(node: Window, needed: Needed, scope: Scope): Select {
  const folds = node.folds.filter(({ column }) => needed.has(column));
  const navigations = node.navigations.filter(({ column }) => needed.has(column));
  const reads = [
    ...[...node.partitionBy, ...node.orderBy].map(({ value }) => value),
    ...folds.flatMap(readsOf),
    ...navigations.flatMap(({ values, operands }) => [values, ...operands]),
  ];
  const select = writeInput(node.input, andReads(needed, ...reads), scope);
  const rows = over(select, scope);
  const partition = node.partitionBy.map(({ value, comparer }) =>
    changed(writeExpression(value, rows), (text) => equalityKey(text, value.type, comparer)),
  );
  // People number the rows of a sorted subquery with ROW_NUMBER() OVER ().
  const onlyNumbers = folds.length === 0 && navigations.every(({ runtime }) => runtime === 'rowNumber');
  const order = [...writeOrder(node.orderBy, rows), ...(onlyNumbers ? select.order : [])];
  const window = sql` OVER (${clause('PARTITION BY', list(partition))}${orderBy(order)} ${writeFrame(node)})`;
  for (const fold of folds) scope.columns.set(fold.column, writeFold(fold, rows, window));
  for (const each of navigations) scope.columns.set(each.column, sql`(${writeNavigation(each, rows)}${window})`);
  return wrapped(select, neededOf(node, needed), scope);
}
