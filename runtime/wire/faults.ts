import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';

export const unstorableCharacter = (text: string): never =>
  raise(
    { sqlstate: '22021', sqlcode: -330 },
    `${showValue(text)} holds U+0000 or half of a surrogate pair, which PostgreSQL cannot store. Use a binary column`,
  );

export const unstorableValue = (text: string): never =>
  raise({ sqlstate: '0A000', sqlcode: -270 }, `PostgreSQL cannot store ${text}`);

/** Another program has written a value, such as 'infinity', that the column's Db2 type does not have. */
export const unreadable = (text: string, type: string): never =>
  raise({ sqlstate: '22023', sqlcode: -802 }, `The database returned ${showValue(text)}, which is not a valid ${type}`);
