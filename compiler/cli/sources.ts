import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { inNaturalOrder } from '../catalog/natural-order.js';
import type { Source } from '../index.js';
import { onDisk } from './disk.js';
import { readManifest } from './manifest.js';
import { displayPath } from './paths.js';
import { UsageError } from './usage-error.js';

const SQL_EXTENSIONS =
  `sql db2 ddl dml prc proc udf trg pf lf table view index trigger sqlpl sqlprc sqludf sqludt sqltrg
  sqlseq sqlvar sqlalias sqlmask sqlperm pfsql`.split(/\s+/);

export const isSql = (path: string): boolean => SQL_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());

export const isPattern = (input: string): boolean => input.includes('*') && !existsSync(input);

const isFolder = (entry: string): boolean => entry.endsWith('/');

/** A build's schema.sql is PostgreSQL's SQL, and its folder often lies among the sources. */
const isBuilt = (path: string): boolean => readManifest(dirname(path)).has(basename(path));

async function findSql(patterns: readonly string[], cwd = '.'): Promise<string[]> {
  // Loaded here, so that checking one named file does not wait for it.
  const { globSync } = await import('tinyglobby');
  const entries = globSync(patterns, { cwd, absolute: true, ignore: '**/node_modules/**', onlyFiles: false });
  // The library skips a folder that it cannot read, which would pass off a partial check as a whole one.
  for (const folder of entries.filter(isFolder))
    onDisk(`read ${displayPath(folder)}`, () => accessSync(folder, constants.R_OK));
  const found = entries.filter((path) => !isFolder(path) && isSql(path) && !isBuilt(path));
  return inNaturalOrder(found.map(displayPath), (path) => path);
}

/** A named file counts whatever its extension. A pattern is expanded here, since Windows shells pass it on as it is. */
async function expand(input: string, excluded: ReadonlySet<string>): Promise<string[]> {
  if (!isPattern(input) && !onDisk(`read ${displayPath(input)}`, () => statSync(input)).isDirectory())
    return [displayPath(input)];
  const all = await (isPattern(input) ? findSql([input]) : findSql(['**'], input));
  const found = all.filter((path) => !excluded.has(path));
  if (found.length === 0) throw new UsageError(`there are no SQL files in ${displayPath(input)}`);
  return found;
}

/** Reads each file once, however many inputs or links lead to it. */
export async function readSources(inputs: readonly string[], exclude: readonly string[] = []): Promise<Source[]> {
  const excluded = new Set(exclude.length > 0 ? await findSql(exclude) : []);
  const sources = new Map<string, Source>();
  for (const input of inputs) {
    for (const path of await expand(input, excluded)) {
      onDisk(`read ${path}`, () => {
        const identity = realpathSync(path);
        if (!sources.has(identity)) sources.set(identity, { path, content: readFileSync(path) });
      });
    }
  }
  return [...sources.values()];
}
