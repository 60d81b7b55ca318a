// The table that a data change writes to, and the columns that it names.
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { readColumn } from '../../ir/build.js';
import type { ChangeEvent, Column, Expression, Relation, Table } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { checkTableReference } from '../queries/from.js';
import { columnFor } from '../queries/results.js';
import { columnNamed, type Source, type SourceColumn } from '../queries/row-scope.js';
import { exposed, unsupportedAround } from '../queries/sources.js';
import { resolveType } from '../resolve/types.js';
import { type Base, findBase, substituted } from './base.js';
import { triggersOn } from './reactions.js';

export interface ChangeTarget {
  /** Absent if the change cannot be built. Then `relation` says why. */
  readonly base: Base | undefined;
  readonly relation: Relation;
  /** With the columns of INCLUDE. */
  readonly table: Source;
  readonly included: readonly Column[];
  readonly span: Span;
}

/** A column that is set. It is undefined if the table's columns are unknown. */
export type Slot = SourceColumn | undefined;

function eventsOf(node: Ast.DataChange): ChangeEvent[] {
  if (node.kind !== 'merge') return [node.kind];
  return node.branches.flatMap(({ action: { kind } }) => (kind === 'signal' || kind === 'resignal' ? [] : kind));
}

/** The rows of a target that has no base, if Db2 may yet be able to change it. */
function withoutBase(
  relation: Relation,
  obstacle: Relation,
  { span }: Ast.DataChange['target'],
  context: Context,
): Relation {
  if (obstacle.kind === 'unsupported') return relation;
  if (obstacle.kind === 'set-operation' && obstacle.all)
    return unsupportedAround(relation, span, 'Changing a UNION ALL');
  // The INSTEAD OF trigger may be among what is missing.
  return context.allowMissing
    ? unsupportedAround(relation, span, 'Changing this view')
    : fail(span, problems.readOnlyTable());
}

export function checkChangeTarget(node: Ast.DataChange, context: Context): ChangeTarget {
  const { relation, sources } = checkTableReference(node.target, [], context);
  const events = eventsOf(node);
  const stopsAt = (view: Table): boolean => {
    const taken = events.filter((event) => triggersOn(view, event, undefined, context).length > 0);
    if (taken.length > 0 && taken.length < events.length) fail(node.target.span, problems.someInsteadOf(view.name));
    return taken.length > 0;
  };
  const found = findBase(relation, stopsAt);
  const base = 'kind' in found ? undefined : found;
  const included = node.include.map(({ name, type }) =>
    columnFor(name, { type: resolveType(type, context), nullable: true }),
  );
  const own = sources
    .flatMap(({ columns }) => columns)
    .map((column) => (base ? { ...column, value: substituted(column.value, base.values) } : column));
  return {
    base,
    relation: 'kind' in found ? withoutBase(relation, found, node.target, context) : found.relation,
    table: {
      name: sources[0]?.name,
      schema: sources[0]?.schema,
      columns: [...own, ...included.map(exposed)],
      open: sources.some(({ open }) => open),
    },
    included,
    span: node.target.span,
  };
}

/** Where a column of the target is among `columns`, or -1 if it is none of them. */
export const positionIn = (columns: readonly Column[], { value }: SourceColumn): number =>
  value.kind === 'column' ? columns.indexOf(value.column) : -1;

export const oldRow = ({ base }: ChangeTarget): Expression[] => base?.columns.map(readColumn) ?? [];

export function slotsNamed(
  names: readonly Ast.Identifier[],
  { table }: ChangeTarget,
  taken = new Set<unknown>(),
): Slot[] {
  return names.map((name) => {
    const column = columnNamed([table], name);
    if (!column && !table.open) {
      const hint = didYouMean(
        name.name,
        table.columns.map((each) => each.name),
      );
      fail(name.span, problems.unknownColumn(name.name, table.name ?? 'The table', hint));
    }
    // A view may show one column under two names.
    const identity = column?.value.kind === 'column' ? column.value.column : name.name;
    if (taken.has(identity)) fail(name.span, problems.columnSetTwice(name.name));
    taken.add(identity);
    return column;
  });
}

/** The columns that are set when none is named, or undefined if they are unknown. */
export const allSlots = ({ table }: ChangeTarget): Slot[] | undefined =>
  table.open ? undefined : table.columns.filter(({ hidden }) => !hidden);
