import { displayPath } from '../cli/paths.js';
import { renderPretty } from '../diagnostics/render/pretty.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import { type Loaded, type PluginOptions, Project, SCHEMA_IMPORT } from './project.js';

// The hosts' types are spelt out as far as they are used, so that the declarations need none of them installed.
interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
  frame?: string;
}

export interface RollupContext {
  addWatchFile(file: string): void;
  warn(log: Log): void;
  error(log: Log): never;
}

export type LoadResult = { code: string; map: string; moduleSideEffects: false } | undefined;

export interface RollupPlugin {
  name: string;
  buildStart(): void;
  resolveId(id: string): string | undefined;
  load(this: RollupContext, id: string): Promise<LoadResult>;
}

export const SCHEMA_ID = `\0${SCHEMA_IMPORT}`;

export const resolveSchema = (id: string): string | undefined =>
  id === SCHEMA_IMPORT || id === SCHEMA_ID ? SCHEMA_ID : undefined;

/** What to load from the project for a module of the host's. With `?raw` or `?url`, Vite gives the file itself. */
export function requestFor(id: string, project: Project): string | undefined {
  if (id === SCHEMA_ID) return SCHEMA_IMPORT;
  const [file = '', query] = id.split('?');
  const wantsFile = ['raw', 'url', 'inline'].some((key) => new URLSearchParams(query).has(key));
  return !wantsFile && project.isSource(file) ? file : undefined;
}

/** A host stops at one error, so the message holds them all, and the place is that of the first. */
function logOf(first: Diagnostic, ...rest: readonly Diagnostic[]): Log {
  const render = (found: Diagnostic): string => renderPretty({ ...found, file: displayPath(found.file) }, false);
  const [heading, source, marker, ...hint] = render(first).split('\n');
  const { file, line, column } = first;
  return {
    message: [heading, ...hint, ...rest.map(render)].join('\n').trimEnd(),
    id: file,
    loc: { file, line, column: column - 1 },
    frame: `${source}\n${marker}`,
  };
}

export function deliver({ module, diagnostics }: Loaded, context: RollupContext): LoadResult {
  const [first, ...rest] = diagnostics;
  if (!module) return first && context.error(logOf(first, ...rest));
  for (const warning of diagnostics) context.warn(logOf(warning));
  return { ...module, moduleSideEffects: false };
}

/** Lets Rollup and Rolldown import SQL files. */
export function rollup(options: PluginOptions = {}): RollupPlugin {
  const project = new Project(process.cwd(), () => options);
  return {
    name: 'sqlpl',
    buildStart: () => project.refresh(),
    resolveId: resolveSchema,
    async load(id): Promise<LoadResult> {
      const request = requestFor(id, project);
      if (request === undefined) return undefined;
      return deliver(await project.load(request, (file) => this.addWatchFile(file)), this);
    },
  };
}
