// Db2 changes case one character at a time and keeps the length, so ß stays ß.
import { octetLength } from './octets.js';
import { isAscii } from './units.js';

/** Where Unicode 15 has letters with a case. Later ones are left alone, or results would vary with the host's version. */
const CASED =
  /[A-\u1c88\u1c90-\ua7ca\ua7d0\ua7d1\ua7d6-\ua7d9\ua7f5\ua7f6\uab53\uab70-\u{10cff}\u{118a0}-\u{118df}\u{16e40}-\u{16e7f}\u{1e900}-\u{1e943}]/gu;

function changeEach(text: string, change: (character: string) => string, singleByte: boolean): string {
  return text.replace(CASED, (character) => {
    const changed = change(character);
    const keepsSize = changed.length === character.length && octetLength(changed) === octetLength(character);
    const leavesCodePage = singleByte && character <= '\xff' && changed > '\xff';
    return keepsSize && !leavesCodePage ? changed : character;
  });
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

/** A loop over a string's characters changes one at a time, for which the built-in methods take ten times as long. */
function changeAscii(character: string, firstLetter: number): string | undefined {
  const code = character.length === 1 ? character.charCodeAt(0) : 0x80;
  if (code >= 0x80) return undefined;
  return code >= firstLetter && code < firstLetter + 26 ? String.fromCharCode(code ^ 0x20) : character;
}

export const upperCase = (text: string, singleByte = false): string =>
  changeAscii(text, 0x61) ?? (isAscii(text) ? upper(text) : changeEach(text, upper, singleByte));

export const lowerCase = (text: string): string =>
  changeAscii(text, 0x41) ?? (isAscii(text) ? lower(text) : changeEach(text, lower, false));

/** A word ends at an ASCII character that is no letter or digit. */
export const capitalizeWords = (text: string): string =>
  lowerCase(text).replace(/(?<![0-9a-z\x80-\u{10ffff}])./gu, (initial) => upperCase(initial));
