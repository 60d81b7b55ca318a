// The triggers that a change fires, itself and through delete rules.
import { literal } from '../../ir/build.js';
import type { Cascade, ChangeEvent, Reaction, Table, Trigger } from '../../ir/index.js';
import { triggersReached } from '../../ir/reactions.js';
import { qualifiedName } from '../../ir/types.js';
import type { Context } from '../context.js';
import { definitionOf } from '../definitions/table-definition.js';
import { type TriggerHeader, triggerOf } from '../definitions/triggers.js';
import { entriesBeside, entriesOf, foreignKeys, isSameTable, type Reference } from './relatives.js';

/** `changed` are the columns that an UPDATE sets. */
export function triggersOn(
  table: Table,
  event: ChangeEvent,
  changed: readonly string[] | undefined,
  context: Context,
): Trigger[] {
  const fires = ({ table: own, events }: TriggerHeader): boolean => {
    const columns = events.get(event);
    if (!own || !columns || !isSameTable(own, table)) return false;
    return columns.length === 0 || !changed || columns.some((name) => changed.includes(name));
  };
  return entriesBeside(table, 'trigger', context)
    .flatMap((entry) => triggerOf(entry, context.run) ?? [])
    .filter(fires)
    .sort((a, b) => a.order - b.order);
}

const CHANGING_RULES = ['cascade', 'setNull', 'setDefault'];

const plainReaction = (event: ChangeEvent, table: Table, changed: readonly string[], context: Context): Reaction => ({
  event,
  table,
  triggers: triggersOn(table, event, changed, context),
  cascades: [],
});

function resetting([table, { columns, onDelete }]: Reference, context: Context): Omit<Cascade, 'keys'> {
  const cells = definitionOf(table).columns.flatMap(({ column, default: value }, position) => {
    if (!columns.includes(column)) return [];
    if (onDelete === 'setDefault') return [{ position, value }];
    return column.nullable ? [{ position, value: literal(null, column.type) }] : [];
  });
  const names = columns.map(({ name }) => name);
  return { cells, child: plainReaction('update', table, names, context) };
}

function deleting(table: Table, context: Context): Reaction {
  const rules = foreignKeys(table, context).filter(([, { onDelete }]) => CHANGING_RULES.includes(onDelete));
  const known = new Map<string, Reaction & { cascades: Cascade[] }>();
  const visit = (parent: Table): Reaction => {
    const seen = known.get(qualifiedName(parent));
    if (seen) return seen;
    const cascades: Cascade[] = [];
    const reaction = { ...plainReaction('delete', parent, [], context), cascades };
    known.set(qualifiedName(parent), reaction);
    for (const rule of rules.filter(([, key]) => isSameTable(key.parent, parent))) {
      const [child, { columns, parentColumns, onDelete }] = rule;
      const keys = columns.map((column, position) => [column, parentColumns[position] ?? column] as const);
      cascades.push({
        keys,
        ...(onDelete === 'cascade' ? { cells: [], child: visit(child) } : resetting(rule, context)),
      });
    }
    return reaction;
  };
  const root = visit(table);
  for (const reaction of known.values()) {
    reaction.cascades = reaction.cascades.filter(({ child }) => triggersReached(child).length > 0);
  }
  return root;
}

export function reactionTo(event: ChangeEvent, table: Table, changed: readonly string[], context: Context): Reaction {
  const mayCascade = event === 'delete' && entriesOf('trigger', context).length > 0;
  return mayCascade ? deleting(table, context) : plainReaction(event, table, changed, context);
}

/** Names what cannot be built, if there is anything. */
export function whyUnfit(root: Reaction): string | undefined {
  const reached = new Set([root]);
  for (const { table, triggers, cascades } of reached) {
    const stale = triggers.find((trigger) => !trigger.columns.every((name, at) => name === table.columns[at]?.name));
    if (stale) return `Firing ${qualifiedName(stale.routine)} before a later ALTER TABLE`;
    for (const { cells, child } of cascades) {
      if (cells.some(({ value }) => value.kind !== 'literal')) return 'A trigger after SET DEFAULT to a computed value';
      reached.add(child);
    }
  }
  return undefined;
}
