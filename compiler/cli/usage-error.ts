/** A wrong command, or a file that cannot be read or written: exit status 2. */
export class UsageError extends Error {}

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

/** A URL in the wrong place is quoted back in the complaint. A path loses one of its two slashes on the way. */
export const withoutPasswords = (text: string): string =>
  text.replace(/(:[\\/]+[^:\s]*:)\S*@/g, '$1***@').replace(/(password=)[^&\s']*/gi, '$1***');
