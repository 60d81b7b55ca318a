// How generated code names its sources, so that no path of this machine is in the output.
import { dirname, relative, resolve } from 'node:path';
import type { Source } from '../index.js';
import { CONFIG_NAME } from './config.js';
import { findUpwards, isInside, withSlashes } from './paths.js';

/** The folder of the project that holds the sources, or else their common folder. The current folder plays no part. */
export function rootOf(sources: readonly Source[]): string {
  let common = dirname(resolve(sources[0]?.path ?? '.'));
  while (common !== dirname(common) && !sources.every(({ path }) => isInside(common, path))) common = dirname(common);
  const marker = findUpwards(CONFIG_NAME, common) ?? findUpwards('package.json', common);
  return marker === undefined ? common : dirname(marker);
}

/** The compiler names a source from `root`, but a debugger reads the name as a URL relative to the map's `folder`. */
export function relocateMap(text: string, root: string, folder: string): string {
  const map: { sources: string[] } = JSON.parse(text);
  const urlOf = (source: string): string =>
    withSlashes(relative(folder, resolve(root, source))).replace(/[%#?]/g, encodeURIComponent);
  return JSON.stringify({ ...map, sources: map.sources.map(urlOf) });
}

export const dataUrlOf = (map: string): string => `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
