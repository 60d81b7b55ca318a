// Checks of what a caller in JavaScript passes. An error gathers its place on the way out: `items[2].qty`.
import { checkCapacity, tooManyElements } from '../arrays/faults.js';
import type { ArrayShape } from '../arrays/limits.js';
import { raise } from '../conditions/raise.js';
import { SqlError } from '../conditions/sql-error.js';
import { showValue, wrongArgument } from './faults.js';

const WRONG_CALL = { sqlstate: '07001', sqlcode: -313 };

type Placed = SqlError & { argument?: string; element?: number };

/** Adds a step, such as `[2]` or `.qty`, to the front of the place of a faulty value. */
export function within(error: unknown, step: string): unknown {
  if (!(error instanceof SqlError)) return error;
  const placed: Placed = error;
  placed.argument = step + (placed.argument ?? '');
  return placed;
}

/** JavaScript counts from 0 and SQL from 1, so an element is named both ways. */
function describePlace({ argument = '', element }: Placed): string {
  return element === undefined ? argument : `${argument} (element ${element})`;
}

/** Starts the message with what was being checked, and the place in it. */
export function naming(error: unknown, subject: string): unknown {
  if (error instanceof SqlError) error.message = `${subject}${describePlace(error)}: ${error.message}`;
  return error;
}

export function inElement(error: unknown, position: number): unknown {
  if (error instanceof SqlError) Object.assign(error, { element: position + 1 });
  return within(error, `[${position}]`);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value) && !(value instanceof Promise);

export function checkArguments(args: unknown): void {
  if (!isRecord(args)) raise(WRONG_CALL, `A routine takes one object of named arguments, and got ${showValue(args)}`);
  // Known by its method, as an SqlArray is. Taken for the arguments, it would give each parameter its default.
  if (typeof args.takeOutput === 'function') raise(WRONG_CALL, 'This routine takes no session, only its arguments');
}

/** Checks and converts one argument. */
export function argument<Type>(
  name: string,
  value: unknown,
  accept: (value: unknown, type?: Type) => unknown,
  type?: Type,
): unknown {
  if (value === null) return null;
  if (value === undefined) raise(WRONG_CALL, `The argument ${name} is missing (pass null for NULL)`);
  try {
    return accept(value, type);
  } catch (error) {
    throw naming(within(error, name), 'Argument ');
  }
}

/** Whether an optional argument was left out. One that is only misspelt must not silently get its default. */
export function isOmitted(args: Record<string, unknown>, name: string, names: readonly string[]): boolean {
  if (args[name] !== undefined && (Object.hasOwn(args, name) || !(name in Object.prototype))) return false;
  const folded = (key: string): string => key.replaceAll('_', '').toLowerCase();
  const misspelt = Object.keys(args).find((key) => !names.includes(key) && folded(key) === folded(name));
  return misspelt === undefined || raise(WRONG_CALL, `There is no parameter ${misspelt}: it is spelt ${name}`);
}

const isTypedArray = (value: unknown): value is ArrayLike<unknown> => ArrayBuffer.isView(value) && 'length' in value;

/** Known by its method, so that code which takes arrays does not bring the class along. */
const isSqlArray = (value: unknown): value is { toJdbc(): unknown } => typeof Object(value).toJdbc === 'function';

/** The elements of an array argument, which are still to be checked. */
export function elementsOf(value: unknown, shape: ArrayShape): ArrayLike<unknown> {
  if (!Array.isArray(value) && !isTypedArray(value)) {
    return isSqlArray(value) ? elementsOf(value.toJdbc(), shape) : wrongArgument(value, 'an array');
  }
  if (value.length > shape.maximum) tooManyElements(value.length, shape.maximum);
  checkCapacity(value.length, shape);
  return value;
}

export const entriesOf = (value: unknown): Map<unknown, unknown> =>
  value instanceof Map ? value : wrongArgument(value, 'a Map');

export const fieldsOf = (value: unknown): Record<string, unknown> =>
  isRecord(value) ? value : wrongArgument(value, 'an object');

export const acceptCursor = (value: unknown): never => wrongArgument(value, 'null, since only SQL can make a cursor');
