// Keys for hashing, and comparisons for sorting.
import type { Column, Comparer, Expression, Key, SortKey } from '../../ir/index.js';
import { rangeOf, SAFE, within } from '../../ir/range.js';
import { isExact, sourceOf } from '../../ir/types.js';
import { Code } from '../code.js';
import { emitValue } from '../expressions/index.js';
import { held, type Value } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { binary, call, conditional, constant, indexed, type Js, NULL, primary } from '../js.js';
import { asColumn, type Store } from './store.js';

/** Declares an instance of a runtime class, and returns its name. */
export function declareTable(runtime: 'KeyTable' | 'RowIndex', hint: string, frame: Frame): string {
  const name = frame.names.fresh(hint);
  frame.code.line(`const ${name} = new ${frame.module.runtime(runtime)}();`);
  return name;
}

export const heldValues = (nodes: readonly Expression[], row: Frame, hint = 'key'): Value[] =>
  nodes.map((node) => {
    const value = emitValue(node, row);
    return held(value, row, value.hint ?? hint);
  });

/** A primitive that is the same for equal values. `value` is simple. */
export function hashed(value: Value, { key }: Comparer, { module }: Frame): Js {
  if (!key) return value;
  const js = module.call(key, value);
  return value.nullable ? conditional(binary(value, '===', NULL), NULL, js) : js;
}

/** One key of `table` that stands for several. */
export function combinedKey(table: string, [first = constant(0), ...rest]: readonly Js[]): Js {
  return rest.reduce((left, right) => call(`${table}.pair`, left, right), first);
}

export const hashedValues = (values: readonly Value[], keys: readonly Pick<Key, 'comparer'>[], row: Frame): Js[] =>
  values.map((value, position) => hashed(value, keys[position]?.comparer ?? {}, row));

export function emitKey(table: string, keys: readonly Key[], row: Frame): Js {
  const values = heldValues(
    keys.map(({ value }) => value),
    row,
  );
  return combinedKey(table, hashedValues(values, keys, row));
}

/** A sort key whose values are in a store. Row `a` gives `column`, and row `b` gives `against`. */
export interface StoredKey extends SortKey {
  readonly column: Column;
  readonly against?: Column;
}

export const storedKeys = (keys: readonly SortKey[], row: Frame): StoredKey[] =>
  keys.map((key) => ({ ...key, column: asColumn(key.value, row) }));

export function isPlainNumber(value: Expression): boolean {
  const type = sourceOf(value.type);
  return isExact(type) ? within(rangeOf(value), SAFE) : ['real', 'double', 'date', 'time'].includes(type.kind);
}

function comparison(key: StoredKey, store: Store, [a, b]: readonly [Js, Js], { module }: Frame): Js {
  const left = indexed(store.listOf(key.column), a);
  const right = indexed(store.listOf(key.against ?? key.column), b);
  const [low, high] = key.descending ? [right, left] : [left, right];
  const subtracts = isPlainNumber(key.value) && !key.against;
  const order = subtracts ? binary(low, '-', high) : module.call(key.comparer.order ?? 'compareValues', low, high);
  if (!key.value.nullable) return order;
  const hasNull = binary(binary(left, '===', NULL), '||', binary(right, '===', NULL));
  return conditional(hasNull, module.call(key.nullsFirst ? 'nullsFirst' : 'nullsLast', left, right), order);
}

/** Declares a function that compares two rows of a store. */
export function declareOrder(keys: readonly StoredKey[], store: Store, frame: Frame): Js {
  if (keys.length === 0) return primary('(() => 0)');
  const name = frame.names.fresh(`by ${keys[0]?.column.spelling}`);
  const rows = [primary(frame.names.fresh('a')), primary(frame.names.fresh('b'))] as const;
  const tests = keys.map((key) => comparison(key, store, rows, frame));
  frame.code.line(`const ${name} = (${rows[0].text}, ${rows[1].text}) =>`);
  const body = frame.code.append(new Code(), 1);
  tests.forEach(({ text }, position) => {
    const operand = tests.length > 1 && keys[position]?.value.nullable ? `(${text})` : text;
    body.line(`${operand}${position < tests.length - 1 ? ' ||' : ';'}`);
  });
  return primary(name);
}
