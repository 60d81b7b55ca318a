import type { Exact, ExactType, FloatType } from '../types.js';
import { powerOfTen } from './exact.js';
import { doesNotFit, notABoolean } from './faults.js';
import { digitsValue, readNumeral, scaleNumeral, scalePlainText } from './numeral.js';
import { fitsExact, type OverflowCause } from './overflow.js';

export const scaleOfExact = (type: ExactType): number => (type.kind === 'decimal' ? type.scale : 0);

export function textToExact(text: string, type: ExactType, cause: OverflowCause): Exact {
  const whole = type.kind === 'integer' ? digitsValue(text) : -1;
  return whole >= 0 ? whole : anyTextToExact(text, type, cause);
}

function anyTextToExact(text: string, type: ExactType, cause: OverflowCause): Exact {
  const scale = scaleOfExact(type);
  const plain = scalePlainText(text, scale);
  const value = Number.isNaN(plain) ? scaleNumeral(readNumeral(text), scale) : plain;
  return fitsExact(value, type) ? value : doesNotFit(text.trim(), type, cause);
}

/** Cuts the shortest decimal form, so that 0.29E0 is 0.29, although the nearest double is a little less. */
export function floatToExact(value: number, type: ExactType, cause: OverflowCause): Exact {
  if (scaleOfExact(type) > 0) return textToExact(`${value}`, type, cause);
  const cut = Math.trunc(value) + 0;
  const whole = Number.isSafeInteger(cut) ? cut : BigInt(cut);
  return fitsExact(whole, type) ? whole : doesNotFit(`${value}`, type, cause);
}

/** One division of two exactly held numbers is rounded correctly. Anything larger goes through text. */
export function exactToDouble(value: Exact, scale: number): number {
  const factor = powerOfTen(scale);
  return typeof value === 'number' && typeof factor === 'number' ? value / factor : Number(`${value}e-${scale}`);
}

export function fitFloat(value: number, type: FloatType, cause: OverflowCause): number {
  const rounded = type.kind === 'real' ? Math.fround(value) : value;
  return Number.isFinite(rounded) ? rounded + 0 : doesNotFit(`${value}`, type, cause);
}

export function textToFloat(text: string, type: FloatType, cause: OverflowCause): number {
  readNumeral(text);
  const value = Number(text);
  return Number.isFinite(value) ? fitFloat(value, type, cause) : doesNotFit(text.trim(), type, cause);
}

export function textToBoolean(text: string): boolean {
  if (/^ *(t|true|y|yes|on|1) *$/i.test(text)) return true;
  return /^ *(f|false|n|no|off|0) *$/i.test(text) ? false : notABoolean(text);
}

export const booleanToInteger = (value: boolean): number => (value ? 1 : 0);
