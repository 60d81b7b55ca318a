// The bytes in which Db2 stores numbers and datetimes, which HEX and LENGTH show.

import { julianDay } from '../datetimes/fields.js';
import { exactDigits } from '../numbers/text.js';
import type { Exact } from '../types.js';
import { bytesOfHex, fromByteArray } from './encodings.js';

export const storedLength = (_value: unknown, length: number): number => length;

export function integerBytes(value: Exact | boolean, size: number, littleEndian: boolean): string {
  const digits = BigInt.asUintN(size * 8, BigInt(value)).toString(16);
  const bytes = bytesOfHex(digits.padStart(size * 2, '0'));
  return littleEndian ? [...bytes].reverse().join('') : bytes;
}

export function floatBytes(value: number, size: number, littleEndian: boolean): string {
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value, littleEndian);
  else view.setFloat64(0, value, littleEndian);
  return fromByteArray(new Uint8Array(view.buffer));
}

export function packedBytes(value: Exact, size: number, plusSign: string): string {
  const digits = value < 0 ? `${-value}D` : `${value}${plusSign}`;
  return bytesOfHex(digits.padStart(size * 2, '0'));
}

export function zonedBytes(value: Exact, size: number): string {
  const digits = exactDigits(value, size);
  return bytesOfHex(digits.replace(/\d/g, (digit, at: number) => (value < 0 && at === size - 1 ? 'D' : 'F') + digit));
}

/** The last bytes of a datetime's digits, two to a byte. */
export function digitBytes(text: string, size: number): string {
  const digits = text.replace(/\D/g, '');
  return bytesOfHex(digits.length % 2 === 0 ? digits : `${digits}0`).slice(-size);
}

export const julianDayBytes = (date: number): string => integerBytes(julianDay(date), 4, false);

export const shortestHex = (value: Exact, size: number): string => BigInt.asUintN(size * 8, BigInt(value)).toString(16);
