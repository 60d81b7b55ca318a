export * from './decode.js';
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
