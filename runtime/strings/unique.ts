import { parseTimestamp } from '../datetimes/parse.js';
import { bytesOfHex, fromByteArray } from './encodings.js';
import { hexOfBytes } from './formats.js';
import { digitBytes } from './stored-forms.js';

const TIME_SIZE = 10;

let latestMicroseconds = 0;

/** The digits of the UTC time, which never repeats within a process, and three bytes that tell processes apart. */
export function generateUnique(): string {
  latestMicroseconds = Math.max(Date.now() * 1000, latestMicroseconds + 1);
  const seconds = new Date(latestMicroseconds / 1000).toISOString().slice(0, 19);
  const fraction = `${latestMicroseconds}`.slice(-6);
  return digitBytes(seconds + fraction, TIME_SIZE) + fromByteArray(crypto.getRandomValues(new Uint8Array(3)));
}

export function uniqueValueTime(bytes: string): string {
  const digits = hexOfBytes(bytes.slice(0, TIME_SIZE));
  return parseTimestamp(digits.replace(/^(....)(..)(..)(..)(..)(..)/, '$1-$2-$3-$4.$5.$6.'), 6);
}

export const generateUuid = (): string => crypto.randomUUID().toUpperCase();

export const generateBinaryUuid = (): string => bytesOfHex(crypto.randomUUID().replaceAll('-', ''));
