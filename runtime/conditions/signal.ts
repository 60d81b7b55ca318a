import { fault, raise } from './raise.js';
import { type Codes, type Condition, SqlError } from './sql-error.js';

/** A condition that a routine raised. `id` names one that was declared without an SQLSTATE. */
type Signalled = Condition & { id?: string };

export const NOT_FOUND: Condition = { sqlstate: '02000', sqlcode: 100, message: 'No row was found' };

export const isWarning = ({ sqlstate }: Codes): boolean => sqlstate.startsWith('01');

export const isNotFound = ({ sqlstate }: Codes): boolean => sqlstate.startsWith('02');

export const isException = (condition: Codes): boolean => !isWarning(condition) && !isNotFound(condition);

export const isValidState = (sqlstate: string): boolean => /^(?!00)[0-9A-Z]{5}$/.test(sqlstate);

function invalidState(sqlstate: string | null): never {
  return raise(
    { sqlstate: '428B3', sqlcode: -435 },
    `${sqlstate === null ? 'NULL' : `'${sqlstate}'`} is not a valid SQLSTATE`,
  );
}

/** The condition of a SIGNAL. It is an `SqlError` unless its class is 01 or 02. */
export function signal(
  sqlstate: string | null,
  text: string | null,
  details: { sqlcode?: number; id?: string } = {},
): Condition {
  const state = sqlstate?.trimEnd() ?? '';
  if (!isValidState(state)) invalidState(sqlstate);
  const message = text ?? `The application signalled SQLSTATE ${state}`;
  const warning = { sqlstate: state, sqlcode: details.sqlcode ?? 438, message };
  const condition: Signalled = isException(warning)
    ? fault({ sqlstate: state, sqlcode: details.sqlcode ?? -438 }, message)
    : warning;
  if (details.id !== undefined) condition.id = details.id;
  return condition;
}

/** The handler's own condition again, with a new message if one is given. */
export function resignal(original: Signalled, text: string | null): Condition {
  if (text === null) return original;
  const copy =
    original instanceof SqlError
      ? Object.assign(fault(original, text), 'id' in original && { id: original.id })
      : { ...original, message: text };
  return noteItems(copy, itemsOf?.get(original));
}

/** The items of the diagnostics area that name an object, such as TABLE_NAME. */
type Items = Readonly<Record<string, string | null | undefined>>;

let itemsOf: WeakMap<Condition, Items> | undefined;

/** A copy of the condition, as RESIGNAL makes, with more items. */
export function withItems(original: Condition, items: Items): Condition {
  return noteItems(resignal(original, original.message), { ...itemsOf?.get(original), ...items });
}

export function noteItems<Noted extends Condition>(condition: Noted, items: Items | undefined): Noted {
  itemsOf ??= new WeakMap();
  if (items) itemsOf.set(condition, items);
  return condition;
}

export const conditionItem = (condition: Condition | null, name: string): string =>
  (condition && itemsOf?.get(condition)?.[name]) ?? '';

/** DB2_TOKEN_STRING. Only a signalled condition has a token: its message. */
export const tokenString = (condition: Condition | null): string =>
  condition !== null && Math.abs(condition.sqlcode) === 438 ? condition.message : '';

export function raiseError(sqlstate: string | null, message: string | null): never {
  const condition = signal(sqlstate, message);
  if (!isException(condition)) invalidState(sqlstate);
  throw condition;
}

export function tooManyRows(): never {
  return raise({ sqlstate: '21000', sqlcode: -811 }, 'The query gives more than one row');
}

export function missingReturn(): never {
  return raise({ sqlstate: '2F005', sqlcode: -578 }, 'The function ended without a RETURN statement');
}
