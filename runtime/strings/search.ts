import type { LengthUnits } from '../types.js';
import { invalidArgument, outOfRange } from './faults.js';
import { indexAt, lengthIn, positionAt } from './units.js';

const positionOf = (text: string, index: number, units: LengthUnits): number =>
  index < 0 ? 0 : positionAt(text, index, units) + 1;

/** The position of the first occurrence, or 0. */
export const findText = (text: string, part: string, units: LengthUnits = 'codeunits16'): number =>
  positionOf(text, text.indexOf(part), units);

export function findTextFrom(text: string, part: string, start: number, units: LengthUnits = 'codeunits16'): number {
  if (start < 1) outOfRange('start of the search', start, 1);
  return part === '' ? 1 : positionOf(text, text.indexOf(part, indexAt(text, start - 1, units)), units);
}

function findForward(text: string, part: string, from: number, occurrence: number): number {
  let index = text.indexOf(part, from);
  for (let left = occurrence - 1; left > 0 && index >= 0; left--) index = text.indexOf(part, index + 1);
  return index;
}

function findBackward(text: string, part: string, before: number, occurrence: number): number {
  let index = before;
  for (let left = occurrence; left > 0 && index >= 0; left--)
    index = index === 0 ? -1 : text.lastIndexOf(part, index - 1);
  return index;
}

/** A negative start counts from the end and searches backwards. Occurrences may overlap. */
export function findOccurrence(
  text: string,
  part: string,
  start: number,
  occurrence: number,
  units: LengthUnits = 'codeunits16',
): number {
  if (start === 0) invalidArgument('The start of the search cannot be 0');
  if (occurrence < 1) invalidArgument(`The occurrence to find is ${occurrence}, but must be at least 1`);
  if (part === '') return 1;
  const index =
    start > 0
      ? findForward(text, part, indexAt(text, start - 1, units), occurrence)
      : findBackward(text, part, indexAt(text, Math.max(lengthIn(text, units) + start + 1, 0), units), occurrence);
  return positionOf(text, index, units);
}
