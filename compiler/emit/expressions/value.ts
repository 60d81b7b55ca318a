import type { Column } from '../../ir/index.js';
import type { Frame } from '../frame.js';
import { binary, conditional, type Js, joined, NULL, primary } from '../js.js';

/**
 * An SQL value as JavaScript. Null tests wait in `guards` until something needs them, so that `a + b * c` tests each
 * variable once and an IF can fold the tests into its condition.
 */
export interface Value extends Js {
  /** Identifiers. If one is null the value is null, and `text` must not be evaluated. */
  readonly guards: readonly string[];
  /** `text` itself may evaluate to null. */
  readonly nullable: boolean;
  /** `text` is an identifier or a literal, so it may be repeated. */
  readonly simple: boolean;
  /** Evaluating `text` may throw or change something, so it must happen once, and in order. */
  readonly effects: boolean;
  /** What to call the value if it needs a name. */
  readonly hint?: string | undefined;
}

export const computed = (js: Js, facts: Partial<Omit<Value, keyof Js>> = {}): Value => ({
  text: js.text,
  precedence: js.precedence,
  guards: facts.guards ?? [],
  nullable: facts.nullable ?? false,
  simple: facts.simple ?? false,
  effects: facts.effects ?? false,
  hint: facts.hint,
});

export const named = (name: string, nullable: boolean): Value => computed(primary(name), { nullable, simple: true });

export const canBeNull = (value: Value): boolean => value.nullable || value.guards.length > 0;

export const anyNull = (guards: readonly string[]): Js =>
  joined(
    '||',
    guards.map((guard) => binary(primary(guard), '===', NULL)),
  );

/** True if no guard is null and `tests` hold. */
export const unlessNull = (guards: readonly string[], ...tests: readonly Js[]): Js =>
  joined('&&', [...guards.map((guard) => binary(primary(guard), '!==', NULL)), ...tests]);

/**
 * V8 leaves out a branch that has never run only if something in it needs type feedback, as a property does. With a
 * plain `null` there, it keeps the value of the other branch boxed, which makes arithmetic in a loop twice as slow.
 */
const PROPAGATED_NULL = primary('SQL.NULL');
export const NULL_DECLARATION =
  'const SQL = { NULL: null }; // As a property, null lets the engine skip unused branches.';

/** Folds the guards into the text, which may then be evaluated anywhere. */
export function closed(value: Value): Value {
  if (value.guards.length === 0) return value;
  const js = conditional(anyNull(value.guards), PROPAGATED_NULL, value);
  return computed(js, { nullable: true, effects: value.effects, hint: value.hint });
}

/** Evaluates a value now, into a new constant. */
export function saved(value: Value, frame: Frame, hint = value.hint ?? 'value'): Value {
  const name = frame.names.fresh(hint);
  frame.code.line(`const ${name} = ${closed(value).text};`);
  return named(name, canBeNull(value));
}

/** A simple form of the value, evaluated now unless it has one already. */
export const held = (value: Value, frame: Frame, hint?: string): Value =>
  value.simple && value.guards.length === 0 ? value : saved(value, frame, hint);

/** Makes a column read as `value` in the code that follows. */
export function bindColumn(column: Column, value: Value, frame: Frame): Value {
  const bound = held(value, frame, value.hint ?? column.spelling);
  frame.columns.set(column, bound);
  return bound;
}
