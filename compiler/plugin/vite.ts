import { isDeepStrictEqual } from 'node:util';
import { withSlashes } from '../cli/paths.js';
import { type Loaded, type PluginOptions, Project, SCHEMA_IMPORT } from './project.js';
import { deliver, type LoadResult, type RollupPlugin, requestFor, resolveSchema, SCHEMA_ID } from './rollup.js';

interface Watcher {
  add(file: string): unknown;
  on(event: 'all', listener: (event: string, file: string) => void): unknown;
  emit(event: 'change', file: string): unknown;
}

interface Server {
  watcher: Watcher;
}

export interface VitePlugin extends RollupPlugin {
  enforce: 'pre';
  config(): { resolve: { alias: Record<string, string> } };
  configResolved(config: { root: string }): void;
  configureServer(server: Server): void;
  configureVitest(context: { vitest: { config: { coverage: { enabled?: boolean } } } }): void;
}

/** What a development server was given, so that it can be told which of its modules a change has made stale. */
class Served {
  readonly #watcher: Watcher;
  readonly #watched = new Set<string>();
  /** Undefined for a load that threw. */
  readonly #modules = new Map<string, Loaded | undefined>();

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  async load(request: string, project: Project): Promise<Loaded> {
    this.#modules.set(request, undefined);
    const loaded = await project.load(request, (file) => {
      if (!this.#watched.has(file)) this.#watcher.add(file);
      this.#watched.add(file);
    });
    this.#modules.set(request, loaded);
    return loaded;
  }

  /**
   * Announces each stale module as a changed file, which makes Vite reload it and Vitest run its tests again.
   * `addWatchFile` would not do: Vite forgets it if the load fails, and keeps the code of a file that also imports it.
   */
  async update(changed: string, project: Project): Promise<void> {
    for (const [request, before] of this.#modules) {
      const after = await this.load(request, project).catch(() => undefined);
      if (request === withSlashes(changed) || isDeepStrictEqual(before, after)) continue;
      this.#watcher.emit('change', request === SCHEMA_IMPORT ? SCHEMA_ID : request);
    }
  }
}

/** Lets Vite and Vitest import SQL files. */
export function vite(options: PluginOptions = {}): VitePlugin {
  let measuresCoverage = (): boolean | undefined => undefined;
  const projectAt = (root: string): Project =>
    new Project(root, () => ({ ...options, coverage: options.coverage ?? measuresCoverage() }));
  let project = projectAt('.');
  let served: Served | undefined;
  return {
    name: 'sqlpl',
    enforce: 'pre',
    // Without an alias, a server-side import of a package goes straight to Node.js.
    config: () => ({ resolve: { alias: { [SCHEMA_IMPORT]: SCHEMA_ID } } }),
    configResolved({ root }): void {
      project = projectAt(root);
    },
    configureVitest({ vitest }): void {
      measuresCoverage = () => vitest.config.coverage.enabled || undefined;
    },
    configureServer({ watcher }): void {
      served = new Served(watcher);
      watcher.on('all', (_, file) => {
        if (!project.isInput(file)) return;
        project.refresh();
        void served?.update(file, project);
      });
    },
    buildStart: () => project.refresh(),
    resolveId: resolveSchema,
    async load(id): Promise<LoadResult> {
      const request = requestFor(id, project);
      if (request === undefined) return undefined;
      const loading = served?.load(request, project) ?? project.load(request, (file) => this.addWatchFile(file));
      return deliver(await loading, this);
    },
  };
}
