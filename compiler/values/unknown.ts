import type { Expression, SqlType } from '../ir/index.js';
import { UNKNOWN } from '../ir/types.js';
import type { Site } from './site.js';

export const anyUnknown = (...operands: readonly Expression[]): boolean =>
  operands.some(({ type }) => type.kind === 'unknown');

/** Stands for a result that depends on an unknown type. It keeps the first cause, so that `compile` reports that. */
export function unknownResult(operands: readonly Expression[], site: Site, type: SqlType = UNKNOWN): Expression {
  const cause = operands.find(({ kind }) => kind === 'unsupported');
  if (cause?.kind === 'unsupported') return { ...cause, type, operands };
  const feature = 'A value of unknown type';
  return { kind: 'unsupported', type, nullable: true, feature, span: site.span, operands, followsOn: true };
}
