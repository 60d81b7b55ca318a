import { SqlError } from '../conditions/sql-error.js';
import type { TextRow } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import { integerFromWire } from '../wire/decode.js';
import { listToWire } from '../wire/lists.js';
import type { ChangePlan, RowChange } from './plan.js';

export const idList = (rows: readonly RowChange[]): string => `{${rows.map(({ id }) => `"${id}"`).join(',')}}`;

function fillIdentities(rows: readonly RowChange[], position: number, drawn: readonly TextRow[]): void {
  rows.forEach((row, at) => {
    const text = drawn[at]?.[0];
    if (row.new && text) row.new[position] = integerFromWire(text);
  });
}

/** For code that must see the identity of a row before it is written. */
export async function drawIdentities(
  { database }: SessionState,
  { draws }: ChangePlan,
  rows: readonly RowChange[],
): Promise<void> {
  const lacking = draws ? rows.filter((row) => row.new?.[draws.position] === null) : [];
  if (draws && lacking.length > 0)
    fillIdentities(lacking, draws.position, await database.query(draws.next, [`${lacking.length}`]));
}

/** One statement for all the rows. */
async function writeTogether(session: SessionState, plan: ChangePlan, rows: readonly RowChange[]): Promise<void> {
  const { event, write, types, written, draws } = plan;
  if (!write || rows.length === 0) return;
  const lists = types.flatMap((type, position) =>
    written.includes(position)
      ? listToWire(
          rows.map((row) => row.new?.[position] ?? null),
          type,
        )
      : [],
  );
  const changed = await session.database.change(write, event === 'insert' ? lists : [idList(rows), ...lists]);
  if (draws && event === 'insert') fillIdentities(rows, draws.position, changed.rows);
}

/** Returns the error of a duplicate key, and throws any other. */
async function tryWriting(
  session: SessionState,
  plan: ChangePlan,
  rows: readonly RowChange[],
): Promise<SqlError | undefined> {
  try {
    await writeTogether(session, plan, rows);
    return undefined;
  } catch (error) {
    if (error instanceof SqlError && error.sqlstate === '23505') return error;
    throw error;
  }
}

/** Goes back and forth over the rows for as long as some find their new keys free. */
async function writeInTurns(
  session: SessionState,
  plan: ChangePlan,
  rows: readonly RowChange[],
  clash: SqlError,
): Promise<void> {
  for (let pending = rows; pending.length > 0; ) {
    const blocked: RowChange[] = [];
    for (const row of pending.toReversed()) if (await tryWriting(session, plan, [row])) blocked.push(row);
    if (blocked.length === pending.length) throw clash;
    pending = blocked;
  }
}

export async function writeRows(session: SessionState, plan: ChangePlan, rows: readonly RowChange[]): Promise<void> {
  if (!plan.shiftsKeys) return writeTogether(session, plan, rows);
  const clash = await tryWriting(session, plan, rows);
  if (clash) await session.database.atomically(() => writeInTurns(session, plan, rows, clash));
}
