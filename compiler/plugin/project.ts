// The SQL of the project that a plugin serves. It is compiled once, and again when a file has changed.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { compileByFile, type FileBuild, type Outcome } from '../by-file/index.js';
import { CONFIG_NAME, findConfig, readConfig } from '../cli/config.js';
import { withSlashes } from '../cli/paths.js';
import { relocateMap } from '../cli/places.js';
import type { Settings } from '../cli/settings.js';
import { writeSidecar } from '../cli/sidecars.js';
import { isSql, readSources } from '../cli/sources.js';
import { UsageError } from '../cli/usage-error.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import type { CompileOptions, Source } from '../index.js';

/** They outrank sqlpl.config.json. Paths count from the bundler's root. */
export interface PluginOptions extends Omit<CompileOptions, 'script' | 'installed' | 'bundle'> {
  /** The config file. The default is the nearest sqlpl.config.json. */
  readonly config?: string | undefined;
  /** Files and folders. The default is every SQL file under the config file's folder, or else under the root. */
  readonly sources?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

export const SCHEMA_IMPORT = 'sqlpl/schema';

/** What a plugin hands to its host. Each diagnostic names its file by an absolute path. */
export interface Loaded {
  /** Absent if the diagnostics are errors. */
  readonly module: { readonly code: string; readonly map: string } | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

interface Inputs {
  /** Where the paths of the sources count from. */
  readonly folder: string;
  readonly settings: Settings;
  readonly sources: readonly Source[];
  readonly sourceFiles: ReadonlySet<string>;
}

interface Compiled extends Inputs {
  readonly build: FileBuild;
}

export class Project {
  readonly #root: string;
  readonly #options: () => PluginOptions;
  /** Files that were imported although they are not among the sources. */
  readonly #strays = new Set<string>();
  #latest: Compiled | undefined;
  #current: Promise<Compiled> | undefined;

  constructor(root: string, options: () => PluginOptions) {
    this.#root = realpathSync(root);
    this.#options = options;
  }

  /** Makes the next load look at the disk again. */
  refresh(): void {
    this.#current = undefined;
  }

  /** Whether an import of this module is the plugin's to serve. */
  isSource(id: string): boolean {
    return isAbsolute(id) && (isSql(id) || this.#latest?.sourceFiles.has(resolve(id)) === true);
  }

  /** Whether a change to this file can matter. */
  isInput(file: string): boolean {
    return this.isSource(file) || basename(file) === basename(this.#options().config ?? CONFIG_NAME);
  }

  /** `request` is the absolute path of a source, or `SCHEMA_IMPORT`. `watch` is told each file that was read. */
  async load(request: string, watch: (file: string) => unknown): Promise<Loaded> {
    const configFile = findConfig(this.#options().config, this.#root);
    if (configFile !== undefined) watch(configFile);
    const file = request === SCHEMA_IMPORT ? undefined : realpathSync(request);
    const compiled = await (file === undefined ? this.#compile() : this.#compileWith(file));
    const { folder, sourceFiles, settings, build } = compiled;
    for (const source of sourceFiles) watch(source);
    if (file === undefined) return locate(build.schema(), folder, folder);

    const path = withSlashes(relative(folder, file));
    const declarations = settings.declarations === false ? undefined : await build.declarations(path);
    if (declarations !== undefined) tryToWriteSidecar(file, declarations);
    return locate(build.file(path), folder, dirname(file));
  }

  async #compileWith(file: string): Promise<Compiled> {
    const compiled = await this.#compile();
    if (compiled.sourceFiles.has(file)) return compiled;
    this.#strays.add(file);
    this.refresh();
    return this.#compile();
  }

  #compile(): Promise<Compiled> {
    this.#current ??= this.#catchUp();
    return this.#current;
  }

  /** esbuild starts to watch a file only after a load, so it would miss a change that came during the compilation. */
  async #catchUp(): Promise<Compiled> {
    const inputs = await this.#read();
    const latest = this.#latest;
    if (latest && isDeepStrictEqual({ ...inputs, build: latest.build }, latest)) return latest;
    const specifierOf = (path: string): string => withSlashes(resolve(inputs.folder, path));
    this.#latest = { ...inputs, build: await compileByFile(inputs.sources, inputs.settings, specifierOf) };
    return this.#catchUp();
  }

  async #read(): Promise<Inputs> {
    const fromRoot = (path: string): string => resolve(this.#root, path);
    const { config, sources, exclude, ...options } = this.#options();
    const configFile = findConfig(config, this.#root);
    const folder = configFile === undefined ? this.#root : dirname(configFile);
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const settings = { ...readConfig(configFile), ...Object.fromEntries(given) };

    const listed = sources?.map(fromRoot) ?? settings.sources ?? [];
    const strays = [...this.#strays].filter((file) => existsSync(file));
    const read = await readSources(
      [...(listed.length > 0 ? listed : [folder]), ...strays],
      exclude?.map(fromRoot) ?? settings.exclude,
    );
    const named = read.map(({ path, content }) => ({
      path: withSlashes(relative(folder, realpathSync(path))),
      content,
    }));
    return {
      folder,
      settings,
      sources: named,
      sourceFiles: new Set(named.map(({ path }) => resolve(folder, path))),
    };
  }
}

/** Types are a convenience, which a folder that cannot be written must not turn into a failure. */
function tryToWriteSidecar(file: string, declarations: string): void {
  try {
    writeSidecar(file, declarations);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    process.emitWarning(`sqlpl ${error.message}`);
  }
}

const locate = ({ module, diagnostics }: Outcome, root: string, moduleFolder: string): Loaded => ({
  module: module && { code: module.text, map: relocateMap(module.map, root, moduleFolder) },
  diagnostics: diagnostics.map((found) => ({ ...found, file: resolve(root, found.file) })),
});
