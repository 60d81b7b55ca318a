import { codesIn, type FaultCodes } from '../../runtime/conditions/sql-error.js';
import type { Dialect } from '../dialect.js';

/** The first two arguments of `sqlpl.raise`. SQL is written for one dialect, so it raises that one's codes at once. */
export function codeArguments(dialect: Dialect, codes: FaultCodes): string {
  const { sqlstate, sqlcode } = codesIn(dialect.name, codes);
  return `'${sqlstate}', ${sqlcode}`;
}
