// The phases of a compilation before its code is written.

import type { Catalog } from './catalog/catalog.js';
import { collectCatalog } from './catalog/collect.js';
import { inNaturalOrder } from './catalog/natural-order.js';
import { storedScripts } from './catalog/stored.js';
import type { Run } from './check/context.js';
import { type Checked, checkProgram, findFaults } from './check/index.js';
import { withScript } from './check/schema/index.js';
import { reportUnsupported } from './check/unsupported.js';
import { Reporter } from './diagnostics/reporter.js';
import type { Program } from './ir/index.js';
import { keepReachable } from './ir/reachable.js';
import { applyLevels } from './lint/directives.js';
import { lint } from './lint/index.js';
import { type CheckOptions, type CompileOptions, type SourceOptions, setUp } from './options.js';
import { type CheckResult, summarize } from './report.js';
import type * as Ast from './syntax/ast/index.js';
import { parseSources, type Source } from './syntax/index.js';
import type { SourceFile } from './syntax/source.js';

const isSource = (source: Partial<Source> | undefined): boolean =>
  typeof source?.path === 'string' && (typeof source.content === 'string' || ArrayBuffer.isView(source.content));

function parse(sources: readonly Source[], options: SourceOptions, reporter: Reporter): Ast.Script[] {
  if (!Array.isArray(sources) || !sources.every(isSource))
    throw new TypeError('The sources must be a list of { path, content }, whose content is a string or a Uint8Array');
  const ordered = inNaturalOrder<Source>(sources, ({ path }) => path);
  return parseSources(ordered, options, reporter);
}

function inGivenOrder(scripts: readonly Ast.Script[], sources: readonly Source[]): SourceFile[] {
  const ranks = new Map(sources.map(({ path }, rank) => [path, rank]));
  return scripts.map(({ file }) => file).sort((a, b) => (ranks.get(a.path) ?? 0) - (ranks.get(b.path) ?? 0));
}

/** From the sources to their faults. It keeps no IR. */
export function examine(sources: readonly Source[], options: CheckOptions): CheckResult {
  const setup = setUp(options);
  const reporter = new Reporter(setup.dialect.name);
  const scripts = parse(sources, options, reporter);
  // With `syntaxOnly` the catalog only lists the routines, and what it finds is dropped.
  const catalogReporter = options.syntaxOnly ? new Reporter(setup.dialect.name) : reporter;
  const catalog = collectCatalog(scripts, setup, catalogReporter, true);
  const inspect = ({ observations }: Run): void => lint(observations, reporter);
  const run = options.syntaxOnly ? undefined : findFaults(catalog, setup, reporter, inspect);
  return summarize(scripts, catalog, applyLevels(scripts, setup.warnings, reporter), run?.faulty);
}

/** Picks what will be built, and reports the parts of it that cannot be. `files` are those that `sqlpl run` runs. */
async function select(
  checked: Checked,
  scripts: readonly Ast.Script[],
  files: readonly SourceFile[] | undefined,
): Promise<Program> {
  const { reporter } = checked.run;
  const program = keepReachable(withScript(checked, files), true);
  const clauses = scripts.flatMap(({ unbuildable = [] }) => unbuildable);
  reportUnsupported({ ...program, unsupported: [...program.unsupported, ...clauses] }, reporter);
  // This and the later phases are loaded late so that `check` starts without them.
  const { reportUntranslatable } = await import('./postgres/schema/untranslatable.js');
  if (!reporter.hasErrors) reportUntranslatable(program, reporter);
  return program;
}

interface Analysis {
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
  const files = options.script ? inGivenOrder(scripts, sources) : undefined;
  const program = reporter.hasErrors ? undefined : await select(checked, scripts, files);
  const result = summarize(scripts, catalog, applyLevels(scripts, setup.warnings, reporter), checked.run.faulty);
  // A warning may have been raised to an error.
  const hasErrors = result.diagnostics.some(({ severity }) => severity === 'error');
  return { result, scripts, catalog, program: hasErrors ? undefined : program };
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
