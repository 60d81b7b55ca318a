// Numeric conversions between types that are known only at run time.
import type { Exact, NumericType } from '../types.js';
import { floatToExact, textToExact, textToFloat } from './convert.js';
import { decfloatText, decfloatToExact, floatToDecfloat, textToDecfloat } from './decfloat/convert.js';
import type { Decfloat, DecfloatContext } from './decfloat/value.js';
import { decimalText, fullFloatText, shortFloatText } from './text.js';

export type HeldNumber = Exact | Decfloat;

/** The fields of the dialect that numeric conversions depend on. */
export interface NumberRules {
  readonly decfloatTraps: boolean;
  readonly floatText: 'full' | 'short';
}

const contextOf = (precision: 16 | 34, rules: NumberRules): DecfloatContext => ({
  precision,
  rounding: 'half-even',
  traps: rules.decfloatTraps,
  cause: 'assignment',
});

const isFloat = ({ kind }: NumericType): boolean => kind === 'real' || kind === 'double';

export function textOfNumber(value: HeldNumber, type: NumericType, rules: NumberRules): string {
  if (typeof value === 'object') return decfloatText(value);
  if (!isFloat(type)) return decimalText(value, type.kind === 'decimal' ? type.scale : 0);
  const float = Number(value);
  return rules.floatText === 'full' ? fullFloatText(float) : shortFloatText(float, type.kind === 'real');
}

export function numberOfText(text: string, type: NumericType, rules: NumberRules): HeldNumber {
  switch (type.kind) {
    case 'decfloat':
      return textToDecfloat(text, contextOf(type.precision, rules));
    case 'real':
    case 'double':
      return textToFloat(text, type, 'assignment');
    default:
      return textToExact(text, type, 'assignment');
  }
}

/** Text carries a number without loss, so only the conversions that round in their own way avoid it. */
export function assignNumber(value: HeldNumber, from: NumericType, to: NumericType, rules: NumberRules): HeldNumber {
  if (typeof value === 'object' && to.kind === 'decimal') return decfloatToExact(value, to, 'assignment', 'half-even');
  if (typeof value !== 'number' || !isFloat(from)) return numberOfText(textOfNumber(value, from, rules), to, rules);
  if (to.kind === 'decfloat') return floatToDecfloat(value, contextOf(to.precision, rules));
  return to.kind === 'bigint' ? floatToExact(value, to, 'assignment') : numberOfText(`${value}`, to, rules);
}
