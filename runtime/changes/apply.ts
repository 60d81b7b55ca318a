import type { SessionState } from '../session/state.js';
import { doomedKey, followRules } from './cascades.js';
import { type Affected, addAffected, type ChangePlan, type HeldRow, type RowChange } from './plan.js';
import { fireAfter, fireBefore } from './triggers.js';
import { drawIdentities, writeRows } from './write.js';

/** Computes the generated columns of a new row, in place, and checks it against the views that it is changed through. */
type Complete = (row: HeldRow) => Promise<void>;

async function prepare(
  session: SessionState,
  plan: ChangePlan,
  rows: readonly RowChange[],
  complete: Complete | undefined,
): Promise<void> {
  const isSeenEarly = complete || plan.triggers?.some(({ time }) => time === 'before');
  if (isSeenEarly || plan.event === 'update') await drawIdentities(session, plan, rows);
  await fireBefore(session, plan, rows);
  if (complete) for (const row of rows) if (row.new) await complete(row.new);
}

/** Makes one kind of change to rows that are locked, and fires its triggers. */
export async function applyChange(
  session: SessionState,
  plan: ChangePlan,
  rows: readonly RowChange[],
  complete?: Complete,
): Promise<void> {
  const batches = plan.triggers?.some(({ interleaves }) => interleaves) ? rows.map((row) => [row]) : [rows];
  const doomed = new Set(plan.cascades && rows.map((row) => doomedKey(plan, row)));
  const all: Affected = new Map([[plan, []]]);
  for (const batch of batches) {
    await prepare(session, plan, batch, complete);
    const affected = await followRules(session, plan, batch, doomed);
    await writeRows(session, plan, batch);
    await fireAfter(session, affected, true);
    for (const [each, changed] of affected) addAffected(all, each, changed);
  }
  await fireAfter(session, all, false);

  const last = rows.at(-1)?.new;
  if (last && plan.remembers !== undefined) session.identity = `${last[plan.remembers]}`;
}
