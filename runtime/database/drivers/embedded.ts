// The PGlite that a session starts for itself.
import { PGlite } from '@electric-sql/pglite';
import { dataFolder, type Folder } from './data-folder.js';
import type { Driver } from './driver.js';
import { pgliteDriver } from './pglite.js';

/** scripts/empty-database.js makes it. To load it takes a quarter of the time that `initdb` takes. */
const EMPTY_DATABASE = './empty-database.tgz';

const SETTINGS = [
  // The files are in memory, or in the system's cache, so the default of 128 MB would hold them twice.
  'shared_buffers=16MB',
  // Its timer repeats for ever after a recovery, and would keep a process alive that does not close its session.
  'log_startup_progress_interval=0',
];

const files = globalThis.process?.getBuiltinModule?.('node:fs');

/** A browser or a bundle does not have the file. */
function emptyDatabase(): Blob | undefined {
  try {
    return (
      files && new Blob([files.readFileSync(new URL(EMPTY_DATABASE, import.meta.url))], { type: 'application/gzip' })
    );
  } catch {
    return undefined;
  }
}

export const startPglite = (dataDir?: string, isNew = dataDir === undefined): Promise<PGlite> =>
  PGlite.create({
    dataDir,
    loadDataDir: isNew ? emptyDatabase() : undefined,
    startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ['-c', setting])],
  });

interface Shared {
  readonly started: Promise<PGlite>;
  sessions: number;
  stopped?: Promise<void>;
}

/** Two instances on one folder would corrupt it, so its sessions share one. */
const byFolder = new Map<string, Shared>();

async function folderDriver(folder: Folder): Promise<Driver> {
  const running = byFolder.get(folder.path);
  if (running?.stopped) return running.stopped.then(() => folderDriver(folder));
  if (!running) folder.lock();
  const shared: Shared = running ?? { started: startPglite(folder.path, folder.isNew()), sessions: 0 };
  byFolder.set(folder.path, shared);
  shared.sessions++;

  const free = (): void => {
    byFolder.delete(folder.path);
    folder.unlock();
  };
  const pglite = await shared.started.catch((error) => {
    free();
    throw error;
  });
  return {
    ...pgliteDriver(pglite),
    async close(): Promise<void> {
      if (--shared.sessions === 0) shared.stopped = pglite.close().finally(free);
      await shared.stopped;
    },
  };
}

export async function embeddedDriver(dataDir: string | undefined): Promise<Driver> {
  // PGlite has other places than folders, such as idb://name.
  if (files && dataDir !== undefined && !dataDir.includes('://')) return folderDriver(dataFolder(dataDir, files));
  const pglite = await startPglite(dataDir);
  return { ...pgliteDriver(pglite), close: () => pglite.close() };
}
