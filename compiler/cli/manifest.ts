// A manifest records which files of a folder are a build's own, so that no other is ever touched.
import { join } from 'node:path';
import { readIfPresent } from './disk.js';

export const MANIFEST = '.sqlpl-manifest';

/** The digest of each file of the last build, by path. The format is that of `sha256sum`. */
export function readManifest(folder: string): Map<string, string> {
  const entries = (readIfPresent(join(folder, MANIFEST)) ?? '').matchAll(/^([0-9a-f]{64}) {2}(.+)$/gm);
  return new Map(Array.from(entries, ([, hash = '', path = '']) => [path, hash]));
}
