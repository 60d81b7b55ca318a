// Lengths and positions in each of Db2's units. A binary string counts as `codeunits16`: it has one unit for each byte.
import type { LengthUnits } from '../types.js';
import { isKnownAscii, measure, noteSlice, octetLength, octetsOfCodePoint, SHORT, startsWithAscii } from './octets.js';

/** The index of a character, and the zero-based position at which it starts. */
interface Place {
  index: number;
  position: number;
}

export const stringLength = (text: string): number => text.length;

/** How many UTF-16 units the character at an index takes. */
export const widthAt = (text: string, at: number): number => ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);

export const widthBefore = (text: string, at: number): number => (at > 1 ? widthAt(text, at - 2) : 1);

export const isOneCharacter = (text: string): boolean => text.length === widthAt(text, 0);

export const isAscii = (text: string): boolean =>
  text.length <= SHORT ? startsWithAscii(text, text.length) : !/[\x80-\uffff]/.test(text);

const hasSurrogates = (text: string): boolean => /[\ud800-\udbff]/.test(text);

export const codePointLength = (text: string): number => positionAt(text, text.length, 'codeunits32');

export function lengthIn(text: string, units: LengthUnits): number {
  if (units === 'codeunits16') return text.length;
  return units === 'octets' ? octetLength(text) : codePointLength(text);
}

/** Whether the positions up to `end` are also JavaScript's indexes. */
export const isIndexedBy = (text: string, end: number, units: LengthUnits): boolean =>
  units === 'codeunits16' || isKnownAscii(text) || provesIndexedBy(text, end, units);

function provesIndexedBy(text: string, end: number, units: LengthUnits): boolean {
  const isNarrow =
    Math.min(end, text.length) <= SHORT ? startsWithAscii(text, end) : measure(text).octets === text.length;
  return isNarrow || (units === 'codeunits32' && !hasSurrogates(text));
}

const sizeAt = (text: string, at: number, units: LengthUnits): number =>
  units === 'octets' ? octetsOfCodePoint(text.codePointAt(at) ?? 0) : 1;

/** Finds the first character at or after an index or a position. The place is only good until the next walk. */
function walk(text: string, by: keyof Place, goal: number, units: LengthUnits): Place {
  const place: Place = units === 'octets' && goal > SHORT ? measure(text) : { index: 0, position: 0 };
  while (place.index > 0 && place[by] > goal) {
    place.index -= widthBefore(text, place.index);
    place.position -= sizeAt(text, place.index, units);
  }
  while (place.index < text.length && place[by] < goal) {
    place.position += sizeAt(text, place.index, units);
    place.index += widthAt(text, place.index);
  }
  return place;
}

/** The index of the first character that starts at or after a zero-based position. */
export const indexAt = (text: string, position: number, units: LengthUnits): number =>
  isIndexedBy(text, position, units) ? Math.min(position, text.length) : walk(text, 'position', position, units).index;

/** The zero-based position of an index. */
export const positionAt = (text: string, index: number, units: LengthUnits): number =>
  isIndexedBy(text, index, units) ? index : walk(text, 'index', index, units).position;

/** The part between two zero-based positions. As in Db2, each byte of a split character becomes a blank. */
export function sliceIn(text: string, from: number, to: number, units: LengthUnits): string {
  if (units === 'codeunits16') return text.substring(from, to);
  const isPlain = isIndexedBy(text, to >= text.length * 3 ? from : to, units);
  const slice = isPlain ? text.substring(from, to) : sliceWide(text, Math.max(from, 0), to, units);
  if (units === 'octets') noteSlice(text, from, to, slice);
  return slice;
}

function sliceWide(text: string, from: number, to: number, units: LengthUnits): string {
  const { index: start, position: first } = walk(text, 'position', from, units);
  if (first < from || to <= from) return '';
  if (first >= to) return ' '.repeat(to - from);
  const lead = ' '.repeat(first - from);
  if (to >= text.length * 3) return lead + text.slice(start);

  const { index: end, position: last } = walk(text, 'position', to, units);
  if (last <= to) return lead + text.slice(start, end);
  const split = end - widthBefore(text, end);
  return lead + text.slice(start, split) + ' '.repeat(sizeAt(text, split, units) - (last - to));
}
