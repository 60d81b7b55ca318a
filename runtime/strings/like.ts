import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import { ESCAPE_MISPLACED, ESCAPE_NOT_ONE_CHARACTER } from './faults.js';
import { isOneCharacter, widthAt } from './units.js';

const PERCENT = 0x25;
const UNDERSCORE = 0x5f;

// What a pattern asks for, where that is no code unit.
const END = -1;
const ANY_TEXT = -2;
const ANY_CHARACTER = -3;

/** Whether each escape character is followed by itself, `%` or `_`. */
export function escapesAreValid(pattern: string, escapeCharacter: string): boolean {
  const { length } = escapeCharacter;
  for (let at = pattern.indexOf(escapeCharacter); at >= 0; at = pattern.indexOf(escapeCharacter, at + length + 1)) {
    const next = pattern.charCodeAt(at + length);
    if (next !== PERCENT && next !== UNDERSCORE && !pattern.startsWith(escapeCharacter, at + length)) return false;
  }
  return true;
}

const isEscapeAt = (pattern: string, at: number, escapeCharacter: string): boolean =>
  escapeCharacter !== '' && pattern.startsWith(escapeCharacter, at);

function wantedAt(pattern: string, at: number, escaped: boolean): number {
  const unit = at < pattern.length ? pattern.charCodeAt(at) : END;
  if (unit === PERCENT && !escaped) return ANY_TEXT;
  return unit === UNDERSCORE && !escaped ? ANY_CHARACTER : unit;
}

function findUnit(text: string, unit: number, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) !== unit) at++;
  return at;
}

/** Only the latest `%` is ever retried, since an earlier one cannot do better: at worst, text times pattern steps. */
function matches(text: string, pattern: string, escapeCharacter: string): boolean {
  let at = 0;
  let next = 0;
  let retryNext = -1;
  let retryAt = 0;
  for (;;) {
    const escaped = isEscapeAt(pattern, next, escapeCharacter);
    if (escaped) next += escapeCharacter.length;
    const wanted = wantedAt(pattern, next, escaped);
    if (wanted === ANY_TEXT) {
      if (++next === pattern.length) return true;
      retryNext = next;
      retryAt = at;
    } else if (at === text.length) {
      return wanted === END;
    } else if (wanted === ANY_CHARACTER) {
      at += widthAt(text, at);
      next++;
    } else if (wanted === text.charCodeAt(at)) {
      at++;
      next++;
    } else if (retryNext < 0) {
      return false;
    } else {
      retryAt = next === retryNext ? findUnit(text, wanted, retryAt + 1) : retryAt + 1;
      at = retryAt;
      next = retryNext;
    }
  }
}

export const isLike = (text: string, pattern: string): boolean => matches(text, pattern, '');

export function isLikeEscaped(text: string, pattern: string, escapeCharacter: string): boolean {
  if (!isOneCharacter(escapeCharacter)) {
    raise(ESCAPE_NOT_ONE_CHARACTER, `The ESCAPE value ${showValue(escapeCharacter)} is not one character`);
  }
  if (!escapesAreValid(pattern, escapeCharacter)) {
    raise(ESCAPE_MISPLACED, `In ${showValue(pattern)}, ${escapeCharacter} must be followed by %, _ or itself`);
  }
  return matches(text, pattern, escapeCharacter);
}

// The constant patterns 'abc%', '%abc' and '%abc%'.

export const startsWithText = (text: string, part: string): boolean => text.startsWith(part);

export const endsWithText = (text: string, part: string): boolean => text.endsWith(part);

export const containsText = (text: string, part: string): boolean => text.includes(part);
