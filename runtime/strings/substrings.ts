// Positions count from 1. `limit` is the length attribute of the string's type.
import type { LengthUnits } from '../types.js';
import { outOfRange } from './faults.js';
import { padString } from './fit.js';
import { SHORT } from './octets.js';
import { isIndexedBy, lengthIn, sliceIn } from './units.js';

/** The standard's SUBSTRING: the part of the range that lies within the string. */
export function substringWithin(
  text: string,
  start: number,
  count: number,
  units: LengthUnits = 'codeunits16',
): string {
  if (count < 0) outOfRange('length of the substring', count, 0);
  return sliceIn(text, start - 1, start - 1 + count, units);
}

export const substringFrom = (text: string, start: number, units: LengthUnits = 'codeunits16'): string =>
  sliceIn(text, start - 1, text.length * 3, units);

export function substringPadded(
  text: string,
  start: number,
  count: number,
  limit: number,
  units: LengthUnits = 'codeunits16',
  pad = ' ',
): string {
  const end = start - 1 + count;
  const isInside = start > 0 && count >= 0 && end <= text.length;
  if (!isInside || (units !== 'codeunits16' && !(count <= SHORT && isIndexedBy(text, end, units))))
    return paddedSlice(text, start, count, limit, units, pad);
  return count === 1 ? text.charAt(start - 1) : text.substring(start - 1, end);
}

function paddedSlice(
  text: string,
  start: number,
  count: number,
  limit: number,
  units: LengthUnits,
  pad: string,
): string {
  const slice = substringWithin(text, start, count, units);
  return slice.length === count && units !== 'codeunits32'
    ? slice
    : padString(slice, Math.min(count, limit), units, pad);
}

function checkStart(start: number, limit: number): void {
  if (start < 1 || start > limit) outOfRange('start of the substring', start, 1, limit);
}

export function substringChecked(
  text: string,
  start: number,
  count: number,
  limit: number,
  units: LengthUnits = 'codeunits16',
  pad = ' ',
): string {
  checkStart(start, limit);
  if (count < 0 || count > limit - start + 1) outOfRange('length of the substring', count, 0, limit - start + 1);
  return substringPadded(text, start, count, limit, units, pad);
}

export function substringFromChecked(text: string, start: number, limit: number, units?: LengthUnits): string {
  checkStart(start, limit);
  return substringFrom(text, start, units);
}

/** SUBSTRB and its kin, where a negative start counts from the end and 0 is 1. */
export function substringFromEither(
  text: string,
  start: number,
  count: number,
  units: LengthUnits = 'codeunits16',
): string {
  const from = start < 0 ? lengthIn(text, units) + start : Math.max(start - 1, 0);
  return from < 0 || count <= 0 ? '' : sliceIn(text, from, from + count, units);
}

function checkCount(count: number, limit: number): void {
  if (count < 0 || count > limit) outOfRange('length of the result', count, 0, limit);
}

export function leftOf(text: string, count: number, limit: number, units?: LengthUnits, pad?: string): string {
  checkCount(count, limit);
  return substringPadded(text, 1, count, limit, units, pad);
}

export function rightOf(
  text: string,
  count: number,
  limit: number,
  units: LengthUnits = 'codeunits16',
  pad = ' ',
): string {
  checkCount(count, limit);
  return substringPadded(text, Math.max(lengthIn(text, units) - count, 0) + 1, count, limit, units, pad);
}

export function overlayText(
  text: string,
  inserted: string,
  start: number,
  count: number,
  units: LengthUnits = 'codeunits16',
): string {
  const length = lengthIn(text, units);
  if (start < 1 || start > length + 1) outOfRange('position to insert at', start, 1, length + 1);
  if (count < 0) outOfRange('length to replace', count, 0);
  return sliceIn(text, 0, start - 1, units) + inserted + substringFrom(text, start + count, units);
}

function filling(text: string, length: number, pad: string, units: LengthUnits): string {
  const missing = length - lengthIn(text, units);
  if (missing <= 0 || pad === '') return '';
  return sliceIn(pad.repeat(Math.ceil(missing / lengthIn(pad, units))), 0, missing, units);
}

export function padLeft(
  text: string,
  length: number,
  pad: string,
  limit: number,
  units: LengthUnits = 'codeunits16',
): string {
  checkCount(length, limit);
  return filling(text, length, pad, units) + sliceIn(text, 0, length, units);
}

export function padRight(
  text: string,
  length: number,
  pad: string,
  limit: number,
  units: LengthUnits = 'codeunits16',
): string {
  checkCount(length, limit);
  return sliceIn(text, 0, length, units) + filling(text, length, pad, units);
}
