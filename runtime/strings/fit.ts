// Assignment and casts: making a string fit a length.
import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import { warn } from '../conditions/warnings.js';
import type { LengthUnits } from '../types.js';
import * as faults from './faults.js';
import { joinOctets } from './octets.js';
import { lengthIn, sliceIn } from './units.js';

/** Why a string must fit, which decides what happens if it does not. `cast` and `retrieval` cut it and warn. */
export type FitRule = 'storage' | 'argument' | 'number' | 'result' | 'document' | 'cast' | 'retrieval';

export const FIT_CODES = {
  storage: faults.STORED_TOO_LONG,
  argument: faults.ARGUMENT_TOO_LONG,
  number: faults.NUMBER_TOO_LONG,
  result: faults.RESULT_TOO_LONG,
  document: faults.DOCUMENT_TOO_LONG,
  cast: faults.CAST_CUT,
  retrieval: faults.RETRIEVAL_CUT,
};

export const onlyWarns = (rule: FitRule): boolean => rule === 'cast' || rule === 'retrieval';

/** Whether a string has nothing but `pad` from an index on. */
function isPaddingFrom(text: string, from: number, pad: number): boolean {
  for (let at = text.length - 1; at >= from; at--) if (text.charCodeAt(at) !== pad) return false;
  return true;
}

function reportExcess(rule: FitRule, subject: string, size: number, length: number): void {
  if (onlyWarns(rule)) warn(FIT_CODES[rule], `${subject} was cut from length ${size} to ${length}`);
  else raise(FIT_CODES[rule], `${subject} is too long: its length is ${size}, and at most ${length} fits`);
}

function cutString(text: string, length: number, rule: FitRule, units: LengthUnits): string {
  const size = lengthIn(text, units);
  const excess = size - length;
  // A blank is one of every unit, so the excess is blank exactly if that many final characters are.
  const losesData = excess > text.length || !isPaddingFrom(text, text.length - excess, 0x20);
  if (losesData || rule === 'retrieval') reportExcess(rule, `The string ${showValue(text)}`, size, length);
  return sliceIn(text, 0, length, units);
}

function fits(text: string, length: number, units: LengthUnits): boolean {
  // No UTF-16 unit takes more than three bytes, so most strings need no counting.
  return (units === 'octets' ? text.length * 3 : text.length) <= length || lengthIn(text, units) <= length;
}

export function fitString(text: string, length: number, rule: FitRule, units: LengthUnits = 'codeunits16'): string {
  return fits(text, length, units) ? text : cutString(text, length, rule, units);
}

export function fitBytes(bytes: string, length: number, rule: FitRule, pad: string): string {
  if (bytes.length <= length) return bytes;
  if (rule === 'retrieval' || !isPaddingFrom(bytes, length, pad.charCodeAt(0))) {
    reportExcess(rule, 'The binary string', bytes.length, length);
  }
  return bytes.slice(0, length);
}

export function padString(text: string, length: number, units: LengthUnits = 'codeunits16', pad = ' '): string {
  const missing = length - lengthIn(text, units);
  return missing > 0 ? text + pad.repeat(missing) : text;
}

export const joinStrings = (left: string, right: string): string => left + right;

/** Concatenation of large objects, whose limit may be past JavaScript's. */
export function joinLarge(left: string, right: string): string {
  faults.checkHoldable(left.length + right.length);
  return joinOctets(left, right);
}

export const booleanText = (value: boolean): string => (value ? 'TRUE' : 'FALSE');
