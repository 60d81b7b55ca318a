// Saves a new PGlite database, from which sessions start instead of running initdb. It is made again only when PGlite
// has been installed since.
import { statSync, writeFileSync } from 'node:fs';

const target = new URL('../runtime/database/drivers/empty-database.tgz', import.meta.url);
const source = new URL(import.meta.resolve('@electric-sql/pglite'));

if (statSync(source).ctimeMs > (statSync(target, { throwIfNoEntry: false })?.mtimeMs ?? 0)) {
  const { PGlite } = await import(source);
  const pglite = await PGlite.create();
  const archive = await pglite.dumpDataDir('gzip');
  writeFileSync(target, new Uint8Array(await archive.arrayBuffer()));
  await pglite.close();
}
