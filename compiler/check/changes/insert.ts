import { apply, newColumn, orElse, readColumn, unsupported } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { Expression, Relation } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkQueryBody } from '../queries/index.js';
import { SINGLE_ROW } from '../queries/sources.js';
import type { Draft, DraftWrite } from './draft.js';
import { allSlots, type ChangeTarget, checkChangeTarget, positionIn, type Slot, slotsNamed } from './target.js';
import { checkGiven, defaultFor, definitionFor, type Stored, type Storing, store, storeQuery } from './values.js';

interface Rows extends Pick<DraftWrite, 'stored' | 'mayDraw'> {
  readonly source: Relation;
}

/** The columns of INCLUDE come last, if the list does not name them. */
export function insertSlots(names: readonly Ast.Identifier[] | undefined, target: ChangeTarget): Slot[] | undefined {
  const listed = names ? slotsNamed(names, target) : allSlots(target);
  const included = target.table.columns.filter((column) => positionIn(target.included, column) >= 0);
  return listed && [...listed, ...included.filter((column) => !listed.includes(column))];
}

/** Where null stands for DEFAULT, a null that was written must not pass for it. */
function refusingNull(value: Expression, name: string): Expression {
  if (!value.nullable) return value;
  const refusal = apply({ runtime: 'nullInColumn' }, [], value.type, [name]);
  return orElse(value, refusal);
}

/** One column of several rows. It has no values if they are all DEFAULT. */
function gathered(
  cells: readonly Stored[],
  target: ChangeTarget,
): { slot: Slot; values: Expression[]; mayDraw: boolean } {
  const slot = cells.every((cell) => cell.slot) ? cells[0]?.slot : undefined;
  const given = cells.flatMap(({ value }) => value ?? []);
  if (!slot || given.length === 0 || given.length === cells.length) return { slot, values: given, mayDraw: false };
  const { identity, generation } = definitionFor(slot, target) ?? {};
  const values = cells.map(({ value }) => {
    if (!value && generation) {
      const feature = 'DEFAULT for a generated column in only some rows';
      return columnsReadBy(generation).size === 0 ? generation : unsupported(target.span, feature, [], generation.type);
    }
    if (!value) return defaultFor(slot, target);
    return identity ? refusingNull(value, slot.name) : value;
  });
  return { slot, values, mayDraw: identity !== undefined };
}

function severalRows(rows: readonly (readonly Stored[])[], target: ChangeTarget): Rows {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const parts = Array.from({ length: width }, (_, position) => {
    const part = gathered(
      rows.flatMap((row) => row[position] ?? []),
      target,
    );
    const facts = { type: part.slot?.value.type ?? UNKNOWN, nullable: part.values.some(({ nullable }) => nullable) };
    return { ...part, column: newColumn(part.slot?.spelling ?? 'value', facts) };
  });
  const filled = parts.filter(({ values }) => values.length > 0);
  return {
    source: {
      kind: 'values',
      columns: filled.map(({ column }) => column),
      rows: rows.map((_, row) => filled.flatMap(({ values }) => values[row] ?? [])),
    },
    stored: parts.map(({ slot, values, column }) => ({
      slot,
      value: values.length > 0 ? readColumn(column) : undefined,
    })),
    mayDraw: parts.some(({ mayDraw }) => mayDraw),
  };
}

function checkRows(source: Ast.Query, slots: readonly Slot[] | undefined, how: Storing): Rows {
  const { body, orderBy, offset, limit } = source;
  if (body.kind !== 'values' || source.with.length > 0 || orderBy.length > 0 || offset || limit) {
    const query = checkQueryBody(source, how.context);
    return { source: query.relation, stored: storeQuery(query, slots, how) };
  }
  const rows = body.rows.map((row) => store(checkGiven(row, how.context), slots, row[0]?.span ?? body.span, how));
  const [only] = rows;
  return only && rows.length === 1 ? { source: SINGLE_ROW, stored: only } : severalRows(rows, how.target);
}

export function checkInsert(node: Ast.Insert, context: Context): Draft {
  const target = checkChangeTarget(node, context);
  const how = { target, overriding: node.overriding, context };
  const { source, ...values } = checkRows(node.source, insertSlots(node.columns, target), how);
  const remembers = source === SINGLE_ROW || context.settings.dialect.remembersIdentityOfManyRows;
  return { target, source, clauses: [{ action: { kind: 'insert', ...values, remembers } }] };
}
