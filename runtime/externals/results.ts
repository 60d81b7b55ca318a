// From what an implementation returns or throws to what the callers of its routine expect.

import { fieldsOf } from '../boundary/arguments.js';
import { isException, isValidState } from '../conditions/signal.js';
import { type Condition, SqlError } from '../conditions/sql-error.js';
import type { TypeDescriptor } from '../jdbc/descriptors.js';
import { acceptValue, checking } from '../jdbc/held-values.js';
import { acceptInteger } from '../numbers/boundary.js';
import { acceptRows, cursorOver, listOf } from './cursors.js';
import { cannotWarn, invalidSqlstate } from './faults.js';
import type { Slot } from './slot.js';

type Values = Readonly<Record<string, unknown>>;

const isWarningState = (sqlstate: unknown): boolean => /^0[12][0-9A-Z]{3}$/.test(String(sqlstate));

const acceptOutput = (value: unknown, type: TypeDescriptor): unknown =>
  type.kind === 'cursor' && value !== null ? cursorOver(value, type.row) : acceptValue(value, type);

function acceptWarning(value: unknown, slot: Slot): Condition {
  const { sqlstate, sqlcode, message } = fieldsOf(value);
  if (!isWarningState(sqlstate)) invalidSqlstate(slot, sqlstate);
  const usualCode = String(sqlstate).startsWith('02') ? 100 : 462;
  return {
    sqlstate: String(sqlstate),
    sqlcode: Number(sqlcode) > 0 ? Number(sqlcode) : usualCode,
    message: String(message ?? ''),
  };
}

function acceptExtra(extra: string, value: unknown, slot: Slot): unknown {
  if (extra === 'resultSets') return listOf(value ?? [], 'a list of result sets').map((rows) => cursorOver(rows));
  if (extra === 'returnStatus') return acceptInteger(value ?? 0, { kind: 'integer' });
  return value === undefined || value === null ? null : acceptWarning(value, slot);
}

/** An INOUT parameter that is left out keeps its value. */
function procedureResult(slot: Slot, returned: unknown, args: Values): Values {
  const subject = `The result of ${slot.names[1]}`;
  const outputs = Object.entries(slot.outputs ?? {});
  const needsObject = outputs.some(([key]) => !Object.hasOwn(slot.inputs, key));
  const fields: Values = needsObject ? checking(subject, () => fieldsOf(returned)) : Object(returned);
  const given = (key: string): unknown => (fields[key] === undefined ? args[key] : fields[key]);
  return Object.fromEntries([
    ...outputs.map(([key, type]) => [key, checking(`${subject}, ${key}`, () => acceptOutput(given(key), type))]),
    ...(slot.extras ?? []).map((key) => [
      key,
      checking(`${subject}, ${key}`, () => acceptExtra(key, fields[key], slot)),
    ]),
  ]);
}

/** Checks a result against the declared types. It shares nothing with what the implementation may still hold. */
export function acceptResult(slot: Slot, returned: unknown, args: Values): unknown {
  const { returns, isTable, names } = slot;
  if (!returns) return procedureResult(slot, returned, args);
  return checking(`The result of ${names[1]}`, () =>
    isTable && returns.kind === 'row' ? acceptRows(returned, returns) : acceptOutput(returned, returns),
  );
}

/** Handlers take what is thrown for an error, so a warning or "not found" becomes a result whose OUT values are null. */
export function resultOfThrown(slot: Slot, error: unknown, args: Values): unknown {
  if (!(error instanceof SqlError)) throw error;
  if (!isValidState(error.sqlstate)) invalidSqlstate(slot, error.sqlstate);
  if (isException(error)) throw error;
  if (!slot.extras?.includes('warning')) cannotWarn(slot, error.sqlstate);
  const nulls = Object.keys(slot.outputs ?? {}).map((key) => [key, args[key] ?? null]);
  return procedureResult(slot, { ...Object.fromEntries(nulls), warning: error }, args);
}
