import type { Entry, Placed } from '../../catalog/entries.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { invalidCounterRange } from '../../diagnostics/catalogue/tables.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { Counter, SequenceDefinition, SqlType } from '../../ir/index.js';
import { INTEGER, isExact, scaleOf, sourceOf, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { resolveSequence } from '../resolve/objects.js';
import { searchThroughAliases } from '../resolve/search.js';
import { resolveType } from '../resolve/types.js';
import { lazily, type Meaning } from './lazy.js';

/** Sequences and identity columns count in whole numbers. */
export function counterType(type: SqlType, span: Span): SqlType {
  if (type.kind === 'unknown' || (isExact(sourceOf(type)) && scaleOf(type) === 0)) return type;
  return fail(span, problems.invalidCounterType(describeType(type)));
}

export function checkRange({ min, max }: Ast.SequenceOptions, span: Span): void {
  if (typeof min === 'bigint' && typeof max === 'bigint' && min > max) fail(span, invalidCounterRange(min, max));
}

const INTEGER_BITS: Partial<Record<SqlType['kind'], bigint>> = { smallint: 15n, integer: 31n };

function boundsOf(type: SqlType): [bigint, bigint] {
  const limit = type.kind === 'decimal' ? 10n ** BigInt(type.precision) : 1n << (INTEGER_BITS[type.kind] ?? 63n);
  return [type.kind === 'decimal' ? 1n - limit : -limit, limit - 1n];
}

/** By default a counter runs from where it starts to the end of its type. */
export function counterOf(options: Ast.SequenceOptions, type: SqlType): Counter {
  const { increment = 1n, cycle = false } = options;
  const [lowest, highest] = boundsOf(sourceOf(type));
  const ascends = increment >= 0n;
  const start = options.start ?? (ascends ? (options.min ?? 1n) : (options.max ?? -1n));
  const min = options.min ?? (ascends ? start : lowest);
  const max = options.max ?? (ascends ? highest : start);
  return { start, increment, min, max, cycle };
}

export const sequenceTypeOf: Meaning<SqlType> = lazily(({ node }, context) => {
  if (node.kind === 'createAlias') return resolveSequence(node.target, context);
  if (node.kind !== 'createSequence') return undefined;
  checkRange(node.options, node.name.span);
  return node.type ? counterType(resolveType(node.type, context), node.type.span) : INTEGER;
});

/** Follows aliases, and reports nothing. */
export function sequenceEntry(name: Ast.QualifiedName, context: Context): Entry | undefined {
  const entry = searchThroughAliases('sequence', name, context);
  return entry?.node.kind === 'createSequence' ? entry : undefined;
}

const alterations = new WeakMap<Entry, Placed<Ast.AlterSequence>[]>();

export function attachSequenceAlteration(alteration: Placed<Ast.AlterSequence>, context: Context): void {
  const entry = sequenceEntry(alteration.node.name, context);
  if (entry) alterations.set(entry, [...(alterations.get(entry) ?? []), alteration]);
}

export const alterSequence = (sequence: SequenceDefinition, options: Ast.SequenceOptions): SequenceDefinition => ({
  ...sequence,
  counter: counterOf({ ...sequence.counter, ...options }, sequence.type),
});

/** A sequence after the alterations that come before `order`. */
export function sequenceAfter(
  entry: Entry,
  node: Ast.CreateSequence,
  order: number,
  { run }: Context,
): SequenceDefinition {
  const type = sequenceTypeOf(entry, run) ?? UNKNOWN;
  const created: SequenceDefinition = {
    kind: 'sequence',
    name: entry.name,
    type,
    counter: counterOf(node.options, type),
  };
  const earlier = alterations.get(entry)?.filter(({ place }) => place.order < order) ?? [];
  return earlier.reduce((sequence, alteration) => alterSequence(sequence, alteration.node.options), created);
}
