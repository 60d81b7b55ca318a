import { toExact } from '../numbers/exact.js';
import type { SessionState } from '../session/state.js';
import type { Exact } from '../types.js';
import { noPreviousValue } from './faults.js';

const NEXT_VALUE = { text: 'SELECT nextval($1::text::regclass)' };

/** `name` is the qualified name in Db2, and `storedName` that in PostgreSQL. */
export async function nextValue({ database, schema }: SessionState, name: string, storedName: string): Promise<Exact> {
  const [[text] = []] = await database.query(NEXT_VALUE, [storedName]);
  const value = toExact(BigInt(text ?? ''));
  schema.previousValues.set(name, value);
  return value;
}

export const previousValue = ({ schema }: SessionState, name: string): Exact =>
  schema.previousValues.get(name) ?? noPreviousValue(name);
