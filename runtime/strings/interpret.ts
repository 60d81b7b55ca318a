// INTERPRET: values from the bytes in which IBM i stores them.
import { raise } from '../conditions/raise.js';
import { toExact } from '../numbers/exact.js';
import type { Exact } from '../types.js';
import { toByteArray } from './encodings.js';
import { invalidArgument } from './faults.js';
import { hexOfBytes } from './formats.js';

const wrongSize = (bytes: string, needed: number): never =>
  invalidArgument(`INTERPRET needs ${needed} bytes here, but has ${bytes.length}`);

const notANumber = (bytes: string): never =>
  raise({ sqlstate: '22023', sqlcode: -802 }, `X'${hexOfBytes(bytes)}' is not a stored number of this type`);

export function interpretInteger(bytes: string, size: number): Exact {
  if (bytes.length !== size) wrongSize(bytes, size);
  return toExact(BigInt.asIntN(size * 8, BigInt(`0x${hexOfBytes(bytes)}`)));
}

export function interpretFloat(bytes: string, size: number): number {
  if (bytes.length !== size) wrongSize(bytes, size);
  const view = new DataView(toByteArray(bytes).buffer);
  const value = size === 4 ? view.getFloat32(0) : view.getFloat64(0);
  return Number.isFinite(value) ? value + 0 : notANumber(bytes);
}

export function interpretDecimal(bytes: string, size: number, precision: number, zoned: boolean): Exact {
  if (bytes.length !== size) wrongSize(bytes, size);
  const hex = hexOfBytes(bytes);
  const digits = zoned ? hex.replace(/.(.)/g, '$1') : hex.slice(0, -1);
  const sign = hex.charAt(hex.length - (zoned ? 2 : 1));
  if (/\D/.test(digits) || sign < 'A' || /[^0]/.test(digits.slice(0, -precision))) notANumber(bytes);
  return toExact(sign === 'B' || sign === 'D' ? -BigInt(digits) : BigInt(digits));
}

/** The data of a varying string, which follows its length. */
export function interpretVarying(bytes: string, prefixSize: number, unitSize: number): string {
  if (bytes.length < prefixSize) wrongSize(bytes, prefixSize);
  const end = prefixSize + Number.parseInt(hexOfBytes(bytes.slice(0, prefixSize)), 16) * unitSize;
  if (bytes.length < end) wrongSize(bytes, end);
  return bytes.slice(prefixSize, end);
}
