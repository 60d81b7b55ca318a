// A trigger is compiled as a procedure, which the data changes that fire it call.
import type { Entry } from '../../catalog/entries.js';
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { invalidTransition } from '../../diagnostics/catalogue/program.js';
import type { ChangeEvent, Routine, RoutineDefinition, Statement, Table, Trigger } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { readingClockOnce } from '../clock.js';
import type { Context } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { type ResolvedTable, resolveTable } from '../resolve/objects.js';
import { recovering } from '../statements/common.js';
import { checkBody } from '../statements/index.js';
import { columnOf } from './columns.js';
import { lazily } from './lazy.js';
import { applyOptions, unsupportedOptions } from './set-options.js';
import { type Transitions, transitionsOf, triggerScope } from './transitions.js';

export interface TriggerHeader extends Trigger {
  /** Absent if its columns are unknown. */
  readonly table: Table | undefined;
  /** For each event, the columns of UPDATE OF. */
  readonly events: ReadonlyMap<ChangeEvent, readonly string[]>;
  readonly transitions: Transitions;
}

function checkTransitions(node: Ast.CreateTrigger, { reporter }: Context): void {
  const firesOnlyOn = (event: ChangeEvent): boolean => node.events.every(({ kind }) => kind === event);
  const table = node.oldTable ?? node.newTable;
  const refusals = [
    [firesOnlyOn('insert') && (node.oldRow ?? node.oldTable), 'old rows', 'it fires only on INSERT'],
    [firesOnlyOn('delete') && (node.newRow ?? node.newTable), 'new rows', 'it fires only on DELETE'],
    [node.forEach === 'statement' && (node.oldRow ?? node.newRow), 'current row', 'it fires FOR EACH STATEMENT'],
    [node.time === 'before' && table, 'transition tables', 'it fires BEFORE the change'],
    [node.forEach === 'row' && node.mode === 'DB2ROW' && table, 'transition tables', 'its mode is DB2ROW'],
  ] as const;
  const [name, what = '', reason = ''] = refusals.find(([found]) => found) ?? [];
  if (name) reporter.report(name.span, invalidTransition(what, reason));
}

function checkTiming(
  { time, forEach, mode, table, name }: Ast.CreateTrigger,
  resolved: ResolvedTable,
  { reporter }: Context,
): void {
  const shown = resolved.kind === 'unknown' ? '' : qualifiedName(resolved.table);
  if (time === 'insteadOf' && resolved.kind === 'table') reporter.report(table.span, problems.insteadOfTable(shown));
  if (time !== 'insteadOf' && resolved.kind === 'view') {
    reporter.report(table.span, problems.viewForTable('A BEFORE or AFTER trigger', shown));
  }
  if (forEach === 'statement' && (time !== 'after' || mode === 'DB2ROW')) {
    reporter.report(name.span, problems.statementTrigger());
  }
}

function declareTrigger(node: Ast.CreateTrigger, { name, place }: Entry, context: Context): TriggerHeader {
  const { time, forEach, span } = node;
  const resolved = resolveTable(node.table, context);
  const table = resolved.kind === 'unknown' ? undefined : resolved.table;
  checkTiming(node, resolved, context);
  checkTransitions(node, context);
  const namesOf = (columns: readonly Ast.Identifier[]): string[] =>
    columns.flatMap((column) => (table && context.reporter.attempt(() => columnOf(table, column).name)) ?? []);
  const transitions = transitionsOf(node, name, table, context.settings);
  const { event, oldRow, newRow, oldTable, newTable } = transitions;
  const routine: Routine = {
    ...name,
    specific: undefined,
    parameters: [event, oldRow, newRow, oldTable, newTable],
    returns: { kind: 'procedure' },
    maxResultSets: 0,
    returnsNullOnNullInput: false,
    span,
  };
  return {
    routine,
    time,
    forEach,
    interleaves: node.mode === 'DB2ROW' || (time === 'before' && context.settings.dialect.beforeTriggersInterleave),
    order: place.order,
    columns: table?.columns.map((column) => column.name) ?? [],
    table,
    events: new Map(node.events.map(({ kind, columns }) => [kind, namesOf(columns)])),
    transitions,
  };
}

export const triggerOf = lazily((entry, context) =>
  entry.node.kind === 'createTrigger' ? declareTrigger(entry.node, entry, context) : undefined,
);

/** The statement that fires a trigger is undone with it, so only an UNDO handler needs a savepoint of its own. */
const withoutSavepoint = (node: Statement): Statement =>
  node.kind === 'block' && !node.handlers.some(({ action }) => action === 'undo') ? { ...node, atomic: false } : node;

/** Empty if its header is faulty. */
export function defineTrigger(node: Ast.CreateTrigger, entry: Entry, outer: Context): RoutineDefinition[] {
  const header = triggerOf(entry, outer.run);
  if (!header) return [];
  const scope = triggerScope(node, header.transitions, header.table);
  const context = { ...applyOptions(node.options, outer), scope };
  const condition = node.when;
  const test = condition && {
    when: recovering(condition, context, () => checkCondition(condition, context)),
    span: condition.span,
  };
  const action = checkBody(node.body, context).map(withoutSavepoint);
  const body = test
    ? [
        readingClockOnce({
          kind: 'if',
          subject: undefined,
          branches: [{ ...test, body: action }],
          otherwise: [],
          span: test.span,
        }),
      ]
    : action;
  const unbuilt = unsupportedOptions(node.options, context.settings);
  return [
    { routine: header.routine, defaults: new Map(), body: [...unbuilt, ...body], exported: false, comment: undefined },
  ];
}
