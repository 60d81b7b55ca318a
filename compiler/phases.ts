// The phases of a compilation before its code is written.

import type { Catalog } from './catalog/catalog.js';
import { collectCatalog } from './catalog/collect.js';
import { inNaturalOrder } from './catalog/natural-order.js';
import { storedScripts } from './catalog/stored.js';
import { checkProgram } from './check/index.js';
import { withScript } from './check/schema/index.js';
import { reportUnsupported } from './check/unsupported.js';
import { Reporter } from './diagnostics/reporter.js';
import type { Program } from './ir/index.js';
import { keepReachable } from './ir/reachable.js';
import { applyLevels } from './lint/directives.js';
import { lint } from './lint/index.js';
import { type CompileOptions, type SourceOptions, setUp } from './options.js';
import { type CheckResult, summarize } from './report.js';
import type * as Ast from './syntax/ast/index.js';
import { parseSources, type Source } from './syntax/index.js';

const isSource = (source: Partial<Source> | undefined): boolean =>
  typeof source?.path === 'string' && (typeof source.content === 'string' || ArrayBuffer.isView(source.content));

export function parse(sources: readonly Source[], options: SourceOptions, reporter: Reporter): Ast.Script[] {
  if (!Array.isArray(sources) || !sources.every(isSource))
    throw new TypeError('The sources must be a list of { path, content }, whose content is a string or a Uint8Array');
  const ordered = inNaturalOrder<Source>(sources, ({ path }) => path);
  return parseSources(ordered, options, reporter);
}

export interface Analysis {
  readonly result: CheckResult;
  readonly scripts: readonly Ast.Script[];
  readonly catalog: Catalog;
  /** Absent if there is an error. */
  readonly program: Program | undefined;
}

/** From the sources to the IR of what will be built. */
export async function analyze(
  sources: readonly Source[],
  options: CompileOptions,
  setup = setUp(options),
): Promise<Analysis> {
  const reporter = new Reporter(setup.dialect.name);
  const scripts = parse(sources, options, reporter);
  const catalog = collectCatalog([...storedScripts(options.installed ?? [], reporter), ...scripts], setup, reporter);
  const checked = checkProgram(catalog, setup, reporter);
  lint(checked.run.observations, reporter);
  const finish = (program?: Program): Analysis => {
    const result = summarize(scripts, catalog, applyLevels(scripts, setup.warnings, reporter), checked.run.faulty);
    const hasErrors = result.diagnostics.some(({ severity }) => severity === 'error');
    return { result, scripts, catalog, program: hasErrors ? undefined : program };
  };
  if (reporter.hasErrors) return finish();

  const files = sources.flatMap(({ path }) => scripts.flatMap(({ file }) => (file.path === path ? file : [])));
  const program = keepReachable(withScript(checked, options.script ? files : undefined), true);
  const clauses = scripts.flatMap(({ unbuildable = [] }) => unbuildable);
  reportUnsupported({ ...program, unsupported: [...program.unsupported, ...clauses] }, reporter);
  if (reporter.hasErrors) return finish();

  // This and the later phases are loaded here so that `check` starts without them.
  const { reportUntranslatable } = await import('./postgres/schema/untranslatable.js');
  reportUntranslatable(program, reporter);
  return finish(program);
}

/** Decides what the database computes, and optimizes the rest. */
export async function refine(program: Program, options: CompileOptions): Promise<Program> {
  const { allowArrayValueChanges, coverage, trace, optimize: optimized = true } = options;
  const [{ placeProgram }, { optimize }] = await Promise.all([
    import('./place/index.js'),
    import('./optimize/index.js'),
  ]);
  const placed = placeProgram({ ...program, allowArrayValueChanges, coverage, trace });
  // The optimizer drops code that cannot run, which a coverage report must show.
  return optimized && !coverage ? optimize(placed) : placed;
}
