export {
  booleanFromWire,
  bytesFromWire,
  dateFromWire,
  decimalFromWire,
  doubleFromWire,
  integerFromWire,
  onlyRow,
  realFromWire,
  timeFromWire,
  timestampFromWire,
} from './decode.js';
export {
  booleanToWire,
  bytesToWire,
  decfloatToWire,
  decimalToWire,
  floatToWire,
  integerToWire,
  stringToWire,
  timestampAtOrAfter,
  timestampAtOrBefore,
  timestampOrNever,
  timestampToWire,
} from './encode.js';
export * from './lists.js';
