import type { Explanation } from './explain/model.js';
import type { CheckOptions, CompileOptions, SourceOptions } from './options.js';
import { analyze, examine, refine } from './phases.js';
import type { CheckResult, OutputFile } from './report.js';
import type { Source } from './syntax/index.js';

export type { Level, Levels } from './diagnostics/levels.js';
export type { Severity } from './diagnostics/problem.js';
export type { Diagnostic } from './diagnostics/reporter.js';
export type { DialectName } from './dialect.js';
export type * from './explain/model.js';
export type { RoutineReport } from './report.js';
export type { CheckOptions, CheckResult, CompileOptions, OutputFile, Source, SourceOptions };

export interface CompileResult extends CheckResult {
  /** Empty if there is an error. */
  readonly files: OutputFile[];
}

/** Finds what Db2 would reject. It rejects only for a wrong argument, never for bad SQL. */
export async function check(sources: readonly Source[], options: CheckOptions = {}): Promise<CheckResult> {
  return examine(sources, options);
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
