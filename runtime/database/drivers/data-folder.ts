import type * as Files from 'node:fs';
import { folderInUse } from '../faults.js';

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

export function dataFolder(dataDir: string, files: typeof Files): Folder {
  files.mkdirSync(dataDir, { recursive: true });
  const path = files.realpathSync(dataDir);
  const lockFile = `${path}/sqlpl.lock`;
  const unlock = (): void => files.rmSync(lockFile, { force: true });
  return {
    path,
    isNew: () => !files.existsSync(`${path}/PG_VERSION`),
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
