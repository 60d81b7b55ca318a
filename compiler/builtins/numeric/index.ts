import type { Builtin } from '../define.js';
import { arithmeticFunctions } from './arithmetic.js';
import { conversionFunctions } from './conversion.js';
import { decfloatFunctions } from './decfloat.js';
import { mathFunctions } from './math.js';
import { roundingFunctions } from './rounding.js';
import { numberTextFunctions } from './text.js';
import { truthFunctions } from './truth.js';

export { bitFunctions } from './bits.js';

export const numericFunctions: readonly Builtin[] = [
  ...arithmeticFunctions,
  ...roundingFunctions,
  ...mathFunctions,
  ...decfloatFunctions,
];

export const numericConversionFunctions: readonly Builtin[] = [
  ...conversionFunctions,
  ...truthFunctions,
  ...numberTextFunctions,
];
