import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** Paths that are printed or written use `/` on every system. */
export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Relative for a file under the current folder, and otherwise absolute. */
export const displayPath = (path: string): string =>
  withSlashes(isInside('.', path) ? relative('.', path) || '.' : resolve(path));

/** The nearest file of this name in an absolute folder or its parents. */
export function findUpwards(name: string, folder: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUpwards(name, dirname(folder));
}
