// Keys whose bytes sort as Db2 sorts the strings. Indexes store them, so a key must never change.
import {
  compareCaseless,
  compareCodePoints,
  compareDictionary,
  compareEbcdic,
} from '../../../runtime/strings/index.js';
import { sqlString } from '../names.js';
import { SORT_KEYS } from '../order.js';
import { inlined } from './define.js';
import { charactersUpTo, translation } from './strings.js';

/**
 * Db2 compares as if blanks followed without end. So the key ends in a blank and U+0002, and a blank that leads to a
 * character below the blank gets U+0001 after it, which puts 'a <tab>' before 'a' and 'a' before 'a b'.
 */
function padded(text: string, blank: string): string {
  const low = `[\x01-${String.fromCharCode(blank.charCodeAt(0) - 1)}]`;
  const marked = `regexp_replace(${text}, ${sqlString(`${blank}(?=${blank}*${low})`)}, ${sqlString(`${blank}\x01`)}, 'g')`;
  return `CASE WHEN value::text COLLATE "C" ~ '[^ -~]' THEN ${marked} ELSE ${text} END || ${sqlString(`${blank}\x02`)}`;
}

/** `translate` searches its list from the start, so the usual characters go first. */
const isUsual = (character: string): number => Number(/[ 0-9A-Za-z]/.test(character));

/** Each order but that of code points moves the characters of Latin-1 among themselves. */
function sortKey(name: string, compare: (a: string, b: string) => number): string {
  const latin1 = charactersUpTo(0xff);
  const sorted = latin1.toSorted(compare);
  const rank = (character: string): string =>
    String.fromCharCode(sorted.findIndex((other) => compare(other, character) === 0) + 1);
  const usualFirst = latin1.toSorted((a, b) => isUsual(b) - isUsual(a));
  const trimmed = 'value::text COLLATE "C"';
  const text = compare === compareCodePoints ? trimmed : translation(trimmed, usualFirst, rank);
  return inlined(`${name}(value bpchar)`, 'text', padded(text, rank(' ')));
}

export const sortKeySupport = (): string[] => [
  sortKey(SORT_KEYS.compareCodePoints, compareCodePoints),
  sortKey(SORT_KEYS.compareEbcdic, compareEbcdic),
  sortKey(SORT_KEYS.compareDictionary, compareDictionary),
  sortKey(SORT_KEYS.compareCaseless, compareCaseless),
];
