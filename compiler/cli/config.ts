import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decode } from '../syntax/text/decode.js';
import { onDisk } from './disk.js';
import { displayPath, findUpwards } from './paths.js';
import { isRecord, SETTINGS, type Settings } from './settings.js';
import { UsageError } from './usage-error.js';

export const CONFIG_NAME = 'sqlpl.config.json';

function parseJson(path: string): unknown {
  const bytes = onDisk(`read ${path}`, () => readFileSync(path));
  try {
    return JSON.parse(decode(bytes, 'utf-8') ?? '');
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${error instanceof Error ? error.message : error}`);
  }
}

function assertSettings(config: unknown, path: string): asserts config is Settings {
  if (!isRecord(config)) throw new UsageError(`${path} must hold an object`);
  const known = new Map(Object.entries(SETTINGS));
  for (const [key, value] of Object.entries(config)) {
    const kind = known.get(key)?.kind;
    if (kind === undefined) {
      const hint = `The keys are ${[...known.keys()].join(', ')}.`;
      throw new UsageError(`${path}: unknown key "${key}". ${hint}`);
    }
    if (!kind.accepts(value)) throw new UsageError(`${path}: "${key}" must be ${kind.expected}`);
    const fault = kind.faultIn?.(value);
    if (fault) throw new UsageError(`${path}: "${key}" is wrong. ${fault}`);
  }
}

/** The named file, or else the nearest sqlpl.config.json. */
export const findConfig = (named: string | undefined, folder = '.'): string | undefined =>
  named === undefined ? findUpwards(CONFIG_NAME, resolve(folder)) : resolve(folder, named);

/** The paths in a config file count from its own folder. */
export function readConfig(path: string | undefined): Settings {
  if (path === undefined) return {};
  const config = parseJson(displayPath(path));
  assertSettings(config, displayPath(path));
  const locate = (entry: string): string => displayPath(resolve(dirname(path), entry));
  const { sources = [], exclude = [], out } = config;
  return { ...config, sources: sources.map(locate), exclude: exclude.map(locate), out: out && locate(out) };
}
