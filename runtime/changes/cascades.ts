// The database applies the delete rules. Their rows are looked up first, for the triggers of the child tables.
import type { TextRow } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import { fromWire } from '../wire/decode.js';
import { type Affected, addAffected, type CascadePlan, type ChangePlan, type RowChange } from './plan.js';
import { fireBefore } from './triggers.js';
import { idList, writeRows } from './write.js';

/** The rows that the statement is known to delete. */
export type Doomed = Set<string>;

export const doomedKey = ({ table }: ChangePlan, { id }: RowChange): string => `${id}${table}`;

function childRow([id, ...texts]: TextRow, { event, types }: ChangePlan, { resets }: CascadePlan): RowChange {
  const old = types.map((type, position) => fromWire(texts[position] ?? null, type));
  if (event === 'delete') return { id: `${id}`, old };
  const reset = [...old];
  for (const [position, value] of resets) reset[position] = value;
  return { id: `${id}`, old, new: reset };
}

/** Runs the BEFORE triggers of the rows that depend on `rows`, and returns them all. */
export async function followRules(
  session: SessionState,
  root: ChangePlan,
  rows: readonly RowChange[],
  doomed: Doomed,
): Promise<Affected> {
  const affected: Affected = new Map([[root, [...rows]]]);
  const pending = [{ parent: root, parents: rows }];
  for (const { parent, parents } of pending) {
    for (const cascade of parents.length > 0 ? (parent.cascades ?? []) : []) {
      const plan = cascade.plan();
      const found = await session.database.change(cascade.children, [idList(parents)]);
      const children = found.rows
        .map((row) => childRow(row, plan, cascade))
        .filter((row) => !doomed.has(doomedKey(plan, row)));
      if (children.length === 0) continue;
      addAffected(affected, plan, children);
      await fireBefore(session, plan, children);
      if (plan.event === 'delete') {
        for (const row of children) doomed.add(doomedKey(plan, row));
        pending.push({ parent: plan, parents: children });
      } else await writeRows(session, plan, children);
    }
  }
  return affected;
}
