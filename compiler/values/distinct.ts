import { retype } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Expression, SqlType } from '../ir/index.js';
import { sourceOf } from '../ir/types.js';

/** A weakly typed distinct type acts as its source type in every operation. */
export const weakened = (type: SqlType): SqlType => (type.kind === 'distinct' && type.weak ? type.source : type);

export const asSource = (operand: Expression): Expression =>
  operand.type.kind === 'distinct' ? retype(operand, operand.type.source) : operand;

export const weakenedValue = (operand: Expression): Expression =>
  weakened(operand.type) === operand.type ? operand : asSource(operand);

/** The name of a built-in type, or of a distinct type's source, without its length. */
export const sourceNameOf = (type: SqlType): string => describeType(sourceOf(type)).replace(/\(.*/, '');

export function distinctHint(...types: readonly SqlType[]): string | undefined {
  const distinct = types.find((type) => type.kind === 'distinct');
  if (!distinct) return undefined;
  return `${describeType(distinct)} is a distinct type. Cast it to ${describeType(distinct.source)} first.`;
}
