import { exportPaths } from '../emit/public-names.js';
import { analyzeEffects } from '../ir/effects/index.js';
import type { Program, Routine } from '../ir/index.js';
import { qualifiedName } from '../ir/types.js';
import type { CompileOptions } from '../options.js';
import { refine } from '../phases.js';
import type { RoutineReport } from '../report.js';
import { lineOf, textOf } from '../syntax/source.js';
import { chainFinder } from './asynchrony.js';
import { explainChoices } from './choices.js';
import type { RoutineExplanation } from './model.js';
import { placesIn } from './places.js';
import { usesIn } from './uses.js';

/** In the IR, a trigger is a procedure. */
function kindOf(routine: Routine, reports: readonly RoutineReport[]): RoutineExplanation['kind'] {
  const isIt = ({ kind, name, file, line }: RoutineReport): boolean =>
    kind === 'trigger' && name === routine.name && file === routine.span.file.path && line === lineOf(routine.span);
  if (routine.returns.kind !== 'procedure') return 'function';
  return reports.some(isIt) ? 'trigger' : 'procedure';
}

export async function explainProgram(
  checked: Program,
  reports: readonly RoutineReport[],
  options: CompileOptions,
): Promise<RoutineExplanation[]> {
  const program = await refine(checked, { ...options, coverage: false, trace: false });
  const build = { program, effects: analyzeEffects(program), isOptimized: options.optimize !== false };
  const paths = exportPaths(program);
  const chainOf = chainFinder(program, build.effects);
  const written = new Map(checked.routines.map((definition) => [definition.routine, definition]));

  return program.routines.map((definition) => {
    const { routine } = definition;
    return {
      name: qualifiedName(routine),
      kind: kindOf(routine, reports),
      file: routine.span.file.path,
      line: lineOf(routine.span),
      sql: textOf(routine.span),
      export: paths.get(routine)?.join('.') ?? null,
      asyncBecause: chainOf(routine),
      ...usesIn(placesIn(written.get(routine) ?? definition)),
      ...explainChoices(definition, build),
    };
  });
}
