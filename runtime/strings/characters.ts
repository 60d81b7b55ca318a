import { encodeText } from './encodings.js';
import { invalidCharacters } from './faults.js';
import { widthAt } from './units.js';

/** The first byte of the string in an encoding that extends ASCII, or 0 if it is empty. */
export function firstByte(text: string, encoding: 'latin1' | 'utf8'): number {
  if (text === '') return 0;
  const code = text.charCodeAt(0);
  return code < 0x80 ? code : encodeText(text.slice(0, widthAt(text, 0)), encoding).charCodeAt(0);
}

export function characterOrNull(code: number): string | null {
  return code < 0 || code > 0xff ? null : String.fromCharCode(code || 0x20);
}

export const characterOrHighest = (code: number): string => characterOrNull(code) ?? '\xff';

export const unicodeCharacter = (code: number): string =>
  code < 0 || code > 0x10ffff ? invalidCharacters(String(code), 'a Unicode code point') : String.fromCodePoint(code);

/** Reads `\xxxx` as a UTF-16 unit and `\\` as a backslash. */
export const unescapeUnicode = (text: string): string =>
  text.replace(/\\(\\|[0-9a-f]{4})?/gi, (_, escaped: string | undefined) => {
    if (escaped === undefined) return invalidCharacters(text, 'text whose backslashes start \\xxxx or \\\\');
    return escaped === '\\' ? escaped : String.fromCharCode(Number.parseInt(escaped, 16));
  });

/** The digit of each letter from A to Z. A vowel is 0, and separates equal digits. H and W do not. */
const SOUNDEX_DIGITS = '0123012-02245501262301-202';

export function soundex(text: string): string {
  const letters = text.replace(/[^a-z]/gi, '').toUpperCase();
  if (letters === '') return 'Z000';
  const digits = letters.replace(/./g, (letter) => SOUNDEX_DIGITS.charAt(letter.charCodeAt(0) - 0x41));
  const sounds = digits.replace(/(?!^)-/g, '').replace(/(.)\1+/g, '$1');
  return (letters.charAt(0) + sounds.slice(1).replaceAll('0', '')).padEnd(4, '0').slice(0, 4);
}

export function soundexAgreement(a: string, b: string): number {
  const other = soundex(b);
  return [...soundex(a)].filter((character, at) => character === other.charAt(at)).length;
}
