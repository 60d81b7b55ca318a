// The values that a data change gives to columns.
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { valueCount } from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { literal, readColumn } from '../../ir/build.js';
import type { ColumnDefinition, Expression, Query } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { definitionOf } from '../definitions/table-definition.js';
import { isShape } from '../definitions/table-shape.js';
import { checkExpression } from '../expressions/index.js';
import { fieldsOf, isRecord } from '../expressions/rows.js';
import { type ChangeTarget, positionIn, type Slot } from './target.js';

/** A value for a column. DEFAULT has none. */
interface Given {
  readonly value: Expression | undefined;
  readonly span: Span;
}

/** A value of the slot's type. It is absent for DEFAULT, and where OVERRIDING USER VALUE sets it aside. */
export interface Stored {
  readonly slot: Slot;
  readonly value: Expression | undefined;
}

export interface Storing {
  readonly target: ChangeTarget;
  readonly overriding: Ast.Overriding | undefined;
  readonly context: Context;
}

/** Empty for a view, whose columns have no defaults. */
export const definitionsOf = ({ base }: ChangeTarget): readonly ColumnDefinition[] =>
  base && isShape(base.table) ? definitionOf(base.table).columns : [];

export const definitionFor = (slot: Slot, target: ChangeTarget): ColumnDefinition | undefined =>
  slot && definitionsOf(target)[positionIn(target.base?.columns ?? [], slot)];

/** That of an identity column is null, for which the next value is drawn. */
export const defaultFor = (slot: NonNullable<Slot>, target: ChangeTarget): Expression =>
  definitionFor(slot, target)?.default ?? literal(null, slot.value.type);

export function checkGiven(nodes: readonly Ast.Expression[], context: Context): Given[] {
  return nodes.flatMap((node): Given[] => {
    const { span } = node;
    if (node.kind === 'default') return [{ value: undefined, span }];
    const value = checkExpression(node, context);
    const values = nodes.length === 1 && isRecord(value.type) ? fieldsOf(value) : [value];
    return values.map((each) => ({ value: each, span }));
  });
}

function storeOne({ value, span }: Given, slot: Slot, { target, overriding, context }: Storing): Stored {
  if (!slot) return { slot, value };
  const { base, included } = target;
  if (base && positionIn([...base.columns, ...included], slot) < 0) fail(span, problems.readOnlyColumn(slot.name));
  if (!value) return { slot, value };
  const { generated } = definitionFor(slot, target)?.column ?? {};
  if (generated === 'always' && !overriding) fail(span, problems.generatedColumn(slot.name));
  const converted = convert(value, slot.value.type, 'column', siteAt(context, span));
  return { slot, value: generated && overriding === 'user' ? undefined : converted };
}

export function store(given: readonly Given[], slots: readonly Slot[] | undefined, span: Span, how: Storing): Stored[] {
  const couldBeRecord = given.length === 1 && given[0]?.value?.type.kind === 'unknown';
  if (slots && given.length !== slots.length && !couldBeRecord) fail(span, valueCount(given.length, slots.length));
  return given.map((each, position) =>
    storeOne(each, given.length === slots?.length ? slots[position] : undefined, how),
  );
}

/** The values read the query's columns. */
export function storeQuery({ columns, open, span }: Query, slots: readonly Slot[] | undefined, how: Storing): Stored[] {
  const given = columns.map((column) => ({ value: readColumn(column), span }));
  return store(given, open ? undefined : slots, span, how);
}
