import { collectCatalog } from './catalog/collect.js';
import type { Run } from './check/context.js';
import { findFaults } from './check/index.js';
import { Reporter } from './diagnostics/reporter.js';
import type { Explanation } from './explain/model.js';
import { applyLevels } from './lint/directives.js';
import { lint } from './lint/index.js';
import { type CheckOptions, type CompileOptions, type SourceOptions, setUp } from './options.js';
import { analyze, parse, refine } from './phases.js';
import { type CheckResult, summarize } from './report.js';
import type { Source } from './syntax/index.js';

export type { Level, Levels } from './diagnostics/levels.js';
export type { Severity } from './diagnostics/problem.js';
export type { Diagnostic } from './diagnostics/reporter.js';
export type { DialectName } from './dialect.js';
export type * from './explain/model.js';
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

/** Finds what Db2 would reject. It rejects only for a wrong argument, never for bad SQL. */
export async function check(sources: readonly Source[], options: CheckOptions = {}): Promise<CheckResult> {
  const setup = setUp(options);
  const reporter = new Reporter(setup.dialect.name);

  const scripts = parse(sources, options, reporter);
  // With `syntaxOnly` the catalog only lists the routines, and what it finds is dropped.
  const catalog = collectCatalog(
    scripts,
    setup,
    options.syntaxOnly ? new Reporter(setup.dialect.name) : reporter,
    true,
  );
  const inspect = ({ observations }: Run): void => lint(observations, reporter);
  const run = options.syntaxOnly ? undefined : findFaults(catalog, setup, reporter, inspect);
  return summarize(scripts, catalog, applyLevels(scripts, setup.warnings, reporter), run?.faulty);
}

/** Translates the sources to ES modules, with their source maps and declarations. */
export async function compile(sources: readonly Source[], options: CompileOptions = {}): Promise<CompileResult> {
  const { declarations = true, script = false, bundle = false } = options;
  const { result, program } = await analyze(sources, options);
  if (!program) return { ...result, files: [] };

  const refined = await refine(program, options);
  const { emitProgram } = await import('./emit/index.js');
  return { ...result, files: await emitProgram(refined, { declarations, script, bundle }) };
}

/** Tells what `compile` makes of each routine with the same options. */
export async function explain(sources: readonly Source[], options: CompileOptions = {}): Promise<Explanation> {
  const { result, program } = await analyze(sources, options);
  if (!program) return { diagnostics: result.diagnostics, routines: [] };
  const { explainProgram } = await import('./explain/index.js');
  return { diagnostics: result.diagnostics, routines: await explainProgram(program, result.routines, options) };
}
