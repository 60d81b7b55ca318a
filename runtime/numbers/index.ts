export * from './bits.js';
export {
  acceptBigint,
  acceptBoolean,
  acceptDecimal,
  acceptFloat,
  acceptInteger,
  publishBigint,
  publishDecimal,
} from './boundary.js';
export {
  booleanToInteger,
  exactToDouble,
  fitFloat,
  floatToExact,
  textToBoolean,
  textToExact,
  textToFloat,
} from './convert.js';
export * from './decfloat/arithmetic.js';
export * from './decfloat/compare.js';
export * from './decfloat/convert.js';
export * from './decfloat/functions.js';
export { add, divide, divideMarked, multiply, nonZero, remainder, subtract } from './exact.js';
export { addDoubles, divideDoubles, modDoubles, multiplyDoubles, negateDouble, subtractDoubles } from './float.js';
export * from './format.js';
export * from './math.js';
export { isNoNumeral, withDecimalCharacter, withDecimalPoint } from './numeral.js';
export { checkBigint, checkDecimal, checkInteger, checkSmallint, divideIntegers } from './overflow.js';
export * from './power.js';
export * from './rounding.js';
export { decimalText, exactDigits, fullFloatText, integerText, shortFloatText } from './text.js';
