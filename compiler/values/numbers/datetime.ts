import { apply } from '../../ir/build.js';
import type { Expression, NumericType } from '../../ir/index.js';
import { isDatetime } from '../../ir/types.js';
import { digitsType } from '../datetime/types.js';

const DIGITS = { date: 'dateDigits', time: 'timeDigits', timestamp: 'timestampDigits' } as const;

/** The digits of a datetime as a decimal, if they can be converted to `wanted`. */
export function datetimeAsNumber(operand: Expression, { kind: wanted }: NumericType): Expression | undefined {
  const { type } = operand;
  const fits = wanted === 'bigint' || wanted === 'decimal' || (wanted === 'integer' && type.kind !== 'timestamp');
  if (!isDatetime(type) || !fits) return undefined;
  return apply({ runtime: DIGITS[type.kind], total: true }, [operand], digitsType(type));
}
