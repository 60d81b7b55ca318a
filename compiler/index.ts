import { collectCatalog } from './catalog/collect.js';
import { inNaturalOrder } from './catalog/natural-order.js';
import { checkProgram } from './check/index.js';
import { keepReachable } from './check/reachable.js';
import { withScript } from './check/schema/index.js';
import { reportUnsupported } from './check/unsupported.js';
import { Reporter } from './diagnostics/reporter.js';
import { type CheckOptions, type CompileOptions, type SourceOptions, setUp } from './options.js';
import { type CheckResult, summarize } from './report.js';
import type * as Ast from './syntax/ast/index.js';
import { parseSources, type Source } from './syntax/index.js';

export type { Severity } from './diagnostics/problem.js';
export type { Diagnostic } from './diagnostics/reporter.js';
export type { DialectName } from './dialect.js';
export type { RoutineReport } from './report.js';
export type { CheckOptions, CheckResult, CompileOptions, Source, SourceOptions };

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

export interface CompileResult extends CheckResult {
  /** Empty if there is an error. */
  readonly files: OutputFile[];
}

const parse = (sources: readonly Source[], options: SourceOptions, reporter: Reporter): Ast.Script[] =>
  parseSources(
    inNaturalOrder(sources, ({ path }) => path),
    options,
    reporter,
  );

/** Finds what Db2 would reject. It rejects only for a wrong option, never for bad SQL. */
export async function check(sources: readonly Source[], options: CheckOptions = {}): Promise<CheckResult> {
  const setup = setUp(options);
  const reporter = new Reporter(setup.dialect.name);

  const scripts = parse(sources, options, reporter);
  // With `syntaxOnly` the catalog only lists the routines, and what it finds is dropped.
  const catalog = collectCatalog(scripts, setup, options.syntaxOnly ? new Reporter(setup.dialect.name) : reporter);
  const checked = options.syntaxOnly ? undefined : checkProgram(catalog, setup, reporter, true);
  return summarize(scripts, catalog, reporter.diagnostics, checked?.run.faulty);
}

/** Translates the sources to ES modules, with their source maps and declarations. */
export async function compile(sources: readonly Source[], options: CompileOptions = {}): Promise<CompileResult> {
  const { optimize: optimized = true, declarations = true, script = false } = options;
  const setup = setUp(options);
  const reporter = new Reporter(setup.dialect.name);

  const scripts = parse(sources, options, reporter);
  const catalog = collectCatalog(scripts, setup, reporter);
  const checked = checkProgram(catalog, setup, reporter);
  const finish = (files: OutputFile[] = []): CompileResult => ({
    ...summarize(scripts, catalog, reporter.diagnostics, checked.run.faulty),
    files,
  });
  if (reporter.hasErrors) return finish();
  const files = sources.flatMap(({ path }) => scripts.flatMap(({ file }) => (file.path === path ? file : [])));
  const program = keepReachable(withScript(checked, script ? files : undefined), true);
  reportUnsupported(program, reporter);
  if (reporter.hasErrors) return finish();

  // Loaded here so that `check` starts without them.
  const [{ reportUntranslatable }, { placeProgram }, { optimize }, { emitProgram }] = await Promise.all([
    import('./emit/schema/untranslatable.js'),
    import('./place/index.js'),
    import('./optimize/index.js'),
    import('./emit/index.js'),
  ]);
  reportUntranslatable(program, reporter);
  if (reporter.hasErrors) return finish();
  const placed = placeProgram({ ...program, allowArrayValueChanges: options.allowArrayValueChanges });
  return finish(await emitProgram(optimized ? optimize(placed) : placed, { declarations, script }));
}
