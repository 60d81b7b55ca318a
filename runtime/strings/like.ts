import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import { ESCAPE_MISPLACED, ESCAPE_NOT_ONE_CHARACTER } from './faults.js';
import { isOneCharacter, widthAt } from './units.js';

const PERCENT = 0x25;
const UNDERSCORE = 0x5f;
const NO_ESCAPE = -1;

/** Whether each escape character is followed by itself, `%` or `_`. */
export function escapesAreValid(pattern: string, escapeCharacter: string): boolean {
  const { length } = escapeCharacter;
  for (let at = pattern.indexOf(escapeCharacter); at >= 0; at = pattern.indexOf(escapeCharacter, at + length + 1)) {
    const next = pattern.charCodeAt(at + length);
    if (next !== PERCENT && next !== UNDERSCORE && !pattern.startsWith(escapeCharacter, at + length)) return false;
  }
  return true;
}

/** Only the latest `%` is ever retried, since an earlier one cannot do better: at worst, text times pattern steps. */
function matches(text: string, pattern: string, escapeCode: number): boolean {
  let at = 0;
  let next = 0;
  let retryNext = -1;
  let retryAt = 0;
  for (;;) {
    let wanted = pattern.codePointAt(next);
    const escaped = wanted === escapeCode;
    if (escaped) {
      next += widthAt(pattern, next);
      wanted = pattern.codePointAt(next);
    }
    if (wanted === PERCENT && !escaped) {
      if (++next === pattern.length) return true;
      retryNext = next;
      retryAt = at;
    } else if (at === text.length) {
      return wanted === undefined;
    } else if (wanted === text.codePointAt(at) || (wanted === UNDERSCORE && !escaped)) {
      at += widthAt(text, at);
      next += widthAt(pattern, next);
    } else if (retryNext < 0) {
      return false;
    } else {
      retryAt += widthAt(text, retryAt);
      at = retryAt;
      next = retryNext;
    }
  }
}

export const isLike = (text: string, pattern: string): boolean => matches(text, pattern, NO_ESCAPE);

export function isLikeEscaped(text: string, pattern: string, escapeCharacter: string): boolean {
  if (!isOneCharacter(escapeCharacter)) {
    raise(ESCAPE_NOT_ONE_CHARACTER, `The ESCAPE value ${showValue(escapeCharacter)} is not one character`);
  }
  if (!escapesAreValid(pattern, escapeCharacter)) {
    raise(ESCAPE_MISPLACED, `In ${showValue(pattern)}, ${escapeCharacter} must be followed by %, _ or itself`);
  }
  return matches(text, pattern, escapeCharacter.codePointAt(0) ?? NO_ESCAPE);
}

// The constant patterns 'abc%', '%abc' and '%abc%'.

export const startsWithText = (text: string, part: string): boolean => text.startsWith(part);

export const endsWithText = (text: string, part: string): boolean => text.endsWith(part);

export const containsText = (text: string, part: string): boolean => text.includes(part);
