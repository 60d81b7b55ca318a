export { acceptBinary, acceptString, publishBinary } from './boundary.js';
export {
  compareCodePoints,
  compareEbcdic,
  compareEbcdicBits,
  ebcdicBitsEqual,
  ebcdicBitsKey,
  stringsEqual,
  trimTrailingBlanks,
} from './compare.js';
export { decodeText, encodeText } from './encodings.js';
export { booleanText, fitBytes, fitString, joinLarge, joinStrings, padString } from './fit.js';
export { containsText, endsWithText, isLike, isLikeEscaped, startsWithText } from './like.js';
export { joinOctets, octetLength } from './octets.js';
export { caselessEqual, caselessKey, compareCaseless, compareDictionary, foldCase } from './sort-sequences.js';
export { codePointLength, stringLength } from './units.js';
