import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { fromByteArray, toByteArray } from './encodings.js';
import { invalidArgument } from './faults.js';

/** The algorithms are numbered as HASH numbers them. */
export function hashBytes(bytes: string, algorithm: number): string {
  const hash =
    [md5, sha1, sha256, sha512][algorithm] ?? invalidArgument(`HASH has algorithms 0 to 3, not ${algorithm}`);
  return fromByteArray(hash(toByteArray(bytes)));
}
