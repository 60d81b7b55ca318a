import type { Program, RoutineDefinition } from './program.js';

/** The routines, then the steps of the script. */
export const definitionsOf = ({ routines, script }: Pick<Program, 'routines' | 'script'>): RoutineDefinition[] => [
  ...routines,
  ...script.map(({ definition }) => definition),
];

export const mapDefinitions = (
  program: Program,
  change: (definition: RoutineDefinition) => RoutineDefinition,
): Program => ({
  ...program,
  routines: program.routines.map(change),
  script: program.script.map((step) => ({ ...step, definition: change(step.definition) })),
});
