import { wrongArgument } from '../boundary/faults.js';
import type { DecimalType, Exact, ExactType, FloatType, IntegerType } from '../types.js';
import { fitFloat, floatToExact, textToBoolean, textToExact, textToFloat } from './convert.js';
import { scalePlainText } from './numeral.js';
import { SAFE_POWERS } from './overflow.js';
import { placePoint } from './text.js';

/** Recognises a decimal.js value by its tag, so that code without DECFLOAT need not load the library. */
const isDecimalObject = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Decimal]';

/** The text of any kind of value that may stand for a number. */
export function numericArgumentText(value: unknown): string {
  if (typeof value === 'string') return value;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint' || isDecimalObject(value);
  return isNumeric ? `${value}` : wrongArgument(value, 'a number');
}

function acceptExact(value: unknown, type: ExactType): Exact {
  if (typeof value === 'number' && Number.isFinite(value)) return floatToExact(value, type, 'assignment');
  return textToExact(numericArgumentText(value), type, 'assignment');
}

export function acceptInteger(value: unknown, type: IntegerType): number {
  if (typeof value === 'number') {
    const whole = value | 0;
    if (whole === value && (type.kind === 'integer' || (whole << 16) >> 16 === whole)) return whole;
  }
  return Number(acceptExact(value, type));
}

export function acceptBigint(value: unknown): Exact {
  if (typeof value === 'bigint' || typeof value === 'number') {
    const number = Number(value);
    if (Number.isSafeInteger(number)) return number + 0;
    // Such a number has probably lost digits already.
    if (Number.isInteger(value)) return wrongArgument(value, 'a bigint or a safe integer');
  }
  return acceptExact(value, { kind: 'bigint' });
}

export const publishBigint = (held: Exact): bigint => BigInt(held);

export function acceptDecimal(value: unknown, type: DecimalType): Exact {
  const limit = SAFE_POWERS[type.precision < 15 ? type.precision : 15] ?? 0;
  if (typeof value === 'string') {
    const held = scalePlainText(value, type.scale);
    if (held < limit && held > -limit) return held;
  } else if (typeof value === 'number' && type.scale <= 15) {
    const factor = SAFE_POWERS[type.scale] ?? 1;
    const held = Math.round(value * factor);
    // No two decimals of 15 digits share a double, so this one is the number's shortest form.
    if (held < limit && held > -limit && held / factor === value) return held + 0;
  }
  return acceptExact(value, type);
}

export const publishDecimal = (held: Exact, { scale }: DecimalType): string => placePoint(held, scale, 1);

export function acceptFloat(value: unknown, type: FloatType): number {
  if (typeof value === 'number' && Number.isFinite(value)) return fitFloat(value, type, 'assignment');
  return textToFloat(numericArgumentText(value), type, 'assignment');
}

export function acceptBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return textToBoolean(value);
  return Number.isInteger(value) ? value !== 0 : wrongArgument(value, 'a boolean');
}
