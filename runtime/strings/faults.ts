import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import type { FaultCodes } from '../conditions/sql-error.js';

const VALUE_TOO_LONG = { sqlstate: '22001', sqlcode: -433 };

export const STORED_TOO_LONG: FaultCodes = { sqlstate: '22001', sqlcode: -404, luw: VALUE_TOO_LONG };
export const NUMBER_TOO_LONG: FaultCodes = VALUE_TOO_LONG;
export const ARGUMENT_TOO_LONG: FaultCodes = { sqlstate: '22001', sqlcode: -302 };
export const DOCUMENT_TOO_LONG = { ...STORED_TOO_LONG, sqlcode: -802 };
export const RESULT_TOO_LONG: FaultCodes = { sqlstate: '54006', sqlcode: -137 };
export const RETRIEVAL_CUT: FaultCodes = { sqlstate: '01004', sqlcode: 0 };
export const CAST_CUT: FaultCodes = { ...RETRIEVAL_CUT, luw: { sqlstate: '01004', sqlcode: 445 } };
export const ESCAPE_NOT_ONE_CHARACTER: FaultCodes = { sqlstate: '22019', sqlcode: -130 };
export const ESCAPE_MISPLACED: FaultCodes = { sqlstate: '22025', sqlcode: -130 };
export const INVALID_PATTERN: FaultCodes = { sqlstate: '2201S', sqlcode: -20558 };
export const INVALID_FLAGS: FaultCodes = { sqlstate: '2201T', sqlcode: -20558 };
export const INVALID_REPLACEMENT: FaultCodes = { sqlstate: '2201V', sqlcode: -20558 };
export const UNTRANSLATABLE: FaultCodes = { sqlstate: '0A000', sqlcode: -270 };

/** The longest string that every JavaScript engine can hold. */
const MAX_HELD_LENGTH = 2 ** 29 - 24;

export function checkHoldable(length: number): void {
  if (length <= MAX_HELD_LENGTH) return;
  raise({ sqlstate: '57011', sqlcode: -904 }, `A string of length ${length} is past the limit of ${MAX_HELD_LENGTH}`);
}

export function outOfRange(subject: string, value: number, min: number, max?: number): never {
  const range = max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
  return raise({ sqlstate: '22011', sqlcode: -138 }, `The ${subject} is ${value}, but must be ${range}`);
}

export function invalidArgument(message: string): never {
  return raise({ sqlstate: '42815', sqlcode: -171 }, message);
}

export function invalidCharacters(text: string, expected: string): never {
  return raise({ sqlstate: '22018', sqlcode: -420 }, `${showValue(text)} is not ${expected}`);
}
