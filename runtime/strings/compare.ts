// Db2 compares strings as if the shorter one were padded with blanks.
import { ebcdicOfLatin1 } from './encodings.js';

const BLANK = 0x20;
const EBCDIC_BLANK = 0x40;

function withoutPadding(text: string, pad: number): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === pad) end--;
  return end === text.length ? text : text.slice(0, end);
}

export const trimTrailingBlanks = (text: string): string => withoutPadding(text, BLANK);

const isPaddedForm = (longer: string, shorter: string): boolean =>
  longer.charCodeAt(longer.length - 1) === BLANK && compareCodePoints(longer, shorter) === 0;

export function stringsEqual(a: string, b: string): boolean {
  if (a.length === b.length) return a === b;
  return a.length > b.length ? isPaddedForm(a, b) : isPaddedForm(b, a);
}

/** Orders by the weights of the first units that differ. No two units may have the same weight. */
export function comparePadded(a: string, b: string, pad: number, weigh: (unit: number) => number): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    const left = a.charCodeAt(at);
    const right = b.charCodeAt(at);
    if (left !== right) return weigh(left) - weigh(right);
  }
  for (let at = shared; at < a.length; at++) if (a.charCodeAt(at) !== pad) return weigh(a.charCodeAt(at)) - weigh(pad);
  for (let at = shared; at < b.length; at++) if (b.charCodeAt(at) !== pad) return weigh(pad) - weigh(b.charCodeAt(at));
  return 0;
}

/** Surrogates stand for the highest code points, although they are not the highest units. */
export const codePointWeight = (unit: number): number => (unit >= 0xd800 && unit < 0xe000 ? unit + 0x10000 : unit);

let ebcdicCodes: Uint8Array | undefined;

/** Characters that code page 37 lacks sort after it. */
function ebcdicWeight(unit: number): number {
  ebcdicCodes ??= ebcdicOfLatin1();
  return unit < 0x100 ? (ebcdicCodes[unit] ?? 0) : codePointWeight(unit);
}

// Single characters come first, so that a test such as BETWEEN '0' AND '9' is small enough to be inlined.

export const compareCodePoints = (a: string, b: string): number =>
  a.length === 1 && b.length === 1
    ? codePointWeight(a.charCodeAt(0)) - codePointWeight(b.charCodeAt(0))
    : comparePadded(a, b, BLANK, codePointWeight);

export const compareEbcdic = (a: string, b: string): number =>
  a.length === 1 && b.length === 1
    ? ebcdicWeight(a.charCodeAt(0)) - ebcdicWeight(b.charCodeAt(0))
    : comparePadded(a, b, BLANK, ebcdicWeight);

// FOR BIT DATA where the blank is EBCDIC's.

export const compareEbcdicBits = (a: string, b: string): number => comparePadded(a, b, EBCDIC_BLANK, codePointWeight);

export const ebcdicBitsEqual = (a: string, b: string): boolean => compareEbcdicBits(a, b) === 0;

export const ebcdicBitsKey = (bytes: string): string => withoutPadding(bytes, EBCDIC_BLANK);
