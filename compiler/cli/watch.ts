// Runs a command again whenever one of its inputs changes.
import { once } from 'node:events';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { watch } from 'chokidar';
import { printable } from '../diagnostics/render/text.js';
import { isPattern, isSql } from './sources.js';
import { UsageError } from './usage-error.js';

/** How long to wait for the rest of a burst of changes, such as a checkout. */
const SETTLING_MS = 100;

/** For a pattern, the folder that it searches. */
const watchedFor = (input: string): string =>
  resolve(isPattern(input) ? dirname(input.slice(0, input.indexOf('*') + 1)) : input);

/** `listInputs` is asked before each run, since the config file may name other sources. It ends only by a signal. */
export async function runOnChanges(listInputs: () => readonly string[], run: () => Promise<unknown>): Promise<never> {
  const named = new Set(listInputs().map(watchedFor));
  const isHidden = (path: string): boolean => /^(?:node_modules$|\.)/.test(basename(path));
  const watcher = watch([...named], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      !named.has(resolve(path)) && (isHidden(path) || (stats?.isFile() === true && !isSql(path))),
  });
  let wake = (): void => {};
  const nextChange = (): Promise<void> => new Promise((done) => (wake = done));
  let changed = nextChange();
  watcher.on('all', (event) => event !== 'addDir' && wake());
  watcher.on('error', (error) => console.error(`error: cannot watch the sources: ${printable(String(error))}`));
  try {
    if (named.size > 0) await once(watcher, 'ready');
    // A fault of the command line ends the first run, as it would without --watch.
    await run();
    while (true) {
      console.log('Watching for changes');
      await changed;
      await setTimeout(SETTLING_MS);
      changed = nextChange();
      await surviving(() => {
        const added = listInputs()
          .map(watchedFor)
          .filter((path) => !named.has(path));
        for (const path of added) named.add(path);
        watcher.add(added);
        return run();
      });
    }
  } finally {
    await watcher.close();
  }
}

async function surviving(work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`error: ${printable(error.message)}`);
  }
}
