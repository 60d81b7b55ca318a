// Lengths and positions in each of Db2's units. A binary string counts as `codeunits16`: it has one unit for each byte.
import type { LengthUnits } from '../types.js';
import { octetLength, octetsOfCodePoint } from './octets.js';

export const stringLength = (text: string): number => text.length;

export function codePointLength(text: string): number {
  if (octetLength(text) === text.length) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += widthAt(text, at)) count++;
  return count;
}

/** How many UTF-16 units the character at an index takes. */
export const widthAt = (text: string, at: number): number => ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);

export const isOneCharacter = (text: string): boolean => text.length === widthAt(text, 0);

export const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

export function lengthIn(text: string, units: LengthUnits): number {
  if (units === 'codeunits16') return text.length;
  return units === 'octets' ? octetLength(text) : codePointLength(text);
}

/** Whether positions in `units` are also JavaScript's indexes. */
export const isIndexedBy = (text: string, units: LengthUnits): boolean =>
  units === 'codeunits16' || octetLength(text) === text.length;

const sizeAt = (text: string, at: number, units: LengthUnits): number =>
  units === 'octets' ? octetsOfCodePoint(text.codePointAt(at) ?? 0) : 1;

/** The index of the first character that starts at or after a zero-based position. */
export function indexAt(text: string, position: number, units: LengthUnits): number {
  if (isIndexedBy(text, units)) return Math.min(position, text.length);
  let at = 0;
  for (let passed = 0; passed < position && at < text.length; at += widthAt(text, at)) {
    passed += sizeAt(text, at, units);
  }
  return at;
}

/** The zero-based position of an index. */
export const positionAt = (text: string, index: number, units: LengthUnits): number =>
  isIndexedBy(text, units) ? index : lengthIn(text.slice(0, index), units);

/** The part between two zero-based positions. As in Db2, each byte of a split character becomes a blank. */
export function sliceIn(text: string, from: number, to: number, units: LengthUnits): string {
  return isIndexedBy(text, units) ? text.substring(from, to) : sliceWide(text, from, to, units);
}

function sliceWide(text: string, from: number, to: number, units: LengthUnits): string {
  let slice = '';
  for (let at = 0, start = 0; start < to && at < text.length; at += widthAt(text, at)) {
    const end = start + sizeAt(text, at, units);
    if (start >= from && end <= to) slice += text.slice(at, at + widthAt(text, at));
    else if (end > from) slice += ' '.repeat(Math.min(end, to) - Math.max(start, from));
    start = end;
  }
  return slice;
}
