import type { TextRow } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import type { Exact } from '../types.js';
import { integerFromWire } from '../wire/decode.js';

/** The identity is the last column that an INSERT returns. */
export function rememberIdentity(session: SessionState, rows: readonly TextRow[]): void {
  session.identity = rows.at(-1)?.at(-1) ?? session.identity;
}

export const lastIdentity = ({ identity }: SessionState): Exact | null =>
  identity === null ? null : integerFromWire(identity);
