import { wrongArgument } from '../boundary/faults.js';
import type { BinaryType, StringType } from '../types.js';
import { fromByteArray, toByteArray } from './encodings.js';
import { fitBytes, fitString, padString } from './fit.js';

export function acceptString(value: unknown, type: StringType): string {
  if (typeof value !== 'string') return wrongArgument(value, 'a string');
  const text = fitString(value, type.length, 'argument', type.units);
  return type.form === 'fixed' ? padString(text, type.length, type.units) : text;
}

export function acceptBinary(value: unknown, type: BinaryType): string {
  if (!(value instanceof Uint8Array)) return wrongArgument(value, 'a Uint8Array');
  const bytes = fitBytes(fromByteArray(value), type.length, 'argument', padOf(type));
  return type.form === 'fixed' ? padString(bytes, type.length, 'codeunits16', padOf(type)) : bytes;
}

export const publishBinary = (bytes: string): Uint8Array => toByteArray(bytes);

/** What fills a value of the type up to its length. */
export function padOf(type: StringType | BinaryType): string {
  if (type.kind === 'string') return ' ';
  return type.forBitData ? (type.blank ?? ' ') : '\0';
}
