// The table that a data change writes to, and the values that it gives to its columns.
import * as problems from '../../../diagnostics/catalogue/data-changes.js';
import { valueCount } from '../../../diagnostics/catalogue/statements.js';
import { fail } from '../../../diagnostics/reporter.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { readColumn, unsupported } from '../../../ir/build.js';
import type { Expression, Relation } from '../../../ir/index.js';
import { BOOLEAN } from '../../../ir/types.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { Span } from '../../../syntax/source.js';
import { convert } from '../../../values/convert.js';
import { type Context, siteAt } from '../../context.js';
import { checkExpression } from '../../expressions/index.js';
import { fieldsOf } from '../../expressions/subqueries.js';
import { resolveType } from '../../resolve/types.js';
import { checkTableReference } from '../from.js';
import { checkQueryBody } from '../index.js';
import { columnFor } from '../results.js';
import { columnNamed, type Source, type SourceColumn } from '../row-scope.js';
import { exposed, type From } from '../sources.js';

export interface Target extends From {
  /** With the columns of INCLUDE. */
  readonly table: Source;
  readonly included: readonly SourceColumn[];
  /** OVERRIDING lets a statement give a value to a generated column. */
  readonly overrides: boolean;
}

/** A column that is set. It is undefined if the table's columns are unknown. */
export type Slot = SourceColumn | undefined;

export function checkTarget(node: Ast.DataChange, context: Context): Target {
  const { relation, sources } = checkTableReference(node.target, [], context);
  const included = node.include.map(({ name, type }) =>
    exposed(columnFor(name, { type: resolveType(type, context), nullable: true })),
  );
  const table: Source = {
    name: sources[0]?.name,
    columns: [...sources.flatMap(({ columns }) => columns), ...included],
    open: sources.some(({ open }) => open),
  };
  // The syntax tree keeps OVERRIDING only for INSERT.
  const overrides = node.kind === 'insert' ? node.overriding !== undefined : context.settings.dialect.updatesOverride;
  return { relation, sources: [table], table, included, overrides };
}

export function slotsNamed(names: readonly Ast.Identifier[], { table }: Target, taken = new Set<unknown>()): Slot[] {
  return names.map((name) => {
    const column = columnNamed([table], name);
    if (!column && !table.open) {
      const hint = didYouMean(
        name.name,
        table.columns.map((each) => each.name),
      );
      fail(name.span, problems.unknownColumn(name.name, table.name ?? 'The table', hint));
    }
    if (taken.has(column ?? name.name)) fail(name.span, problems.columnSetTwice(name.name));
    taken.add(column ?? name.name);
    return column;
  });
}

/** The columns that are set when none is named, or undefined if they are unknown. */
export const allSlots = ({ table }: Target): Slot[] | undefined =>
  table.open ? undefined : table.columns.filter(({ hidden }) => !hidden);

/** A value for a column. DEFAULT has none. */
export interface Given {
  readonly value: Expression | undefined;
  readonly span: Span;
}

export function checkGiven(nodes: readonly Ast.Expression[], context: Context): Given[] {
  return nodes.flatMap((node): Given[] => {
    const { span } = node;
    if (node.kind === 'default') return [{ value: undefined, span }];
    const value = checkExpression(node, context);
    const isRecord = nodes.length === 1 && value.type.kind === 'row' && !value.type.structured;
    return (isRecord ? fieldsOf(value) : [value]).map((each) => ({ value: each, span }));
  });
}

export function store(
  given: readonly Given[],
  slots: readonly Slot[] | undefined,
  target: Target,
  span: Span,
  context: Context,
): Expression[] {
  const couldBeRecord = given.length === 1 && given[0]?.value?.type.kind === 'unknown';
  if (slots && given.length !== slots.length && !couldBeRecord) fail(span, valueCount(given.length, slots.length));
  return given.flatMap(({ value, span: own }, position) => {
    const slot = given.length === slots?.length ? slots[position] : undefined;
    if (!value || !slot) return value ?? [];
    if (slot.generated === 'always' && !target.overrides) fail(own, problems.generatedColumn(slot.name));
    return convert(value, slot.value.type, 'column', siteAt(context, own));
  });
}

export function storeQuery(
  node: Ast.Query,
  slots: readonly Slot[] | undefined,
  target: Target,
  context: Context,
): Expression {
  const { relation, columns, open, span } = checkQueryBody(node, context);
  const given = columns.map((column) => ({ value: readColumn(column), span }));
  return unsupported(span, 'A data change', [
    rowsOf(relation),
    ...store(given, open ? undefined : slots, target, span, context),
  ]);
}

/** Stands for a relation among the operands of something that is not built. */
export const rowsOf = (relation: Relation): Expression => ({
  kind: 'exists',
  type: BOOLEAN,
  nullable: false,
  relation,
});
