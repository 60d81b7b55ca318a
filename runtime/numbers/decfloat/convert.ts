import type { DecfloatType, Exact, ExactType, FloatType } from '../../types.js';
import { numericArgumentText } from '../boundary.js';
import { scaleOfExact, textToExact, textToFloat } from '../convert.js';
import { doesNotFit } from '../faults.js';
import { readNumeral } from '../numeral.js';
import type { OverflowCause } from '../overflow.js';
import {
  type Decfloat,
  type DecfloatContext,
  decfloat,
  decfloatNaN,
  type Rounding,
  reducedExponent,
  rounded,
  roundingMode,
  wideDecimal,
} from './value.js';

const SPECIAL = /^ *([+-]?)(inf|infinity|nan|snan) *$/i;

/** Far outside the range of DECFLOAT, and inside that of decimal.js. */
const EXPONENT_BOUND = 1e9;

export function textToDecfloat(text: string, context: DecfloatContext): Decfloat {
  const [, sign, word] = SPECIAL.exec(text.toLowerCase()) ?? [];
  if (word?.startsWith('inf')) return decfloat(wideDecimal(`${sign}Infinity`), 0);
  if (word) return decfloatNaN(sign === '-', word === 'snan');
  const numeral = readNumeral(text);
  const exponent = Math.max(-EXPONENT_BOUND, Math.min(numeral.exponent, EXPONENT_BOUND));
  return rounded(wideDecimal(`${numeral.negative ? '-' : ''}${numeral.digits}e${exponent}`), exponent, context);
}

export const exactToDecfloat = (value: Exact, scale: number, context: DecfloatContext): Decfloat =>
  rounded(wideDecimal(`${value}e-${scale}`), -scale, context);

/** Takes the binary value, not its shortest form: 0.1E0 is 0.1000000000000000055511151231257827. */
export function floatToDecfloat(value: number, context: DecfloatContext): Decfloat {
  const digits = wideDecimal(value.toExponential(100)).toSignificantDigits(
    context.precision,
    roundingMode(context.rounding),
  );
  return rounded(digits, value === 0 ? 0 : reducedExponent(digits), context);
}

export const fitDecfloat = (a: Decfloat, context: DecfloatContext): Decfloat =>
  a.value.isFinite() ? rounded(a.value, a.exponent, context) : a;

function magnitudeText({ value, exponent, signaling }: Decfloat): string {
  if (value.isNaN()) return signaling ? 'SNAN' : 'NAN';
  if (!value.isFinite()) return 'INFINITY';
  const leading = value.isZero() ? exponent : value.e;
  if (exponent <= 0 && leading >= -6) return value.abs().toFixed(-exponent);
  const [digits] = value
    .abs()
    .toExponential(leading - exponent)
    .split('e');
  return `${digits}E${leading < 0 ? '' : '+'}${leading}`;
}

/** IEEE 754's scientific form, with the special values in capitals. */
export const decfloatText = (a: Decfloat): string => (a.negative ? '-' : '') + magnitudeText(a);

export function decfloatToExact(a: Decfloat, type: ExactType, cause: OverflowCause, rounding: Rounding): Exact {
  if (!a.value.isFinite()) return doesNotFit(decfloatText(a), type, cause);
  return textToExact(a.value.toDecimalPlaces(scaleOfExact(type), roundingMode(rounding)).toString(), type, cause);
}

export const decfloatToFloat = (a: Decfloat, type: FloatType, cause: OverflowCause): number =>
  a.value.isFinite() ? textToFloat(a.value.toString(), type, cause) : doesNotFit(decfloatText(a), type, cause);

export const acceptDecfloat = (value: unknown, { precision }: DecfloatType): Decfloat =>
  textToDecfloat(numericArgumentText(value), { precision, rounding: 'half-even', traps: true, cause: 'assignment' });

export const publishDecfloat = (held: Decfloat): string => decfloatText(held);
