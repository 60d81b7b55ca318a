import { fault, raise } from '../conditions/raise.js';
import { SqlError } from '../conditions/sql-error.js';
import { TOO_DEEP } from '../conditions/unwinding.js';
import type { SessionState } from '../session/state.js';
import type { Affected, ChangePlan, HeldRow, RowChange, TriggerPlan } from './plan.js';

/** What a trigger signalled, what a deeper trigger has reported, and what concerns the whole transaction. */
const passesThrough = ({ sqlstate, sqlcode }: SqlError): boolean =>
  sqlcode === -438 || /^(08|09|40|57|54038)/.test(sqlstate);

function triggerFailure(error: unknown, { name }: TriggerPlan): unknown {
  if (!(error instanceof SqlError) || passesThrough(error)) return error;
  const { sqlstate, sqlcode, message, routine, file, line, frames } = error;
  const text = `The trigger ${name} failed with SQLCODE ${sqlcode} and SQLSTATE ${sqlstate}: ${message}`;
  const failure = fault({ sqlstate: '09000', sqlcode: -723 }, text);
  failure.frames.push(...frames);
  return Object.assign(failure, { routine, file, line, cause: error });
}

const imagesOf = (rows: readonly RowChange[], image: 'old' | 'new'): HeldRow[] =>
  rows.map((row) => row[image]).filter((held) => held !== undefined);

async function runOn(
  session: SessionState,
  trigger: TriggerPlan,
  { event }: ChangePlan,
  rows: readonly RowChange[],
): Promise<void> {
  const [oldTable, newTable] = [imagesOf(rows, 'old'), imagesOf(rows, 'new')];
  if (trigger.forEach === 'statement') {
    await trigger.run(session, event, null, null, oldTable, newTable);
    return;
  }
  for (const row of rows) {
    const result = await trigger.run(session, event, row.old ?? null, row.new ?? null, oldTable, newTable);
    if (row.new && result?.newRow) row.new = result.newRow;
  }
}

/** A trigger has an IDENTITY_VAL_LOCAL of its own. */
export async function fire(
  session: SessionState,
  trigger: TriggerPlan,
  plan: ChangePlan,
  rows: readonly RowChange[],
): Promise<void> {
  if (rows.length === 0 && trigger.forEach === 'row') return;
  const { identity, triggerDepth } = session;
  if (triggerDepth >= trigger.maxDepth) {
    raise(TOO_DEEP, `The trigger ${trigger.name} would run more than ${trigger.maxDepth} triggers deep`);
  }
  session.triggerDepth++;
  session.identity = null;
  try {
    await runOn(session, trigger, plan, rows);
  } catch (error) {
    throw triggerFailure(error, trigger);
  } finally {
    Object.assign(session, { identity, triggerDepth });
  }
}

/** The BEFORE triggers of a table, or the INSTEAD OF trigger of a view. */
export async function fireBefore(session: SessionState, plan: ChangePlan, rows: readonly RowChange[]): Promise<void> {
  for (const trigger of plan.triggers ?? []) if (trigger.time !== 'after') await fire(session, trigger, plan, rows);
}

/** The AFTER triggers of all the tables fire in one order. */
export async function fireAfter(session: SessionState, affected: Affected, interleaving: boolean): Promise<void> {
  const due = [...affected].flatMap(([plan, rows]) =>
    (plan.triggers ?? [])
      .filter(({ time, interleaves = false }) => time === 'after' && interleaves === interleaving)
      .map((trigger) => ({ trigger, plan, rows })),
  );
  due.sort((a, b) => a.trigger.order - b.trigger.order);
  for (const { trigger, plan, rows } of due) await fire(session, trigger, plan, rows);
}
