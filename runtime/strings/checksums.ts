import { toByteArray } from './encodings.js';
import { invalidArgument } from './faults.js';

const ADLER_MODULUS = 65521;
const CRC32_POLYNOMIAL = 0xedb88320;

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return (high << 16) | low;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (CRC32_POLYNOMIAL & -(crc & 1));
  }
  return ~crc;
}

/** The algorithms are numbered as HASH4 numbers them. */
export function checksumBytes(bytes: string, algorithm: number): number {
  const checksum = [adler32, crc32][algorithm] ?? invalidArgument(`HASH4 has algorithms 0 and 1, not ${algorithm}`);
  return checksum(toByteArray(bytes));
}
