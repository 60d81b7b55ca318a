import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import type { NumericType } from '../types.js';
import { type OverflowCause, overflow } from './overflow.js';

export const BAD_TEXT = { sqlstate: '22018', sqlcode: -420 };

export const notANumber = (text: string): never => raise(BAD_TEXT, `${showValue(text)} is not a valid number`);

export const notABoolean = (text: string): never => raise(BAD_TEXT, `${showValue(text)} is not a valid BOOLEAN`);

const nameOf = (type: NumericType): string =>
  type.kind === 'decimal' ? `DECIMAL(${type.precision},${type.scale})` : type.kind.toUpperCase();

export const doesNotFit = (text: string, type: NumericType, cause: OverflowCause): never =>
  overflow(nameOf(type), cause, `The value ${showValue(text).slice(1, -1)}`);

export const resultOverflow = (type: NumericType): never => overflow(nameOf(type));

export const outOfDomain = (functionName: string, value: number): never =>
  raise({ sqlstate: '22003', sqlcode: -802 }, `${functionName} is not defined for ${value}`);

export const badNumberFormat = (format: string): never =>
  raise({ sqlstate: '22018', sqlcode: -20476 }, `${showValue(format)} is not a valid number format`);

export const doesNotMatchFormat = (text: string, format: string): never =>
  raise({ sqlstate: '22018', sqlcode: -20477 }, `${showValue(text)} does not match the format ${showValue(format)}`);

export const badBuckets = (reason: string): never =>
  raise({ sqlstate: '2201G', sqlcode: -171 }, `WIDTH_BUCKET ${reason}`);
