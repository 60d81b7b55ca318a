import type { DecfloatType, DecimalType, ExactType, IntegerType, NumericType, SqlType } from '../../ir/index.js';
import { DOUBLE, decimal, isExact, isInteger, isNumeric } from '../../ir/types.js';
import type { Settings } from '../site.js';
import { isText } from '../strings/types.js';

export const DECFLOAT16: DecfloatType = { kind: 'decfloat', precision: 16 };
export const DECFLOAT34: DecfloatType = { kind: 'decfloat', precision: 34 };

const INTEGER_DIGITS = { smallint: 5, integer: 11, bigint: 19 };

/** The decimal that an integer counts as beside another decimal. */
export const asDecimalType = (type: ExactType): DecimalType =>
  type.kind === 'decimal' ? type : decimal(INTEGER_DIGITS[type.kind], 0);

export const wholeDigits = ({ precision, scale }: DecimalType): number => precision - scale;

export const widerInteger = (a: IntegerType, b: IntegerType): IntegerType =>
  INTEGER_DIGITS[a.kind] >= INTEGER_DIGITS[b.kind] ? a : b;

/** DECRESULT's maximum precision, which an operand of more than 31 digits raises. */
export function maxPrecision({ decimalResult, dialect }: Settings, ...operands: readonly DecimalType[]): number {
  const isWide = operands.some(({ precision }) => precision > decimalResult.maxPrecision);
  return isWide ? dialect.maxDecimalPrecision : decimalResult.maxPrecision;
}

const needsDecfloat34 = (type: NumericType): boolean =>
  type.kind === 'bigint' || ('precision' in type && type.precision > 16);

export function commonNumericType(a: NumericType, b: NumericType, settings: Settings): NumericType {
  if (a.kind === 'decfloat' || b.kind === 'decfloat') return [a, b].some(needsDecfloat34) ? DECFLOAT34 : DECFLOAT16;
  if (!isExact(a) || !isExact(b)) return a.kind === b.kind ? a : DOUBLE;
  if (isInteger(a) && isInteger(b)) return widerInteger(a, b);
  const [left, right] = [asDecimalType(a), asDecimalType(b)];
  const scale = Math.max(left.scale, right.scale);
  const precision = Math.max(wholeDigits(left), wholeDigits(right)) + scale;
  return decimal(Math.min(precision, maxPrecision(settings, left, right)), scale);
}

/** Whether a value of the type can stand where a number is needed. */
export const readsAsNumber = (type: SqlType): boolean => isNumeric(type) || isText(type) || type.kind === 'untyped';

export const convertsWithBoolean = (type: SqlType): boolean => isInteger(type) || type.kind === 'decfloat';

/** The type that a string is converted to when it meets a number. */
export const typeOfTextBeside = (number: NumericType, { dialect }: Settings): NumericType =>
  dialect.textBesideNumber === 'same-type' ? number : DECFLOAT34;
