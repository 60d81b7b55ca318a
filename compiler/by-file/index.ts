// Compiles a program to one module for each source, for the bundler plugins. A fault stops only the files that it spoils.
import type { Diagnostic } from '../diagnostics/reporter.js';
import { FileModules, type GeneratedModule } from '../emit/file-modules.js';
import { qualifiedName } from '../ir/types.js';
import { type CompileOptions, setUp } from '../options.js';
import { analyze, refine } from '../phases.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Source } from '../syntax/index.js';
import { spoiledFiles } from './dependents.js';

/** A module with its file's warnings, or else the errors that stand in its way. */
export interface Outcome {
  readonly module?: GeneratedModule;
  readonly diagnostics: readonly Diagnostic[];
}

export interface FileBuild {
  readonly errors: readonly Diagnostic[];
  file(path: string): Outcome;
  /** The module of `install`. */
  schema(): Outcome;
  /** Undefined for a file that cannot be built, and empty for one that exports nothing. */
  declarations(path: string): Promise<string | undefined>;
}

const LEAVES_DATABASE_ALONE = new Set<Ast.Statement['kind']>([
  'createRoutine',
  'createType',
  'createVariable',
  'createModule',
  'alterModule',
  'drop',
  'noEffect',
  'clientCommand',
  'setSchema',
  'setPath',
]);

function mayFillDatabase(node: Ast.Statement): boolean {
  if (node.kind === 'invalid') return !['procedure', 'function', 'type'].includes(node.creates?.objectKind ?? '');
  return !LEAVES_DATABASE_ALONE.has(node.kind);
}

/** `specifierOf` tells one module how to import that of another source. */
export async function compileByFile(
  sources: readonly Source[],
  options: CompileOptions,
  specifierOf = (path: string): string => path,
): Promise<FileBuild> {
  const setup = { ...setUp(options), missingInEachFile: true };
  const spoiled = new Map<string, readonly Diagnostic[]>();
  const schemaErrors = new Set<Diagnostic>();
  let analysis = await analyze(sources, options, setup);
  // It takes another round if a fault hid others, as any error hides what is valid but cannot be built.
  while (!analysis.program) {
    const { scripts, catalog, result } = analysis;
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
    for (const [path, causes] of spoiledFiles(scripts, catalog, errors)) spoiled.set(path, causes);
    for (const { file, statements } of scripts) {
      if (statements.some(mayFillDatabase)) for (const cause of spoiled.get(file.path) ?? []) schemaErrors.add(cause);
    }
    const rest = sources.filter(({ path }) => !spoiled.has(path));
    if (rest.length === scripts.length) throw new Error(`an error lies outside the sources: ${errors[0]?.message}`);
    analysis = await analyze(rest, options, setup);
  }

  const { diagnostics } = analysis.result;
  const typeEntries = analysis.catalog.entries.filter(({ namespace }) => namespace === 'type');
  const typeHomes = new Map(typeEntries.map(({ name, place }) => [qualifiedName(name), place.file.path]));
  const modules = new FileModules(await refine(analysis.program, options), typeHomes, specifierOf);
  return {
    errors: [...new Set([...spoiled.values()].flat())],
    file(path): Outcome {
      const errors = spoiled.get(path);
      if (errors) return { diagnostics: errors };
      return { module: modules.file(path), diagnostics: diagnostics.filter(({ file }) => file === path) };
    },
    schema: () => ({ module: schemaErrors.size > 0 ? undefined : modules.schema(), diagnostics: [...schemaErrors] }),
    declarations: async (path) => (spoiled.has(path) ? undefined : modules.declarations(path)),
  };
}
