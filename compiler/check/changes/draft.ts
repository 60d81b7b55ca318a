// A data change as it is written, and its IR, which adds defaults, generated columns and triggers.
import { literal, readColumn } from '../../ir/build.js';
import { allOf } from '../../ir/conjuncts.js';
import type { Cell, ChangeEvent, Clause, Column, Expression, Relation, Write } from '../../ir/index.js';
import { writesIn } from '../../ir/reactions.js';
import { BOOLEAN, UNKNOWN } from '../../ir/types.js';
import type { Context } from '../context.js';
import type { Base } from './base.js';
import { checkedTests } from './check-option.js';
import { shiftsStrictKey } from './keys.js';
import { reactionTo, whyUnfit } from './reactions.js';
import { type ChangeTarget, oldRow, positionIn } from './target.js';
import { defaultFor, definitionsOf, type Stored } from './values.js';

export interface DraftWrite {
  readonly kind: ChangeEvent;
  readonly stored: readonly Stored[];
  /** Some rows have DEFAULT for the identity column and some a value. */
  readonly mayDraw?: boolean;
  /** It sets IDENTITY_VAL_LOCAL. */
  readonly remembers?: boolean;
}

export interface DraftClause {
  readonly when?: Expression | undefined;
  readonly action: DraftWrite | Exclude<Clause['action'], Write>;
}

export interface Draft {
  readonly target: ChangeTarget;
  readonly source: Relation;
  readonly clauses: readonly DraftClause[];
  readonly mayRepeat?: boolean;
}

/** What a query reads of the change. */
interface Result {
  readonly image: 'old' | 'new';
  readonly columns: readonly Column[];
}

const isNullLiteral = (value: Expression): boolean => value.kind === 'literal' && value.value === null;

function buildWrite(
  { kind: event, stored, mayDraw, remembers }: DraftWrite,
  base: Base,
  target: ChangeTarget,
  context: Context,
): Write {
  const definitions = event === 'delete' ? [] : definitionsOf(target);
  const storedIn = (column: Column): Stored | undefined =>
    stored.find(({ slot }) => slot && positionIn([column], slot) === 0);
  const own = base.columns.map(storedIn);
  const cells = own.flatMap((each, position): Cell[] => {
    if (each?.slot) return [{ position, value: each.value ?? defaultFor(each.slot, target) }];
    const value = event === 'insert' ? definitions[position]?.default : undefined;
    return value && !isNullLiteral(value) ? [{ position, value }] : [];
  });
  const generated = definitions.flatMap(({ generation: value }, position) =>
    value && !own[position]?.value ? [{ position, value }] : [],
  );
  const identity = definitions.findIndex((definition) => definition.identity);
  const takesDefault = own[identity] ? !own[identity].value : event === 'insert';
  const names = cells.flatMap(({ position }) => base.table.columns[position]?.name ?? []);
  return {
    kind: 'write',
    reaction: reactionTo(event, base.table, names, context),
    cells: cells.filter(({ position }) => !generated.some((cell) => cell.position === position)),
    included: target.included.map((column) => storedIn(column)?.value ?? literal(null, column.type)),
    draws: identity >= 0 && (takesDefault || mayDraw) ? identity : undefined,
    remembers: identity >= 0 && remembers ? identity : undefined,
    shiftsKeys: event === 'update' && !context.run.onlyChecks && shiftsStrictKey(cells, base.table, context),
    generated,
    check: event === 'delete' || base.isView ? undefined : allOf(checkedTests(base.view)),
  };
}

const storedBy = ({ action }: DraftClause): readonly Stored[] => (action.kind === 'signal' ? [] : action.stored);

/** Keeps all that was checked, so that its variables count as used and the cause is reported. */
function notBuilt({ target, source, clauses }: Draft, { columns }: Result, feature: string | undefined): Relation {
  const { span } = target;
  const values = clauses.flatMap((clause) => [
    clause.when,
    clause.action.kind === 'signal' ? clause.action.value : undefined,
    ...storedBy(clause).map(({ value }) => value),
  ]);
  const rows = [target.relation, source].map(
    (relation): Expression => ({ kind: 'exists', type: BOOLEAN, nullable: false, relation }),
  );
  const operands = [...new Set([...rows, ...values.filter((value) => value !== undefined)])];
  const cause: Expression = {
    kind: 'unsupported',
    type: UNKNOWN,
    nullable: true,
    feature: feature ?? 'This data change',
    span,
    operands,
    ...(!feature && { followsOn: true }),
  };
  return { kind: 'values', columns, rows: [[cause]] };
}

const needsOldRow = ({ reaction, generated, check }: Write): boolean =>
  reaction.event !== 'insert' && (reaction.triggers.length > 0 || generated.length > 0 || check !== undefined);

export function buildChange(draft: Draft, result: Result, context: Context): Relation {
  const { target, source, mayRepeat = false } = draft;
  const { base } = target;
  if (!base || draft.clauses.flatMap(storedBy).some(({ slot }) => !slot)) return notBuilt(draft, result, undefined);

  const clauses = draft.clauses.map(({ when, action }) => ({
    when,
    action: action.kind === 'signal' ? action : buildWrite(action, base, target, context),
  }));
  const writes = writesIn({ clauses });
  const obstacle = writes.map(({ reaction }) => whyUnfit(reaction)).find(Boolean);
  if (obstacle) return notBuilt(draft, result, obstacle);

  const readsRows = writes.some(({ reaction }) => reaction.event !== 'insert');
  const rowId = readsRows && base.rowId ? readColumn(base.rowId) : undefined;
  const old = writes.some(needsOldRow) || (readsRows && result.columns.length > 0) ? oldRow(target) : [];
  return { kind: 'change', source, rowId, old, clauses, mayRepeat, ...result };
}
