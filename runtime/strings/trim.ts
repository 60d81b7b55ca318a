import { showValue } from '../boundary/faults.js';
import { invalidArgument } from './faults.js';
import { isOneCharacter, widthAt, widthBefore } from './units.js';

export function trimLeadingBlanks(text: string): string {
  let start = 0;
  while (start < text.length && text.charCodeAt(start) === 0x20) start++;
  return start === 0 ? text : text.slice(start);
}

export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  while (start < end && text.charCodeAt(start) === 0x20) start++;
  return text.substring(start, end);
}

export function trimLeading(text: string, characters: string): string {
  let start = 0;
  while (start < text.length) {
    const next = start + widthAt(text, start);
    if (!characters.includes(text.slice(start, next))) break;
    start = next;
  }
  return text.slice(start);
}

export function trimTrailing(text: string, characters: string): string {
  let end = text.length;
  while (end > 0) {
    const previous = end - widthBefore(text, end);
    if (!characters.includes(text.slice(previous, end))) break;
    end = previous;
  }
  return text.slice(0, end);
}

export const trimBoth = (text: string, characters: string): string =>
  trimLeading(trimTrailing(text, characters), characters);

export const checkOneCharacter = (text: string): string =>
  isOneCharacter(text) ? text : invalidArgument(`Expected one character, got ${showValue(text)}`);
