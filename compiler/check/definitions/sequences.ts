import * as problems from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { SqlType } from '../../ir/index.js';
import { INTEGER, isExact, scaleOf, sourceOf } from '../../ir/types.js';
import type { Span } from '../../syntax/source.js';
import { resolveSequence } from '../resolve/objects.js';
import { resolveType } from '../resolve/types.js';
import { lazily, type Meaning } from './lazy.js';

/** Sequences and identity columns count in whole numbers. */
export function counterType(type: SqlType, span: Span): SqlType {
  if (type.kind === 'unknown' || (isExact(sourceOf(type)) && scaleOf(type) === 0)) return type;
  return fail(span, problems.invalidCounterType(describeType(type)));
}

export const sequenceTypeOf: Meaning<SqlType> = lazily(({ node }, context) => {
  if (node.kind === 'createAlias') return resolveSequence(node.target, context);
  if (node.kind !== 'createSequence') return undefined;
  return node.type ? counterType(resolveType(node.type, context), node.type.span) : INTEGER;
});
