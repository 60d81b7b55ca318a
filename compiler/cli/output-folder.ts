// Writes a build's files, and their manifest.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from '../index.js';
import { onDisk, readIfPresent } from './disk.js';
import { MANIFEST, readManifest } from './manifest.js';
import { displayPath, isInside } from './paths.js';
import { UsageError } from './usage-error.js';

/** Line ends do not count, since Git may change them on checkout. */
const digest = (text: string): string => createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex');

const manifestOf = (files: readonly OutputFile[]): OutputFile => ({
  path: MANIFEST,
  text: files.map(({ path, text }) => `${digest(text)}  ${path}\n`).join(''),
});

/** Writes every file aside before it moves any into place, so that a full disk leaves the earlier build whole. */
function replaceFiles(folder: string, files: readonly OutputFile[]): void {
  mkdirSync(folder, { recursive: true });
  const staging = mkdtempSync(join(folder, '.sqlpl-'));
  try {
    for (const { path, text } of files) writeFileSync(join(staging, path), text);
    for (const { path } of files) renameSync(join(staging, path), join(folder, path));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

interface Difference {
  readonly path: string;
  /** Completes a sentence that starts with the path. */
  readonly state: string;
}

/** The files of the last build that are not among `files`, and that nobody has edited. */
function leftovers(folder: string, earlier: ReadonlyMap<string, string>, files: readonly OutputFile[]): string[] {
  return [...earlier].flatMap(([path, hash]) => {
    const isUnwanted = isInside(folder, join(folder, path)) && !files.some((file) => file.path === path);
    const text = isUnwanted ? readIfPresent(join(folder, path)) : undefined;
    return text !== undefined && digest(text) === hash ? path : [];
  });
}

/** What `writeOutput` would change, apart from line ends. */
export function differencesFrom(folder: string, files: readonly OutputFile[]): Difference[] {
  const earlier = readManifest(folder);
  const changed = [...files, manifestOf(files)].flatMap(({ path, text }) => {
    const found = readIfPresent(join(folder, path));
    if (found === undefined) return { path, state: 'is missing' };
    if (digest(found) === digest(text)) return [];
    return { path, state: path === MANIFEST || digest(found) === earlier.get(path) ? 'is out of date' : 'was edited' };
  });
  return [...changed, ...leftovers(folder, earlier, files).map((path) => ({ path, state: 'is no longer built' }))];
}

export function writeOutput(folder: string, files: readonly OutputFile[]): void {
  const earlier = readManifest(folder);
  // An unchanged file keeps its time stamp, which spares the tools that watch it.
  const changed = [...files, manifestOf(files)].filter(({ path, text }) => readIfPresent(join(folder, path)) !== text);
  const foreign = changed.find(({ path }) => path !== MANIFEST && !earlier.has(path) && existsSync(join(folder, path)));
  if (foreign) {
    const path = displayPath(join(folder, foreign.path));
    throw new UsageError(`${path} was not written by sqlpl: move it away, or choose another --out folder`);
  }

  onDisk(`write to ${displayPath(folder)}`, () => {
    replaceFiles(folder, changed);
    for (const path of leftovers(folder, earlier, files)) rmSync(join(folder, path));
  });
}
