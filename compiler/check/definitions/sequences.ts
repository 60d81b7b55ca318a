import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { Counter, SqlType } from '../../ir/index.js';
import { INTEGER, isExact, scaleOf, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { resolveSequence } from '../resolve/objects.js';
import { resolveType } from '../resolve/types.js';
import { lazily, type Meaning } from './lazy.js';

/** Sequences and identity columns count in whole numbers. */
export function counterType(type: SqlType, span: Span): SqlType {
  if (type.kind === 'unknown' || (isExact(sourceOf(type)) && scaleOf(type) === 0)) return type;
  return fail(span, problems.invalidCounterType(describeType(type)));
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
  return node.type ? counterType(resolveType(node.type, context), node.type.span) : INTEGER;
});
