import { existsSync, readFileSync } from 'node:fs';
import { displayPath } from './paths.js';
import { UsageError } from './usage-error.js';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the file system is read-only',
};

/** Runs `work`, and words a failure of the file system as "cannot <action>: <reason>". */
export function onDisk<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new UsageError(`cannot ${action}: ${REASONS[String(error.code)] ?? error.message}`);
  }
}

export const readIfPresent = (path: string): string | undefined =>
  existsSync(path) ? onDisk(`read ${displayPath(path)}`, () => readFileSync(path, 'utf8')) : undefined;
