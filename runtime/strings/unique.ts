import { bytesOfHex, fromByteArray } from './encodings.js';
import { integerBytes } from './stored-forms.js';

let latestMicroseconds = 0;

/** Thirteen bytes: the time, which never repeats within a process, and random bytes that tell processes apart. */
export function generateUnique(): string {
  latestMicroseconds = Math.max(Date.now() * 1000, latestMicroseconds + 1);
  return integerBytes(latestMicroseconds, 8, false) + fromByteArray(crypto.getRandomValues(new Uint8Array(5)));
}

export const generateUuid = (): string => crypto.randomUUID().toUpperCase();

export const generateBinaryUuid = (): string => bytesOfHex(crypto.randomUUID().replaceAll('-', ''));
