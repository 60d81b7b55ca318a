import type * as Files from 'node:fs';
import { folderInUse, foreignFolder } from '../faults.js';

/** The folder of an embedded database. PGlite does not notice if another process has it open. */
export interface Folder {
  readonly path: string;
  isNew(): boolean;
  lock(): void;
  unlock(): void;
}

function isAnotherProcess(id: number): boolean {
  try {
    // In a container, every run may have the same id. Signal 0 only asks whether the process exists.
    return id > 0 && id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return Object(error).code === 'EPERM';
  }
}

const LOCK_FILE = 'sqlpl.lock';
const VERSION_FILE = 'PG_VERSION';

/** A new database would scatter its files among the user's. A fresh volume or checkout has those that are let pass. */
function checkOwnership(path: string, names: readonly string[]): void {
  if (names.includes(VERSION_FILE) || names.includes(LOCK_FILE)) return;
  const foreign = names.find((name) => !name.startsWith('.') && name !== 'lost+found');
  if (foreign !== undefined) throw foreignFolder(path, foreign);
}

export function dataFolder(dataDir: string, files: typeof Files): Folder {
  files.mkdirSync(dataDir, { recursive: true });
  const path = files.realpathSync(dataDir);
  checkOwnership(path, files.readdirSync(path));
  const lockFile = `${path}/${LOCK_FILE}`;
  const unlock = (): void => files.rmSync(lockFile, { force: true });
  return {
    path,
    isNew: () => !files.existsSync(`${path}/${VERSION_FILE}`),
    lock(): void {
      if (files.existsSync(lockFile)) {
        const owner = Number(files.readFileSync(lockFile, 'utf8'));
        if (isAnotherProcess(owner)) throw folderInUse(path, owner);
        unlock();
      }
      files.writeFileSync(lockFile, String(process.pid), { flag: 'wx' });
    },
    unlock,
  };
}
