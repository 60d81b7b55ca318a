import type { Expression, NumericType, SqlType } from '../../ir/index.js';
import { datetimeNumber } from '../datetime/convert.js';

const TARGETS: Partial<Record<SqlType['kind'], readonly NumericType['kind'][]>> = {
  date: ['integer', 'bigint', 'decimal'],
  time: ['integer', 'bigint', 'decimal'],
  timestamp: ['bigint', 'decimal'],
};

/** The digits of a datetime as a decimal, if they can be converted to `wanted`. */
export const datetimeAsNumber = (operand: Expression, wanted: NumericType): Expression | undefined =>
  TARGETS[operand.type.kind]?.includes(wanted.kind) ? datetimeNumber(operand) : undefined;
