export { acceptBinary, acceptString, publishBinary } from './boundary.js';
export {
  characterOrHighest,
  characterOrNull,
  firstByte,
  soundex,
  soundexAgreement,
  unescapeUnicode,
  unicodeCharacter,
} from './characters.js';
export { checksumBytes } from './checksums.js';
export {
  compareCodePoints,
  compareEbcdic,
  compareEbcdicBits,
  ebcdicBitsEqual,
  ebcdicBitsKey,
  stringsEqual,
  trimTrailingBlanks,
} from './compare.js';
export {
  combineBytes,
  invertBytes,
  quoteLiteral,
  repeatText,
  replaceText,
  splitText,
  substituteWide,
  translateText,
} from './edit.js';
export { decodeText, encodeText } from './encodings.js';
export { booleanText, fitBytes, fitString, joinLarge, joinStrings, padString } from './fit.js';
export {
  decodeBase64,
  decodeUrl,
  encodeBase64,
  encodeUrl,
  formatHex,
  hexOfBytes,
  parseFormattedHex,
  parseHex,
} from './formats.js';
export { hashBytes } from './hashes.js';
export { interpretDecimal, interpretFloat, interpretInteger, interpretVarying } from './interpret.js';
export { capitalizeWords, lowerCase, upperCase } from './letter-case.js';
export { containsText, endsWithText, isLike, isLikeEscaped, startsWithText } from './like.js';
export { joinOctets, octetLength } from './octets.js';
export { regexpCount, regexpLike, regexpPosition, regexpReplace, regexpSubstring } from './regexp/functions.js';
export { findOccurrence, findText, findTextFrom } from './search.js';
export { caselessEqual, caselessKey, compareCaseless, compareDictionary, foldCase } from './sort-sequences.js';
export {
  digitBytes,
  floatBytes,
  integerBytes,
  julianDayBytes,
  packedBytes,
  shortestHex,
  storedLength,
  zonedBytes,
} from './stored-forms.js';
export {
  leftOf,
  overlayText,
  padLeft,
  padRight,
  rightOf,
  substringChecked,
  substringFrom,
  substringFromChecked,
  substringFromEither,
  substringPadded,
  substringWithin,
} from './substrings.js';
export { checkOneCharacter, trimBlanks, trimBoth, trimLeading, trimLeadingBlanks, trimTrailing } from './trim.js';
export { generateBinaryUuid, generateUnique, generateUuid, uniqueValueTime } from './unique.js';
export { codePointLength, stringLength } from './units.js';
