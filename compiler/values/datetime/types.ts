import type { DecimalType, Expression, SqlType, TimestampType } from '../../ir/index.js';
import { decimal } from '../../ir/types.js';

export const DEFAULT_PRECISION = 6;
export const MAX_PRECISION = 12;

export const timestamp = (precision = DEFAULT_PRECISION): TimestampType => ({ kind: 'timestamp', precision });

/** The digits after the seconds. Only a timestamp has any. */
export const precisionOf = ({ type }: Expression): number => (type.kind === 'timestamp' ? type.precision : 0);

/** Whether the type can hold the string representation of a datetime. */
export const isDatetimeText = (type: SqlType): boolean => type.kind === 'string' && type.form !== 'large';

/** The DECIMAL of a datetime's digits, which is also the type of the difference of two. */
export function digitsType(type: SqlType): DecimalType {
  if (type.kind === 'timestamp') return decimal(14 + type.precision, type.precision);
  return decimal(type.kind === 'date' ? 8 : 6, 0);
}

/** A DECIMAL is a duration of the datetime type whose digits it has: yyyymmdd, hhmmss or yyyymmddhhmmss.f. */
export function durationKind(type: SqlType): 'date' | 'time' | 'timestamp' | undefined {
  if (type.kind !== 'decimal') return undefined;
  if (type.precision - type.scale === 14 && type.scale <= MAX_PRECISION) return 'timestamp';
  if (type.scale === 0 && type.precision === 8) return 'date';
  return type.scale === 0 && type.precision === 6 ? 'time' : undefined;
}
