import type { Codes, FaultCodes } from '../../runtime/conditions/sql-error.js';
import type { Dialect } from '../dialect.js';

/** SQL is written for one dialect, so it raises that dialect's codes at once. */
export const codesIn = (dialect: Dialect, codes: FaultCodes): Codes => (dialect.name === 'luw' && codes.luw) || codes;

/** The first two arguments of `sqlpl.raise`. */
export function codeArguments(dialect: Dialect, codes: FaultCodes): string {
  const { sqlstate, sqlcode } = codesIn(dialect, codes);
  return `'${sqlstate}', ${sqlcode}`;
}
