// Exact arithmetic that the optimizer adds, which must not overflow where the program does not.
import { toExact } from '../../runtime/numbers/exact.js';
import { literal } from '../ir/build.js';
import type { Arithmetic, DecimalType, Expression, Literal } from '../ir/index.js';
import { decimal } from '../ir/types.js';

const MORE_DIGITS_THAN_ANY_VALUE = 200;

export const unlimited = (scale: number): DecimalType => decimal(MORE_DIGITS_THAN_ANY_VALUE, scale);

export const exactLiteral = (held: bigint, type: DecimalType): Literal => literal(toExact(held), type);

export const exactly = (
  left: Expression,
  operator: Arithmetic['operator'],
  right: Expression,
  scale: number,
): Arithmetic => ({
  kind: 'arithmetic',
  type: unlimited(scale),
  nullable: left.nullable || right.nullable,
  operator,
  left,
  right,
});
