// The REGEXP_ functions. `start` and the positions that they give count from 1.
import type { LengthUnits } from '../../types.js';
import { checkHoldable, invalidArgument } from '../faults.js';
import { indexAt, positionAt, widthAt } from '../units.js';
import { checkGroup, compilePattern, groupText, parseReplacement } from './compile.js';
import { groupName } from './translate.js';

function checkAtLeast(subject: string, value: number, min: number): void {
  if (value < min) invalidArgument(`The ${subject} is ${value}, but must be at least ${min}`);
}

/** As in Db2, nothing matches from past the last character, so nothing matches in an empty string. */
function firstMatch(text: string, regexp: RegExp, start: number, units: LengthUnits): RegExpExecArray | null {
  checkAtLeast('start of the search', start, 1);
  regexp.lastIndex = start === 1 ? 0 : indexAt(text, start - 1, units);
  return regexp.lastIndex < text.length ? regexp.exec(text) : null;
}

function nextMatch(regexp: RegExp, { 0: matched, index, input }: RegExpExecArray): RegExpExecArray | null {
  regexp.lastIndex = index + (matched.length || widthAt(input, index));
  return regexp.exec(input);
}

function nthMatch(
  text: string,
  regexp: RegExp,
  start: number,
  occurrence: number,
  units: LengthUnits,
): RegExpExecArray | null {
  checkAtLeast('occurrence', occurrence, 1);
  let match = firstMatch(text, regexp, start, units);
  for (let count = 1; match && count < occurrence; count++) match = nextMatch(regexp, match);
  return match;
}

export function regexpLike(text: string, pattern: string, start: number, flags: string, units: LengthUnits): boolean {
  const match = firstMatch(text, compilePattern(pattern, flags).regexp, start, units);
  return pattern === '' ? text === '' : match !== null;
}

export function regexpCount(text: string, pattern: string, start: number, flags: string, units: LengthUnits): number {
  const { regexp } = compilePattern(pattern, flags);
  let count = 0;
  for (let match = firstMatch(text, regexp, start, units); match; match = nextMatch(regexp, match)) count++;
  return count;
}

/** Asking where groups are slows every match, so only the one that was found is run again. */
function groupBounds(match: RegExpExecArray, regexp: RegExp, group: number): readonly [number, number] | undefined {
  if (group === 0) return [match.index, match.index + match[0].length];
  const withIndices = new RegExp(regexp, `${regexp.flags}d`);
  withIndices.lastIndex = match.index;
  return withIndices.exec(match.input)?.indices?.groups?.[groupName(group)];
}

export function regexpPosition(
  text: string,
  pattern: string,
  start: number,
  occurrence: number,
  side: number,
  flags: string,
  group: number,
  units: LengthUnits,
): number {
  if (side !== 0 && side !== 1) invalidArgument(`The return option is ${side}, but must be 0 or 1`);
  const compiled = compilePattern(pattern, flags);
  checkGroup(compiled, group);
  const match = nthMatch(text, compiled.regexp, start, occurrence, units);
  const index = match && groupBounds(match, compiled.regexp, group)?.[side];
  return typeof index === 'number' ? positionAt(text, index, units) + 1 : 0;
}

export function regexpSubstring(
  text: string,
  pattern: string,
  start: number,
  occurrence: number,
  flags: string,
  group: number,
  units: LengthUnits,
): string | null {
  const compiled = compilePattern(pattern, flags);
  checkGroup(compiled, group);
  const match = nthMatch(text, compiled.regexp, start, occurrence, units);
  return match && (groupText(match, group) ?? null);
}

/** Occurrence 0 is all of them. */
export function regexpReplace(
  text: string,
  pattern: string,
  replacement: string,
  start: number,
  occurrence: number,
  flags: string,
  units: LengthUnits,
): string {
  checkAtLeast('occurrence', occurrence, 0);
  const compiled = compilePattern(pattern, flags);
  const parts = parseReplacement(replacement, compiled);
  let result = '';
  let from = 0;
  let match = nthMatch(text, compiled.regexp, start, occurrence || 1, units);
  for (; match; match = occurrence === 0 ? nextMatch(compiled.regexp, match) : null) {
    result += text.slice(from, match.index);
    for (const part of parts) {
      const piece = typeof part === 'string' ? part : (groupText(match, part) ?? '');
      checkHoldable(result.length + piece.length + text.length - match.index);
      result += piece;
    }
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}
