// Db2 changes case one character at a time and keeps the length, so ß stays ß.
import { octetLength } from './octets.js';
import { isAscii } from './units.js';

function changeEach(text: string, change: (character: string) => string, singleByte: boolean): string {
  return text.replace(/./gsu, (character) => {
    const changed = change(character);
    const keepsSize = changed.length === character.length && octetLength(changed) === octetLength(character);
    const leavesCodePage = singleByte && character <= '\xff' && changed > '\xff';
    return keepsSize && !leavesCodePage ? changed : character;
  });
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

export const upperCase = (text: string, singleByte = false): string =>
  isAscii(text) ? upper(text) : changeEach(text, upper, singleByte);

export const lowerCase = (text: string): string => (isAscii(text) ? lower(text) : changeEach(text, lower, false));

/** A word ends at an ASCII character that is no letter or digit. */
export const capitalizeWords = (text: string): string =>
  lowerCase(text).replace(/(?<![0-9a-z\x80-\u{10ffff}])./gu, (initial) => upperCase(initial));
