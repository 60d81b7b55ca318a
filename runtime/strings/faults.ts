import { raise } from '../conditions/raise.js';
import type { FaultCodes } from '../conditions/sql-error.js';

const VALUE_TOO_LONG = { sqlstate: '22001', sqlcode: -433 };

export const STORED_TOO_LONG: FaultCodes = { sqlstate: '22001', sqlcode: -404, luw: VALUE_TOO_LONG };
export const NUMBER_TOO_LONG: FaultCodes = VALUE_TOO_LONG;
export const ARGUMENT_TOO_LONG: FaultCodes = { sqlstate: '22001', sqlcode: -302 };
export const RESULT_TOO_LONG: FaultCodes = { sqlstate: '54006', sqlcode: -137 };
export const RETRIEVAL_CUT: FaultCodes = { sqlstate: '01004', sqlcode: 0 };
export const CAST_CUT: FaultCodes = { ...RETRIEVAL_CUT, luw: { sqlstate: '01004', sqlcode: 445 } };
export const ESCAPE_NOT_ONE_CHARACTER: FaultCodes = { sqlstate: '22019', sqlcode: -130 };
export const ESCAPE_MISPLACED: FaultCodes = { sqlstate: '22025', sqlcode: -130 };

/** The longest string that every JavaScript engine can hold. */
const MAX_HELD_LENGTH = 2 ** 29 - 24;

export function checkHoldable(length: number): void {
  if (length <= MAX_HELD_LENGTH) return;
  raise({ sqlstate: '57011', sqlcode: -904 }, `a string of length ${length} is past the limit of ${MAX_HELD_LENGTH}`);
}

/** The start of a value, for a message. */
export const excerpt = (text: string): string => `'${text.length > 40 ? `${text.slice(0, 40)}...` : text}'`;
